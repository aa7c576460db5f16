package lcdgate.core.internal.schedule;

/** Gives jobs their time and their threads. */
public interface Scheduler {
  /** A job that has been started. */
  interface Running {
    /** Asks for a step soon. Never blocks, and never runs it on the caller's thread. */
    void wake();

    /** Ends the job, waiting a bounded time for a step that is under way. */
    void stop();

    /** Whether the job is waiting in a call now, rather than computing or loading classes. */
    default boolean isWaitingInCall() {
      return false;
    }
  }

  /** Monotonic nanoseconds, from zero. */
  long now();

  /** Starts a job that may block, with a first step soon. */
  Running startBlocking(String name, Job job);

  /** Starts a job that never blocks. It first runs when it is woken. */
  Running startQuick(Job job);

  /** Runs other people's code, which may block. */
  void callBack(Runnable task);
}
