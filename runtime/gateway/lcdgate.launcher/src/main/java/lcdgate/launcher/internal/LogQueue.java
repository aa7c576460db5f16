package lcdgate.launcher.internal;

import java.io.PrintStream;
import java.util.concurrent.TimeUnit;

/** Prints on a thread of its own, so that a log that nobody reads stalls no display. */
final class LogQueue {
  private static final int MOST_CHARACTERS = 256 * 1024;
  private static final long DRAIN_NANOS = 500_000_000;

  private final PrintStream out;
  private StringBuilder waiting = new StringBuilder();
  private int dropped;
  private boolean printing;

  private LogQueue(PrintStream out) {
    this.out = out;
  }

  static LogQueue start(PrintStream out) {
    LogQueue queue = new LogQueue(out);
    Thread printer = new Thread(queue::run, "lcdgate-log");
    printer.setDaemon(true);
    printer.start();
    return queue;
  }

  synchronized void add(String text) {
    if (waiting.length() < MOST_CHARACTERS) {
      waiting.append(text);
      notifyAll();
    } else {
      dropped++;
    }
  }

  /** Waits a moment for all that was added to be printed. */
  synchronized void drain() throws InterruptedException {
    long deadline = System.nanoTime() + DRAIN_NANOS;
    while ((printing || !waiting.isEmpty()) && System.nanoTime() - deadline < 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
  }

  private void run() {
    while (true) {
      try {
        out.print(take());
      } catch (InterruptedException | OutOfMemoryError e) {
        // The log must go on, and there is no other one to report this to.
      }
    }
  }

  private synchronized StringBuilder take() throws InterruptedException {
    printing = false;
    notifyAll();
    while (waiting.isEmpty()) {
      wait();
    }
    StringBuilder text = waiting;
    waiting = new StringBuilder();
    if (dropped > 0) {
      text.append(dropped).append(" lines were dropped while nothing read the log\n");
      dropped = 0;
    }
    printing = true;
    return text;
  }
}
