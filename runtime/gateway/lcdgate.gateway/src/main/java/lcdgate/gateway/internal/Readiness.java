package lcdgate.gateway.internal;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;
import lcdgate.api.Display;
import lcdgate.api.Screen;
import lcdgate.api.Status;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ManagedService;

/**
 * Waits, within bounds, until the configuration has taken effect. Each wait returns 1 if the
 * gateway is stopping, and else 0.
 */
@SuppressWarnings("JdkObsolete") // OSGi takes Dictionaries
final class Readiness {
  private static final long DELIVERY_SECONDS = 10;
  private static final Duration FIRST_ATTEMPT = Duration.ofSeconds(2);
  private static final Duration DEMO = Duration.ofSeconds(15);

  private static final String DISPLAYS = "(service.factoryPid=" + FileName.DISPLAY + ")";
  private static final String NETWORK =
      "(|(service.pid=lcdgate.http)(service.pid=lcdgate.mqtt)(service.factoryPid=lcdgate.lcdproc))";

  private final BundleContext context;
  private final Supplier<@Nullable ConfigurationAdmin> admin;
  private boolean tried;

  Readiness(BundleContext context, Supplier<@Nullable ConfigurationAdmin> admin) {
    this.context = context;
    this.admin = admin;
  }

  /**
   * Until each configuration has reached its bundle. A network front end's clients would find the
   * displays still starting, so with one of those, until each display has also been tried.
   */
  int applied() {
    return configurations(NETWORK).length > 0 ? tried() : await(Duration.ZERO, display -> true);
  }

  /** Until the first attempt at each display has ended, one way or the other. Waits only once. */
  synchronized int tried() {
    if (tried) {
      return 0;
    }
    tried = true;
    return await(FIRST_ATTEMPT, display -> !display.status().isStarting());
  }

  /** Until each display is online with something on its glass. */
  int showing() {
    return await(DEMO, Readiness::shows);
  }

  private int await(Duration limit, Predicate<Display> condition) {
    try {
      awaitDelivery();
      Set<String> pending = new HashSet<>();
      for (Configuration configuration : configurations(DISPLAYS)) {
        String pid = configuration.getPid();
        pending.add(pid.substring(pid.indexOf('~') + 1).toLowerCase(Locale.ROOT));
      }
      long deadline = System.nanoTime() + limit.toNanos();
      while (!settle(pending, condition) && System.nanoTime() - deadline < 0) {
        Thread.sleep(5);
      }
      return 0;
    } catch (InterruptedException | InvalidSyntaxException | IllegalStateException stopping) {
      return 1;
    }
  }

  /** Configuration Admin delivers in order, so a new service hears after all the earlier ones. */
  private void awaitDelivery() throws InterruptedException {
    CountDownLatch delivered = new CountDownLatch(1);
    ServiceRegistration<ManagedService> last =
        context.registerService(
            ManagedService.class,
            properties -> delivered.countDown(),
            new Hashtable<>(Map.of(Constants.SERVICE_PID, "lcdgate.gateway.ready")));
    if (!delivered.await(DELIVERY_SECONDS, TimeUnit.SECONDS)) {
      System.getLogger("lcdgate.gateway")
          .log(Level.WARNING, "a bundle is slow to take its configuration");
    }
    last.unregister();
  }

  private Configuration[] configurations(String filter) {
    try {
      ConfigurationAdmin current = admin.get();
      Configuration[] found = current == null ? null : current.listConfigurations(filter);
      return Objects.requireNonNullElse(found, new Configuration[0]);
    } catch (IOException | InvalidSyntaxException | IllegalStateException stopping) {
      return new Configuration[0];
    }
  }

  private boolean settle(Set<String> pending, Predicate<Display> condition)
      throws InvalidSyntaxException {
    for (ServiceReference<Display> reference : context.getServiceReferences(Display.class, null)) {
      boolean due = pending.contains(String.valueOf(reference.getProperty(Display.ID)));
      Display display = due ? context.getService(reference) : null;
      if (display != null) {
        if (condition.test(display)) {
          pending.remove(display.id());
        }
        context.ungetService(reference);
      }
    }
    return pending.isEmpty();
  }

  private static boolean shows(Display display) {
    if (display.status().state() != Status.State.ONLINE || display.screens().isEmpty()) {
      return false;
    }
    try (Screen none = display.open("ready")) {
      none.clear().toCompletableFuture().completeOnTimeout(null, 2, TimeUnit.SECONDS).join();
      return true;
    }
  }
}
