package lcdgate.http.internal.server;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * Gives each request a thread and a deadline. The JDK's server reads and writes in blocking mode,
 * so a shared pool would let a few slow clients hold up the rest. An overdue thread is interrupted,
 * which closes its socket.
 */
public final class Workers implements Executor, AutoCloseable {
  private static final long WATCH_MILLIS = 250;
  private static final long IDLE_SECONDS = 10;

  private final Duration requestTime;
  private final Set<Worker> workers = ConcurrentHashMap.newKeySet();
  private final Thread watchdog = new Thread(this::watch, "lcdgate-http-watchdog");

  // A thread can still be on its way back when its connection's next request arrives.
  private final ThreadPoolExecutor pool =
      new ThreadPoolExecutor(
          0,
          2 * Limits.CONNECTIONS,
          IDLE_SECONDS,
          TimeUnit.SECONDS,
          new SynchronousQueue<>(),
          Worker::new);

  Workers(Duration requestTime) {
    this.requestTime = requestTime;
    watchdog.setDaemon(true);
    watchdog.start();
  }

  /** Sets the deadline of the request that the calling thread serves, counted from now. */
  public static void allow(Duration time) {
    ((Worker) Thread.currentThread()).allow(time);
  }

  @Override
  public void execute(Runnable request) {
    pool.execute(
        () -> {
          Worker worker = (Worker) Thread.currentThread();
          worker.allow(requestTime);
          workers.add(worker);
          try {
            request.run();
          } finally {
            workers.remove(worker);
            worker.rest();
          }
        });
  }

  private void watch() {
    try {
      while (true) {
        Thread.sleep(WATCH_MILLIS);
        workers.forEach(Worker::stopIfOverdue);
      }
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    watchdog.interrupt();
    pool.shutdownNow();
  }

  private static final class Worker extends Thread {
    private final Object lock = new Object();
    private boolean busy;
    private long deadline;

    Worker(Runnable work) {
      super(work, "lcdgate-http");
      setDaemon(true);
    }

    void allow(Duration time) {
      synchronized (lock) {
        busy = true;
        deadline = System.nanoTime() + time.toNanos();
      }
    }

    void rest() {
      synchronized (lock) {
        busy = false;
      }
    }

    void stopIfOverdue() {
      synchronized (lock) {
        if (busy && System.nanoTime() - deadline > 0) {
          interrupt();
        }
      }
    }
  }
}
