package lcdgate.launcher;

import java.util.List;

/** What the gateway bundle does for the launcher and the console. Every wait has a limit. */
public interface Gateway {
  /** Waits until {@code etc/}, as it is now, is in force, and each display has been tried once. */
  void awaitReady() throws InterruptedException;

  /** Waits until each display is online with something on its glass. */
  void awaitShowing() throws InterruptedException;

  /**
   * Whether core's timer still runs and can reach each display. A bus that hangs does not count.
   */
  boolean isAlive() throws InterruptedException;

  /** Runs {@code lcdgate check} on files and folders, and returns its exit status. */
  int check(List<String> paths) throws InterruptedException;
}
