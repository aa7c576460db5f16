package lcdgate.pages.internal;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import lcdgate.api.Display;
import lcdgate.api.source.ValueSource;
import lcdgate.support.values.internal.engine.Probes;
import lcdgate.support.values.internal.engine.SourceServices;
import lcdgate.support.values.internal.source.BuiltIns;
import lcdgate.support.values.internal.source.LocalClock;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/**
 * Runs all pages on one thread, for as long as there is a page. No method waits for that thread.
 */
@Component(service = PagesComponent.class)
public final class PagesComponent {
  private static final Logger LOG = System.getLogger(PagesComponent.class.getName());
  private static final Duration QUICK_ANSWER = Duration.ofMillis(10);
  private static final int PAST_THE_SECOND_MILLIS = 5;

  private final ScheduledThreadPoolExecutor thread =
      new ScheduledThreadPoolExecutor(
          1, PagesComponent::newThread, new ThreadPoolExecutor.DiscardPolicy());
  private final AtomicBoolean drawIsDue = new AtomicBoolean();
  private final SourceServices services = new SourceServices();
  private final Pages pages =
      new Pages(
          BuiltIns.create(Path.of("/proc"), LocalClock.system(), System::nanoTime),
          new Probes(System::nanoTime, QUICK_ANSWER, this::drawSoon));

  private static Thread newThread(Runnable work) {
    Thread thread = new Thread(work, "lcdgate-pages");
    thread.setDaemon(true);
    return thread;
  }

  @Activate
  void start() {
    thread.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    scheduleTick();
  }

  @Deactivate
  void stop() {
    post(pages::close);
    thread.shutdown();
  }

  void put(String name, PageSettings settings) {
    post(() -> pages.put(name, settings));
  }

  void remove(String name) {
    post(() -> pages.remove(name));
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addDisplay(Display display) {
    post(() -> pages.addDisplay(display));
  }

  void removeDisplay(Display display) {
    post(() -> pages.removeDisplay(display));
  }

  @Reference(
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC,
      updated = "addSource")
  void addSource(ValueSource source, Map<String, Object> properties) {
    changeSources(() -> services.put(source, properties));
  }

  void removeSource(Map<String, Object> properties) {
    changeSources(() -> services.remove(properties));
  }

  private void changeSources(Runnable change) {
    post(
        () -> {
          change.run();
          pages.useSources(services.byPrefix());
        });
  }

  /** The wall clock gives only the phase, so that a page's seconds neither skip nor repeat. */
  @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own failure.
  private void scheduleTick() {
    long millis = 1000L - Math.floorMod(System.currentTimeMillis() - PAST_THE_SECOND_MILLIS, 1000);
    thread.schedule(
        () -> {
          scheduleTick();
          guarded(pages::tick);
        },
        millis + 1,
        TimeUnit.MILLISECONDS);
  }

  private void drawSoon() {
    if (drawIsDue.compareAndSet(false, true)) {
      post(
          () -> {
            drawIsDue.set(false);
            pages.draw();
          });
    }
  }

  private void post(Runnable task) {
    thread.execute(() -> guarded(task));
  }

  /** The executor would swallow a failure. */
  private static void guarded(Runnable task) {
    try {
      task.run();
    } catch (RuntimeException | Error e) {
      LOG.log(Level.ERROR, "pages: an update failed", e);
    }
  }
}
