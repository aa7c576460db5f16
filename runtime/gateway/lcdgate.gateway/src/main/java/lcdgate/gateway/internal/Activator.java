package lcdgate.gateway.internal;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Hashtable;
import java.util.Map;
import lcdgate.launcher.Gateway;
import lcdgate.launcher.Launcher;
import org.apache.felix.cm.PersistenceManager;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.util.tracker.ServiceTracker;

/**
 * Applies {@code etc/} before it returns. The bundles of later start levels thus find their
 * configurations waiting, and start once.
 */
@SuppressWarnings("JdkObsolete") // OSGi takes Dictionaries
public final class Activator implements BundleActivator {
  private static final Duration ADMIN_LIMIT = Duration.ofSeconds(10);

  private final Deque<Runnable> closers = new ArrayDeque<>();

  @Override
  public void start(BundleContext context) throws IOException, InterruptedException {
    Launcher launcher = Launcher.of(context);
    closers.push(new LogRelay(context)::close);
    context.registerService(
        PersistenceManager.class,
        new ConfigurationStore(launcher.data().resolve("config")),
        new Hashtable<>(Map.of(PersistenceManager.PROPERTY_NAME, "lcdgate")));
    ServiceTracker<ConfigurationAdmin, ConfigurationAdmin> admin =
        new ServiceTracker<>(context, ConfigurationAdmin.class, null);
    admin.open();
    closers.push(admin::close);
    admin.waitForService(launcher.scaled(ADMIN_LIMIT).toMillis());

    EtcFolder etc = new EtcFolder(launcher.etc(), context, admin::getService);
    Watcher watcher =
        new Watcher(etc, new DeployFolder(launcher, context), new StrandedBundles(context));
    if (!launcher.isCheck()) {
      etc.apply(etc.look());
      watcher.start();
      closers.push(watcher::close);
    }
    context.registerService(
        Gateway.class, new GatewayService(context, launcher, admin::getService, watcher), null);
  }

  @Override
  public void stop(BundleContext context) {
    while (!closers.isEmpty()) {
      closers.pop().run();
    }
  }
}
