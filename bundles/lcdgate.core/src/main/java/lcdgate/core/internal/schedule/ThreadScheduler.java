package lcdgate.core.internal.schedule;

import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A thread for each job that may block, one for all the others, and a pool for listeners. */
public final class ThreadScheduler implements Scheduler, AutoCloseable {
  private static final long STOP_MILLIS = 500;
  private static final long RETRY_NANOS = 250_000_000;

  private static final Set<String> LOADING = Set.of("loadClass", "loadLibrary", "<clinit>");

  private final long origin = System.nanoTime();
  private final ScheduledThreadPoolExecutor timer =
      new ScheduledThreadPoolExecutor(
          1, task -> thread("timer", task), new ThreadPoolExecutor.DiscardPolicy());
  private final ExecutorService listeners =
      new ThreadPoolExecutor(
          0,
          Integer.MAX_VALUE,
          5,
          TimeUnit.SECONDS,
          new SynchronousQueue<>(),
          task -> thread("listener", task),
          new ThreadPoolExecutor.DiscardPolicy());

  public ThreadScheduler() {
    timer.setRemoveOnCancelPolicy(true);
  }

  @Override
  public long now() {
    return System.nanoTime() - origin;
  }

  @Override
  public Running startBlocking(String name, Job job) {
    OwnThread running = new OwnThread(name, job);
    running.thread.start();
    return running;
  }

  @Override
  public Running startQuick(Job job) {
    return new Timed(job);
  }

  @Override
  public void callBack(Runnable task) {
    listeners.execute(task);
  }

  @Override
  public void close() {
    timer.shutdownNow();
    listeners.shutdown();
  }

  /** The heap is small and shared, so any thread can find it full for a moment. */
  private long stepOf(Job job) {
    try {
      return job.step();
    } catch (OutOfMemoryError e) {
      return now() + RETRY_NANOS;
    }
  }

  /**
   * On Java 17 a thread keeps the protection domains of the stack that made it, and with them the
   * class loader of whichever bundle happened to call.
   */
  @SuppressWarnings("removal")
  private static Thread thread(String name, Runnable task) {
    return java.security.AccessController.doPrivileged(
        (java.security.PrivilegedAction<Thread>)
            () -> {
              Thread thread = new Thread(null, task, "lcdgate-" + name, 0, false);
              thread.setDaemon(true);
              thread.setContextClassLoader(null);
              return thread;
            });
  }

  private final class OwnThread implements Running {
    private final Thread thread;
    private final AtomicBoolean woken = new AtomicBoolean();
    private volatile boolean stopped;

    OwnThread(String name, Job job) {
      thread = thread(name, () -> run(job));
    }

    private void run(Job job) {
      try {
        while (!stopped) {
          woken.set(false);
          long due = stepOf(job);
          while (!woken.get() && now() < due && !stopped) {
            Thread.interrupted();
            LockSupport.parkNanos(due - now());
          }
        }
      } finally {
        job.end();
      }
    }

    @Override
    public void wake() {
      if (!woken.getAndSet(true)) {
        LockSupport.unpark(thread);
      }
    }

    @Override
    public boolean isWaitingInCall() {
      StackTraceElement[] calls = thread.getStackTrace();
      return calls.length > 0
          && calls[0].isNativeMethod()
          && Stream.of(calls).noneMatch(call -> LOADING.contains(call.getMethodName()));
    }

    @Override
    public void stop() {
      stopped = true;
      LockSupport.unpark(thread);
      try {
        thread.join(STOP_MILLIS);
        thread.interrupt();
        thread.join(STOP_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private final class Timed implements Running {
    private final Job job;
    private final AtomicBoolean woken = new AtomicBoolean();
    private volatile boolean stopped;
    private @Nullable ScheduledFuture<?> next;

    Timed(Job job) {
      this.job = job;
    }

    private void step() {
      woken.set(false);
      if (next != null) {
        next.cancel(false);
      }
      long due = stopped ? Job.NEVER : stepOf(job);
      next =
          due == Job.NEVER ? null : timer.schedule(this::step, due - now(), TimeUnit.NANOSECONDS);
    }

    @Override
    public void wake() {
      if (!woken.getAndSet(true)) {
        timer.execute(this::step);
      }
    }

    @Override
    public void stop() {
      stopped = true;
      wake();
    }
  }
}
