package lcdgate.core.internal;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import lcdgate.api.Diagnosis;
import lcdgate.api.Status;
import lcdgate.core.internal.schedule.Scheduler;
import lcdgate.core.internal.setup.DisplayPlan;
import lcdgate.core.internal.setup.DisplaySetup;
import lcdgate.core.internal.setup.GlassCare;
import lcdgate.core.internal.setup.SavedModes;
import lcdgate.core.internal.writer.Thermometer;
import lcdgate.core.internal.writer.Writer;
import lcdgate.core.internal.writer.WriterLease;
import lcdgate.spi.Wiring;
import lcdgate.spi.host.DisplayHost;
import lcdgate.spi.host.HostedDisplay;
import lcdgate.spi.port.Board;
import org.jspecify.annotations.Nullable;

/** Swaps the writer under a display as profiles hands it new parts, and publishes the display. */
final class DisplayLifecycle implements HostedDisplay {
  private final ManagedDisplay display;
  private final SavedModes savedModes;
  private final Scheduler scheduler;
  private final Core.Publisher publisher;
  private final Consumer<HostedDisplay> forget;
  private final List<Scheduler.Running> jobs = new ArrayList<>();
  private @Nullable Runnable withdraw;
  private boolean closed;

  DisplayLifecycle(
      ManagedDisplay display,
      SavedModes savedModes,
      Scheduler scheduler,
      Core.Publisher publisher,
      Consumer<HostedDisplay> forget) {
    this.display = display;
    this.savedModes = savedModes;
    this.scheduler = scheduler;
    this.publisher = publisher;
    this.forget = forget;
  }

  @Override
  public void run(
      DisplayHost.Plan plan, String transport, String device, Wiring wiring, Board board) {
    DisplaySetup setup = new DisplaySetup((DisplayPlan) plan, transport, device, wiring, board);
    synchronized (this) {
      if (closed) {
        return;
      }
      stop(
          Diagnosis.Code.STARTING,
          Status.STARTING,
          Optional.of(board),
          !display.isWiredLike(wiring));
      forgetSavedModes(() -> savedModes.dropEdited(setup.plan().modes()));
      WriterLease lease = display.attach(setup);
      Scheduler.Running writer =
          scheduler.startBlocking("writer-" + display.id(), new Writer(setup, lease, scheduler));
      jobs.add(writer);
      lease.wakeWith(writer);
      GlassCare care = setup.plan().care();
      care.temperatureSource()
          .ifPresent(
              source ->
                  jobs.add(
                      scheduler.startBlocking(
                          "temperature-" + display.id(),
                          new Thermometer(source, care, lease, scheduler))));
    }
    publish();
  }

  @Override
  public void suspend(Status.State state, String reason, Optional<Board> board) {
    Diagnosis.Code code =
        switch (state) {
          case WAITING -> Diagnosis.Code.BUNDLE_MISSING;
          case INVALID -> Diagnosis.Code.INVALID_CONFIGURATION;
          default -> Diagnosis.Code.STARTING;
        };
    stop(code, reason, board, true);
    publish();
  }

  @Override
  public void remark(String remark) {
    display.status().remark(remark);
  }

  @Override
  public void close(boolean deleted) {
    Runnable published;
    synchronized (this) {
      closed = true;
      published = withdraw;
      withdraw = null;
      if (deleted) {
        display.removeAllScreens();
        forgetSavedModes(() -> savedModes.write(Map.of()));
        display.status().log(Level.INFO, "removed");
      }
      display.close();
      stopJobs();
    }
    forget.accept(this);
    if (published != null) {
      published.run();
    }
  }

  /** Returns once the display's lock was free, which shows that nobody is stuck holding it. */
  void awaitLock() {
    display.turnsChanged();
  }

  private synchronized void stop(
      Diagnosis.Code code, String reason, Optional<Board> board, boolean farewell) {
    display.detach(code, reason, board, farewell);
    stopJobs();
  }

  private void forgetSavedModes(FileChange change) {
    try {
      change.run();
    } catch (IOException e) {
      display.status().log(Level.WARNING, "outdated saved modes stay stored: " + e.getMessage());
    }
  }

  private interface FileChange {
    void run() throws IOException;
  }

  private void stopJobs() {
    jobs.forEach(Scheduler.Running::stop);
    jobs.clear();
  }

  /** Publishing runs the users' code, so no lock is held. */
  private void publish() {
    synchronized (this) {
      if (closed || withdraw != null) {
        return;
      }
    }
    Runnable published = publisher.publish(display);
    synchronized (this) {
      if (!closed) {
        withdraw = published;
        return;
      }
    }
    published.run();
  }
}
