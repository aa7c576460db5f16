package lcdgate.core.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import lcdgate.api.ModuleProfile;
import lcdgate.api.config.Settings;
import lcdgate.core.internal.schedule.Job;
import lcdgate.core.internal.schedule.Scheduler;
import lcdgate.core.internal.setup.DisplayPlan;
import lcdgate.core.internal.setup.SavedModes;
import lcdgate.spi.Controller;
import lcdgate.spi.host.DisplayHost;
import lcdgate.spi.host.HostedDisplay;

/** Hosts displays, with or without OSGi. */
public final class Core implements DisplayHost {
  /** Makes a display known to its users. */
  @FunctionalInterface
  public interface Publisher {
    /** Returns what withdraws it again. */
    Runnable publish(ManagedDisplay display);
  }

  private final Scheduler scheduler;
  private final Publisher publisher;
  private final Optional<Path> stateFolder;
  private final Set<DisplayLifecycle> hosted = ConcurrentHashMap.newKeySet();

  /** A core whose saved modes last only as long as their display. */
  public Core(Scheduler scheduler, Publisher publisher) {
    this(scheduler, publisher, Optional.empty());
  }

  public Core(Scheduler scheduler, Publisher publisher, Optional<Path> stateFolder) {
    this.stateFolder = stateFolder;
    this.scheduler = scheduler;
    this.publisher = publisher;
  }

  @Override
  public Plan plan(ModuleProfile module, Controller controller, Settings settings) {
    return DisplayPlan.read(module, controller, settings);
  }

  @Override
  public HostedDisplay add(String id) {
    SavedModes saved = new SavedModes(stateFolder, id);
    DisplayLifecycle display =
        new DisplayLifecycle(
            new ManagedDisplay(id, scheduler, saved), saved, scheduler, publisher, hosted::remove);
    hosted.add(display);
    return display;
  }

  @Override
  public CompletionStage<Void> ping() {
    CompletableFuture<Void> answer = new CompletableFuture<>();
    scheduler
        .startQuick(
            () -> {
              hosted.forEach(DisplayLifecycle::awaitLock);
              answer.complete(null);
              return Job.NEVER;
            })
        .wake();
    return answer;
  }

  /** Stops every display that is still there. */
  public void close() {
    List.copyOf(hosted).forEach(display -> display.close(false));
  }
}
