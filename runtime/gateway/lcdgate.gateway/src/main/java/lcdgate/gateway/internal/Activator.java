package lcdgate.gateway.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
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
  private static final long ADMIN_MILLIS = 10_000;

  private final Deque<Runnable> closers = new ArrayDeque<>();

  @Override
  public void start(BundleContext context) throws IOException, InterruptedException {
    closers.push(new LogRelay(context)::close);
    context.registerService(
        PersistenceManager.class,
        new ConfigurationStore(Path.of(context.getProperty("lcdgate.gateway.store"))),
        new Hashtable<>(Map.of(PersistenceManager.PROPERTY_NAME, "lcdgate")));
    ServiceTracker<ConfigurationAdmin, ConfigurationAdmin> admin =
        new ServiceTracker<>(context, ConfigurationAdmin.class, null);
    admin.open();
    closers.push(admin::close);
    admin.waitForService(ADMIN_MILLIS);

    LastLevel lastLevel = new LastLevel(context, admin::getService);
    offer(
        context,
        "everything",
        none -> {
          lastLevel.start();
          return 0;
        });

    String etc = context.getProperty("lcdgate.gateway.etc");
    if (etc == null) {
      offer(context, "check", files -> new Check(context, System.out, System.err).run(files));
      return;
    }
    EtcFolder folder = new EtcFolder(Path.of(etc), admin::getService);
    DeployFolder deploy =
        new DeployFolder(
            Path.of(context.getProperty("lcdgate.gateway.deploy")), context, lastLevel);
    folder.apply(folder.look());
    closers.push(new Watcher(folder, deploy, lastLevel, new StrandedBundles(context))::close);
    Readiness readiness = new Readiness(context, admin::getService);
    offer(
        context,
        "ready",
        none -> {
          lastLevel.startIfConfigured();
          deploy.look();
          return readiness.applied();
        });
    offer(
        context,
        "tried",
        none -> {
          lastLevel.start();
          return readiness.tried();
        });
    offer(context, "showing", none -> readiness.showing());
  }

  private static void offer(BundleContext context, String name, ToIntFunction<List<String>> task) {
    context.registerService(
        ToIntFunction.class.getName(), task, new Hashtable<>(Map.of("lcdgate.task", name)));
  }

  @Override
  public void stop(BundleContext context) {
    while (!closers.isEmpty()) {
      closers.pop().run();
    }
  }
}
