package lcdgate.core.internal.schedule;

/** Work that is done in steps, so that it runs the same on real threads and on a virtual clock. */
@FunctionalInterface
public interface Job {
  /** No deadline: wait to be woken. */
  long NEVER = Long.MAX_VALUE;

  /** Does what is due, and returns the scheduler's time at which more will be. */
  long step();

  /** Runs once after the last step, on the same thread. */
  default void end() {}
}
