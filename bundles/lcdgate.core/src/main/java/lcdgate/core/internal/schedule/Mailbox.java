package lcdgate.core.internal.schedule;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Calls one listener in order and off the sender's thread, so that it can harm only itself. */
public final class Mailbox {
  private static final Logger LOG = System.getLogger("lcdgate.core");
  private static final int CAPACITY = 256;

  private final Scheduler scheduler;
  private final String owner;
  private final Deque<Runnable> calls = new ArrayDeque<>(2);
  private boolean draining;
  private boolean closed;
  private boolean complained;

  public Mailbox(Scheduler scheduler, String owner) {
    this.scheduler = scheduler;
    this.owner = owner;
  }

  /** Queues a call, unless that very call is already waiting. */
  public synchronized void post(Runnable call) {
    if (closed || calls.contains(call)) {
      return;
    }
    if (calls.size() == CAPACITY) {
      calls.removeFirst();
    }
    calls.addLast(call);
    if (!draining) {
      draining = true;
      scheduler.callBack(this::drain);
    }
  }

  public synchronized void close() {
    closed = true;
    calls.clear();
  }

  private void drain() {
    for (Runnable call = take(); call != null; call = take()) {
      try {
        call.run();
      } catch (Throwable e) {
        if (!complained) {
          complained = true;
          LOG.log(
              Level.WARNING,
              "a listener of " + owner + " threw " + e + "; its later failures are not logged");
        }
      }
    }
  }

  private synchronized @Nullable Runnable take() {
    draining = !calls.isEmpty();
    return calls.pollFirst();
  }
}
