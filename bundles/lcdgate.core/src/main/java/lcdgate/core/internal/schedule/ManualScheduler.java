package lcdgate.core.internal.schedule;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import lcdgate.spi.port.Ticker;

/** Runs every job on the test's own thread, in virtual time. */
public final class ManualScheduler implements Scheduler {
  private final Ticker ticker;
  private final long origin;
  private final List<Slot> slots = new ArrayList<>();
  private final Deque<Runnable> callbacks = new ArrayDeque<>();

  public ManualScheduler(Ticker ticker) {
    this.ticker = ticker;
    this.origin = ticker.nanoTime();
  }

  /** Runs what is due until this much time has passed, and what that has made due at once. */
  public void advance(Duration time) {
    long end = now() + time.toNanos();
    while (true) {
      while (!callbacks.isEmpty()) {
        callbacks.removeFirst().run();
      }
      Slot next =
          slots.stream()
              .min(Comparator.comparingLong(slot -> slot.due))
              .filter(slot -> slot.due <= end)
              .orElse(null);
      if (next == null) {
        ticker.waitUntil(origin + end);
        return;
      }
      ticker.waitUntil(origin + next.due);
      next.due = Job.NEVER;
      long started = now();
      long asked = next.job.step();
      next.due = Math.min(next.due, asked <= started ? 0 : asked);
    }
  }

  @Override
  public long now() {
    return ticker.nanoTime() - origin;
  }

  @Override
  public Running startBlocking(String name, Job job) {
    Running running = startQuick(job);
    running.wake();
    return running;
  }

  @Override
  public Running startQuick(Job job) {
    Slot slot = new Slot(job);
    slots.add(slot);
    return slot;
  }

  @Override
  public void callBack(Runnable task) {
    callbacks.addLast(task);
  }

  private final class Slot implements Running {
    final Job job;
    long due = Job.NEVER;

    Slot(Job job) {
      this.job = job;
    }

    @Override
    public void wake() {
      due = 0;
    }

    @Override
    public void stop() {
      if (slots.remove(this)) {
        job.end();
      }
    }
  }
}
