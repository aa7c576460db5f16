package lcdgate.core.internal.writer;

import java.util.function.BooleanSupplier;
import lcdgate.api.Diagnosis;
import lcdgate.core.internal.schedule.Job;
import lcdgate.core.internal.schedule.Scheduler;

/**
 * Takes a display offline when a step of its writer does not end. A slow processor can spend many
 * seconds on loading classes, so a call counts as hanging only if the writer is found waiting in
 * one several times in a row. Guarded by the display.
 */
final class StallWatch {
  /** Longer than the slowest whole frame with its start-up waits, once two more looks are added. */
  private static final long FIRST_LOOK_NANOS = 1_500_000_000;

  private static final long LOOK_NANOS = 500_000_000;
  private static final int LOOKS = 3;

  /** No processor is this slow: a driver or a transport is caught in a loop. */
  private static final long ENDLESS_NANOS = 60_000_000_000L;

  private final WriterLease.Owner display;
  private final Scheduler scheduler;
  private final String device;
  private final BooleanSupplier waitingInCall;
  private final Scheduler.Running timer;
  private boolean timerIsSet;
  private boolean inStep;
  private long stepBegan;
  private int seenWaiting;

  StallWatch(
      WriterLease.Owner display,
      Scheduler scheduler,
      String device,
      BooleanSupplier waitingInCall) {
    this.display = display;
    this.scheduler = scheduler;
    this.device = device;
    this.waitingInCall = waitingInCall;
    this.timer = scheduler.startQuick(this::look);
  }

  void stepBegan() {
    inStep = true;
    stepBegan = scheduler.now();
    seenWaiting = 0;
    if (!timerIsSet) {
      timerIsSet = true;
      timer.wake();
    }
  }

  /** The timer stays set, so that steps that follow each other closely need not wake it. */
  void stepEnded() {
    inStep = false;
  }

  void stop() {
    inStep = false;
    timer.stop();
  }

  private long look() {
    synchronized (display) {
      long now = scheduler.now();
      if (now < stepBegan + FIRST_LOOK_NANOS) {
        return stepBegan + FIRST_LOOK_NANOS;
      }
      timerIsSet = inStep && !reportStall(now);
      return timerIsSet ? now + LOOK_NANOS : Job.NEVER;
    }
  }

  private boolean reportStall(long now) {
    seenWaiting = waitingInCall.getAsBoolean() ? seenWaiting + 1 : 0;
    if (seenWaiting == LOOKS) {
      display.failed(
          Diagnosis.Code.HANGING,
          "a call to "
              + device
              + " hangs: check the wiring and the kernel's log. Writing goes on when it returns.");
      return true;
    } else if (now >= stepBegan + ENDLESS_NANOS) {
      display.failed(
          Diagnosis.Code.BUNDLE_FAILED, "the driver or the transport has been busy for a minute.");
      return true;
    }
    return false;
  }
}
