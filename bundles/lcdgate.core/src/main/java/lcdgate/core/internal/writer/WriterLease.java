package lcdgate.core.internal.writer;

import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import lcdgate.api.Diagnosis;
import lcdgate.api.Key;
import lcdgate.core.internal.schedule.Scheduler;
import lcdgate.core.internal.setup.Scene;
import lcdgate.core.internal.status.StatusTracker;
import org.jspecify.annotations.Nullable;

/**
 * One writer's right to a display. What a writer reports after the lease has ended is ignored, for
 * its successor may be at work. Thread-safe, under the display's lock.
 */
public final class WriterLease {
  /** The display, as far as its writer is concerned. Its monitor is the lock. */
  public interface Owner {
    /** What is to be written now. The changes that it holds count as being written. */
    Optional<Scene> takeScene();

    void written(WrittenFrame frame, boolean changed);

    /** The module was looked at, and is as it should be. */
    void checked();

    void press(Key key, Duration heldFor, boolean repeat);

    void failed(Diagnosis.Code code, String reason);

    void temperature(OptionalInt celsius);

    /** A writer has closed its link, and has written this farewell first if it is not null. */
    void writerLeft(@Nullable WrittenFrame farewell);
  }

  private final Owner display;
  private final StatusTracker status;
  private final StallWatch watch;
  private Scheduler.@Nullable Running writer;
  private @Nullable Trace trace;
  private volatile @Nullable Scene farewell;
  private volatile boolean disturbed;
  private boolean ended;

  public WriterLease(Owner display, StatusTracker status, Scheduler scheduler, String device) {
    this.display = display;
    this.status = status;
    this.watch =
        new StallWatch(
            display, scheduler, device, () -> writer != null && writer.isWaitingInCall());
  }

  public void wakeWith(Scheduler.Running running) {
    ifHeld(
        () -> {
          writer = running;
          wake();
        });
  }

  /** Asks the writer for a step. The caller holds the lock. */
  public void wake() {
    if (writer != null) {
      writer.wake();
    }
  }

  /** Makes the writer start the module anew, because another may have written to it. */
  public void disturb() {
    disturbed = true;
    wake();
  }

  /** Has the writer record its pins; false if it is doing so already. The caller holds the lock. */
  public boolean startTrace(Trace wanted) {
    if (trace().isPresent()) {
      return false;
    }
    trace = wanted;
    wake();
    return true;
  }

  /** Ends the lease. As it leaves, the writer shows {@code lastScene}, if there is one. */
  public void end(Optional<Scene> lastScene) {
    synchronized (display) {
      ended = true;
      farewell = lastScene.orElse(null);
      trace().ifPresent(Trace::finish);
      watch.stop();
    }
  }

  /** Starts a step of the writer; empty if the lease has ended. */
  Optional<Scene> beginStep() {
    synchronized (display) {
      if (ended) {
        return Optional.empty();
      }
      watch.stepBegan();
      return display.takeScene();
    }
  }

  void endStep() {
    ifHeld(watch::stepEnded);
  }

  /** The scene from {@link #beginStep} is on the glass. */
  public void written(WrittenFrame frame, boolean changed) {
    ifHeld(() -> display.written(frame, changed));
  }

  void checked() {
    ifHeld(display::checked);
  }

  /** Passes on a key of the display's own expander. */
  void press(Key key, Duration heldFor, boolean repeat) {
    ifHeld(() -> display.press(key, heldFor, repeat));
  }

  void failed(Diagnosis.Code code, String reason) {
    ifHeld(() -> display.failed(code, reason));
  }

  public Optional<Scene> farewell() {
    return Optional.ofNullable(farewell);
  }

  void writerLeft(@Nullable WrittenFrame lastFrame) {
    display.writerLeft(lastFrame);
  }

  /** Whether an earlier writer may have touched the glass since the last call. */
  boolean takeDisturbed() {
    boolean was = disturbed;
    disturbed = false;
    return was;
  }

  public Optional<Trace> trace() {
    synchronized (display) {
      trace = trace == null || trace.isFinished() ? null : trace;
      return Optional.ofNullable(trace);
    }
  }

  public void temperature(OptionalInt celsius) {
    ifHeld(() -> display.temperature(celsius));
  }

  void report(Consumer<StatusTracker> change) {
    ifHeld(() -> change.accept(status));
  }

  /** Logs a warning even if the lease has ended. */
  void warnAnyway(String warning) {
    status.log(Level.WARNING, warning);
  }

  private void ifHeld(Runnable action) {
    synchronized (display) {
      if (!ended) {
        action.run();
      }
    }
  }
}
