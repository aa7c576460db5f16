package lcdgate.gateway.internal;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.function.Supplier;
import lcdgate.api.Diagnosis;
import lcdgate.api.Display;
import lcdgate.api.Screen;
import lcdgate.api.Status;
import lcdgate.launcher.Gateway;
import lcdgate.launcher.Launcher;
import lcdgate.spi.host.DisplayHost;
import lcdgate.support.config.ConfigurationName;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ManagedService;

/** Tells the launcher and the console how far the configuration has taken effect. */
@SuppressWarnings("JdkObsolete") // OSGi takes Dictionaries
final class GatewayService implements Gateway {
  private static final Duration DELIVERY = Duration.ofSeconds(10);
  private static final Duration FIRST_ATTEMPT = Duration.ofSeconds(5);
  private static final Duration LATE_DRIVER = Duration.ofMillis(300);
  private static final Duration PING = Duration.ofSeconds(5);
  private static final Duration FIRST_PAGE = Duration.ofSeconds(15);

  private final BundleContext context;
  private final Launcher launcher;
  private final Supplier<@Nullable ConfigurationAdmin> admin;
  private final Watcher watcher;
  private long awaitedChanges = -1;

  GatewayService(
      BundleContext context,
      Launcher launcher,
      Supplier<@Nullable ConfigurationAdmin> admin,
      Watcher watcher) {
    this.context = context;
    this.launcher = launcher;
    this.admin = admin;
    this.watcher = watcher;
  }

  @Override
  public synchronized void awaitReady() throws InterruptedException {
    launcher.awaitBundles();
    try {
      long changes = watcher.catchUp();
      if (changes != awaitedChanges) {
        awaitedChanges = changes;
        awaitDelivery();
        // A user's driver starts last, so its display has been waiting for it until a moment ago.
        awaitDisplays(LATE_DRIVER, display -> display.status().state() != Status.State.WAITING);
        awaitDisplays(
            FIRST_ATTEMPT, display -> display.diagnosis().code() != Diagnosis.Code.STARTING);
      }
    } catch (IllegalStateException stopping) {
      // This bundle has been stopped, so nothing more will take effect.
    }
  }

  @Override
  public void awaitShowing() throws InterruptedException {
    awaitDisplays(FIRST_PAGE, GatewayService::isShowing);
  }

  @Override
  public boolean isAlive() throws InterruptedException {
    ServiceReference<DisplayHost> reference = context.getServiceReference(DisplayHost.class);
    DisplayHost core = reference == null ? null : context.getService(reference);
    if (core == null) {
      return true; // it was stopped on purpose, and the displays have had their farewell
    }
    try {
      core.ping()
          .toCompletableFuture()
          .get(launcher.scaled(PING).toMillis(), TimeUnit.MILLISECONDS);
      return true;
    } catch (ExecutionException | TimeoutException e) {
      return false;
    } finally {
      context.ungetService(reference);
    }
  }

  @Override
  public int check(List<String> paths) throws InterruptedException {
    return new Check(context, launcher.etc(), System.out, System.err).run(paths);
  }

  /** Configuration Admin delivers in order, so a new service hears after all the earlier ones. */
  private void awaitDelivery() throws InterruptedException {
    CountDownLatch delivered = new CountDownLatch(1);
    ServiceRegistration<ManagedService> last =
        context.registerService(
            ManagedService.class,
            properties -> delivered.countDown(),
            new Hashtable<>(Map.of(Constants.SERVICE_PID, "lcdgate.gateway.ready")));
    if (!delivered.await(launcher.scaled(DELIVERY).toMillis(), TimeUnit.MILLISECONDS)) {
      System.getLogger("lcdgate.gateway")
          .log(Level.WARNING, "a bundle is slow to take its configuration");
    }
    last.unregister();
  }

  /** Waits until each configured display has been registered and has met the condition once. */
  private void awaitDisplays(Duration limit, Predicate<Display> condition)
      throws InterruptedException {
    long deadline = System.nanoTime() + launcher.scaled(limit).toNanos();
    Set<String> ids = displayIds();
    removeThoseThat(condition, ids);
    while (!ids.isEmpty() && System.nanoTime() - deadline < 0) {
      Thread.sleep(5);
      removeThoseThat(condition, ids);
    }
  }

  private Set<String> displayIds() {
    Set<String> ids = new HashSet<>();
    try {
      ConfigurationAdmin current = admin.get();
      String filter = "(service.factoryPid=" + FileName.DISPLAY + ")";
      Configuration[] found = current == null ? null : current.listConfigurations(filter);
      for (Configuration configuration : found == null ? new Configuration[0] : found) {
        ConfigurationName.ofPid(configuration.getPid())
            .ifPresent(name -> ids.add(name.toLowerCase(Locale.ROOT)));
      }
    } catch (IOException | InvalidSyntaxException e) {
      throw new IllegalStateException(e);
    }
    return ids;
  }

  private void removeThoseThat(Predicate<Display> condition, Set<String> ids) {
    for (ServiceReference<Display> reference : displays()) {
      boolean due = ids.contains(String.valueOf(reference.getProperty(Display.ID)));
      Display display = due ? context.getService(reference) : null;
      if (display != null) {
        if (condition.test(display)) {
          ids.remove(display.id());
        }
        context.ungetService(reference);
      }
    }
  }

  private Iterable<ServiceReference<Display>> displays() {
    try {
      return context.getServiceReferences(Display.class, null);
    } catch (InvalidSyntaxException e) {
      throw new AssertionError("there is no filter", e);
    }
  }

  /** Clearing an empty screen changes nothing, and tells when the top one is on the glass. */
  private static boolean isShowing(Display display) {
    if (display.status().state() != Status.State.ONLINE || display.screens().isEmpty()) {
      return false;
    }
    try (Screen none = display.open("ready")) {
      none.clear().toCompletableFuture().completeOnTimeout(null, 2, TimeUnit.SECONDS).join();
      return true;
    }
  }
}
