package lcdgate.core.internal.writer;

import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Optional;
import lcdgate.api.Diagnosis;
import lcdgate.core.internal.schedule.Job;
import lcdgate.core.internal.schedule.Scheduler;
import lcdgate.core.internal.setup.DisplaySetup;
import lcdgate.core.internal.setup.Scene;
import lcdgate.spi.port.PortException;
import org.jspecify.annotations.Nullable;

/** The only one to touch a display's bus. It writes the newest scene, and mends every fault. */
public final class Writer implements Job {
  public static final String WARNINGS = "driver";

  private static final long FIRST_RETRY_NANOS = 20_000_000;
  private static final long RETRY_NANOS = 250_000_000;

  /** Recoveries that follow each other within this time get only one line in the log. */
  private static final long EPISODE_NANOS = 60_000_000_000L;

  private final DisplaySetup setup;
  private final WriterLease lease;
  private final Scheduler scheduler;
  private final FrameComposer composer;
  private @Nullable ModuleSession session;
  private @Nullable Trace trace;
  private boolean failing;
  private long retryAt;
  private long quietUntil;

  public Writer(DisplaySetup setup, WriterLease lease, Scheduler scheduler) {
    this.setup = setup;
    this.lease = lease;
    this.scheduler = scheduler;
    this.composer = new FrameComposer(setup, scheduler.now());
  }

  @Override
  public long step() {
    if (scheduler.now() < retryAt) {
      return retryAt;
    }
    Optional<Scene> scene = lease.beginStep();
    try {
      return scene.isPresent() ? write(scene.get()) : NEVER;
    } catch (PortException e) {
      return fail(codeOf(e.kind()), e.getMessage());
    } catch (Throwable e) {
      // Neither a faulty bundle nor a moment without memory may kill the writer: both can pass.
      StackTraceElement[] where = e.getStackTrace();
      return fail(
          Diagnosis.Code.BUNDLE_FAILED,
          "a bundle failed with " + e + (where.length > 0 ? " at " + where[0] : ""));
    } finally {
      lease.endStep();
    }
  }

  @Override
  public void end() {
    WrittenFrame farewell = failing ? null : lease.farewell().map(this::writeFarewell).orElse(null);
    disconnect();
    lease.writerLeft(farewell);
  }

  private @Nullable WrittenFrame writeFarewell(Scene scene) {
    try {
      FrameComposer.Target target = composer.target(scene, scheduler.now());
      connect(target).show(target, scheduler.now());
      return target.written();
    } catch (PortException | RuntimeException | LinkageError e) {
      lease.warnAnyway(
          "the farewell could not be written, so the glass may be out of date: " + e.getMessage());
      return null;
    }
  }

  private ModuleSession connect(FrameComposer.Target first) throws PortException {
    if (session == null) {
      session = new ModuleSession(setup, first.backlight(), lease::press, scheduler.now());
    }
    return session;
  }

  private long write(Scene scene) throws PortException {
    long now = scheduler.now();
    FrameComposer.Target target = composer.target(scene, now);
    ModuleSession open = connect(target);
    if (lease.takeDisturbed()) {
      open.restart();
    }
    startTrace(open);
    boolean changed = open.show(target, now);
    report(open, changed);
    lease.written(target.written(), changed);
    ModuleSession.Health health = open.maintain(scheduler.now());
    if (health == ModuleSession.Health.LOST || health == ModuleSession.Health.MENDED) {
      mended();
    }
    if (health == ModuleSession.Health.LOST) {
      disconnect();
      return now;
    }
    if (health != ModuleSession.Health.UNSEEN) {
      report(open, false);
      lease.checked();
    }
    return Math.min(Math.min(target.until(), open.nextMaintenance()), continueTrace(open));
  }

  private void report(ModuleSession open, boolean changed) {
    long traffic = open.takeTraffic();
    List<String> warnings = open.warnings();
    boolean recovered = failing;
    failing = false;
    lease.report(
        status -> {
          status.count(changed ? 1 : 0, traffic);
          status.warn(WARNINGS, warnings);
          if (recovered) {
            status.countRecovery();
          }
        });
  }

  private void mended() {
    boolean news = scheduler.now() >= quietUntil;
    quietUntil = scheduler.now() + EPISODE_NANOS;
    lease.report(
        status -> {
          status.countRecovery();
          if (news) {
            status.log(
                Level.WARNING,
                "the module lost its state (a power dip, a replug or noise), and is being restored");
          }
        });
  }

  private static Diagnosis.Code codeOf(PortException.Kind kind) {
    return switch (kind) {
      case NO_DEVICE -> Diagnosis.Code.NO_DEVICE;
      case NO_PERMISSION -> Diagnosis.Code.NO_PERMISSION;
      case BUSY -> Diagnosis.Code.BUSY;
      case NO_ANSWER, TIMED_OUT -> Diagnosis.Code.NO_ANSWER;
      default -> Diagnosis.Code.BUS_ERROR;
    };
  }

  private long fail(Diagnosis.Code code, String cause) {
    disconnect();
    lease.trace().ifPresent(Trace::finish);
    lease.failed(
        code, cause + (cause.endsWith(".") || cause.endsWith("?") ? "" : ".") + " Retrying.");
    retryAt = scheduler.now() + (failing ? RETRY_NANOS : FIRST_RETRY_NANOS);
    failing = true;
    return retryAt;
  }

  private void disconnect() {
    ModuleSession open = session;
    session = null;
    trace = null;
    if (open != null) {
      try (open) {
        long traffic = open.takeTraffic();
        lease.report(status -> status.count(0, traffic));
      } catch (RuntimeException | LinkageError e) {
        lease.warnAnyway("a bundle failed to close its link: " + e);
      }
    }
  }

  private void startTrace(ModuleSession open) {
    if (trace == null) {
      trace = lease.trace().orElse(null);
      if (trace != null) {
        open.probe(trace);
        open.restart();
      }
    }
  }

  private long continueTrace(ModuleSession open) {
    if (trace == null) {
      return NEVER;
    }
    long end = trace.end();
    if (scheduler.now() < end) {
      return end;
    }
    open.probe(null);
    trace.finish();
    trace = null;
    return NEVER;
  }
}
