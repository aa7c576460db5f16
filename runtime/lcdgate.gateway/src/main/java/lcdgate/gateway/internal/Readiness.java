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
import lcdgate.api.Display;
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

/** Waits, within bounds, until the configuration has taken effect. */
final class Readiness {
  private static final long DELIVERY_SECONDS = 10;
  private static final Duration FIRST_ATTEMPT = Duration.ofSeconds(2);
  private static final Duration DEMO = Duration.ofSeconds(15);

  private final BundleContext context;
  private final @Nullable ConfigurationAdmin admin;

  Readiness(BundleContext context, @Nullable ConfigurationAdmin admin) {
    this.context = context;
    this.admin = admin;
  }

  /** With {@code showing}, each display must also be online with something on its glass. */
  int await(boolean showing) {
    try {
      awaitDelivery();
      Set<String> pending = configuredDisplays();
      long deadline = System.nanoTime() + (showing ? DEMO : FIRST_ATTEMPT).toNanos();
      while (!settle(pending, showing) && System.nanoTime() - deadline < 0) {
        Thread.sleep(5);
      }
      return 0;
    } catch (InterruptedException
        | IOException
        | InvalidSyntaxException
        | IllegalStateException stopping) {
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

  private Set<String> configuredDisplays() throws IOException, InvalidSyntaxException {
    Set<String> ids = new HashSet<>();
    Configuration[] all =
        admin == null
            ? null
            : admin.listConfigurations("(service.factoryPid=" + FileName.DISPLAY + ")");
    for (Configuration configuration : Objects.requireNonNullElse(all, new Configuration[0])) {
      String pid = configuration.getPid();
      ids.add(pid.substring(pid.indexOf('~') + 1).toLowerCase(Locale.ROOT));
    }
    return ids;
  }

  private boolean settle(Set<String> pending, boolean showing) throws InvalidSyntaxException {
    for (ServiceReference<Display> reference : context.getServiceReferences(Display.class, null)) {
      Display display =
          pending.contains(String.valueOf(reference.getProperty(Display.ID)))
              ? context.getService(reference)
              : null;
      if (display != null) {
        if (showing ? shows(display) : !display.status().isStarting()) {
          pending.remove(display.id());
        }
        context.ungetService(reference);
      }
    }
    return pending.isEmpty();
  }

  private static boolean shows(Display display) {
    return display.status().state() == Status.State.ONLINE && !display.screens().isEmpty();
  }
}
