package lcdgate.support.store;

import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The time and the thread of a {@link PacedWriter}. Tests give it a virtual one. */
public interface WriteTimer {
  /** Monotonic time, from any origin. */
  long nanoTime();

  /** Runs a task that may block, after the delay, and never inside this call. */
  void schedule(Runnable task, long delayNanos);

  /** The machine's time, and a thread that exists only while a write is pending. */
  static WriteTimer system() {
    ScheduledThreadPoolExecutor thread =
        new ScheduledThreadPoolExecutor(
            1,
            task -> {
              Thread created = new Thread(task, "lcdgate-store");
              created.setDaemon(true);
              created.setContextClassLoader(null);
              return created;
            });
    thread.setKeepAliveTime(2, TimeUnit.SECONDS);
    thread.allowCoreThreadTimeOut(true);
    return new WriteTimer() {
      @Override
      public long nanoTime() {
        return System.nanoTime();
      }

      @Override
      public void schedule(Runnable task, long delayNanos) {
        var unused = thread.schedule(task, delayNanos, TimeUnit.NANOSECONDS);
      }
    };
  }
}
