package lcdgate.launcher.internal;

import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.apache.felix.framework.Felix;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.startlevel.BundleStartLevel;

/** One Felix framework, from its cache to its orderly end. */
final class Host {
  /** A check watches no folder and opens no socket. */
  enum Purpose {
    GATEWAY,
    CHECK
  }

  private static final Logger LOG = System.getLogger("lcdgate.launcher");
  private static final long STOP_MILLIS = 4000;

  private final Folders folders;
  private final Purpose purpose;
  private volatile @Nullable Framework framework;

  Host(Folders folders, Purpose purpose) {
    this.folders = folders;
    this.purpose = purpose;
  }

  /** Returns once every bundle has been started. They stop, in order, when the JVM ends. */
  void start() throws IOException, BundleException, InterruptedException {
    Runtime.getRuntime().addShutdownHook(new Thread(this::stop, "lcdgate-shutdown"));
    Path scratch = folders.data().resolve("tmp");
    Folders.delete(scratch);
    Files.createDirectories(scratch);
    System.setProperty("lcdgate.etc", folders.etc().toString());
    System.setProperty("lcdgate.data", folders.data().toString());
    NativeCode.locate(folders.home(), scratch);

    Release release = new Release(folders.home().resolve("bundle"));
    BundleCache cache = new BundleCache(folders.cache(), scratch);
    cache.repair(release);
    Framework felix;
    try {
      felix = prepare(release, cache);
    } catch (BundleException | RuntimeException e) {
      LOG.log(Level.WARNING, "rebuilding the bundle cache", e);
      stopFramework();
      Folders.delete(folders.cache());
      felix = prepare(release, cache);
    }
    felix.start();
    if (purpose == Purpose.CHECK || holdsUsersBundles(felix)) {
      run("everything", List.of());
    }
  }

  /** Those may need no configuration, or be what a display is waiting for. */
  private static boolean holdsUsersBundles(Framework felix) {
    for (Bundle bundle : felix.getBundleContext().getBundles()) {
      boolean last = bundle.adapt(BundleStartLevel.class).getStartLevel() == Installer.LAST_LEVEL;
      if (last && !Installer.canWait(bundle)) {
        return true;
      }
    }
    return false;
  }

  private Framework prepare(Release release, BundleCache cache)
      throws IOException, BundleException {
    Framework felix = new Felix(properties());
    framework = felix;
    felix.init();
    BundleContext context = felix.getBundleContext();
    context.addFrameworkListener(Host::report);
    Installer installer = new Installer(context);
    installer.restore(cache.salvaged());
    installer.synchronise(release, folders.cache().resolve("release.properties"));
    if (purpose == Purpose.CHECK) {
      installer.add(Folders.list(folders.deploy(), "[!.]*.jar"));
    }
    return felix;
  }

  private Map<String, Object> properties() {
    Map<String, Object> properties = new HashMap<>();
    properties.put(Constants.FRAMEWORK_STORAGE, folders.cache().toString());
    properties.put(
        Constants.FRAMEWORK_BEGINNING_STARTLEVEL, String.valueOf(Installer.LAST_LEVEL - 1));
    properties.put("felix.cache.locking", "false");
    properties.put("felix.cache.bufsize", "32768");
    properties.put("felix.resolver.parallelism", "1");
    properties.put("felix.log.logger", new FrameworkLog());
    properties.put("felix.cm.pm", "lcdgate");
    properties.put("org.apache.felix.log.maxSize", "0");
    properties.put("gosh.args", "--nointeractive");
    properties.put("felix.fileinstall.enableConfigSave", "false");
    properties.put("felix.fileinstall.tmpdir", folders.data().resolve("tmp").toString());
    properties.put("felix.fileinstall.filter", "(?i)[^.].*\\.jar");
    properties.put("felix.fileinstall.poll", "400");
    properties.put("felix.fileinstall.noInitialDelay", "true");
    properties.put("felix.fileinstall.log.level", "2");
    properties.put("felix.fileinstall.log.default", "stdout");
    properties.put("felix.fileinstall.dir", folders.deploy().toString());
    properties.put("lcdgate.gateway.store", folders.data().resolve("config").toString());
    if (purpose == Purpose.GATEWAY) {
      properties.put("lcdgate.gateway.etc", folders.etc().toString());
      properties.put("lcdgate.gateway.deploy", folders.deploy().toString());
      // The script starts the gateway in data/, which keeps this path short wherever data/ is.
      Path data = folders.temporary() ? folders.data() : Path.of("");
      properties.put("lcdgate.console.folder", data.resolve("shell").toString());
    }
    return properties;
  }

  /** Runs a task that a bundle offers, and returns its exit status. */
  int run(String task, List<String> arguments) throws IOException {
    BundleContext context = Objects.requireNonNull(framework).getBundleContext();
    ServiceReference<?>[] offers;
    try {
      offers =
          context == null
              ? null
              : context.getServiceReferences(
                  ToIntFunction.class.getName(), "(lcdgate.task=" + task + ")");
    } catch (InvalidSyntaxException e) {
      throw new IllegalArgumentException(task, e);
    }
    if (context == null || offers == null) {
      throw new IOException(
          "the gateway's own bundles did not start: is "
              + folders.home().resolve("bundle")
              + " complete?");
    }
    @SuppressWarnings("unchecked")
    ToIntFunction<List<String>> offer = (ToIntFunction<List<String>>) context.getService(offers[0]);
    return offer.applyAsInt(arguments);
  }

  void awaitStop() throws InterruptedException {
    FrameworkEvent end;
    do {
      end = Objects.requireNonNull(framework).waitForStop(0);
    } while (end.getType() == FrameworkEvent.STOPPED_UPDATE);
  }

  private void stop() {
    LineLoggers.muteDisplays();
    try {
      stopFramework();
      if (folders.temporary()) {
        Folders.delete(folders.data());
      }
      LOG.log(Level.INFO, "lcdgate stopped");
    } catch (IOException | BundleException | InterruptedException e) {
      LOG.log(Level.WARNING, "did not stop cleanly", e);
    }
    LineLoggers.drain();
  }

  private void stopFramework() throws BundleException, InterruptedException {
    Framework felix = framework;
    if (felix != null && felix.getBundleContext() != null) {
      felix.stop();
      if (felix.waitForStop(STOP_MILLIS).getType() == FrameworkEvent.WAIT_TIMEDOUT) {
        LOG.log(Level.WARNING, "a bundle is taking too long to stop; ending without it");
      }
    }
  }

  private static void report(FrameworkEvent event) {
    if (event.getType() == FrameworkEvent.ERROR) {
      LOG.log(Level.ERROR, event.getBundle().getSymbolicName(), event.getThrowable());
    }
  }

  /** Felix would print stack traces. What it says about a bundle also comes as an event. */
  private static final class FrameworkLog extends org.apache.felix.framework.Logger {
    @Override
    @SuppressWarnings("rawtypes") // Felix's own signature
    protected void doLog(
        @Nullable Bundle bundle,
        @Nullable ServiceReference service,
        int level,
        String message,
        @Nullable Throwable thrown) {
      LOG.log(bundle == null ? Level.ERROR : Level.DEBUG, message, thrown);
    }
  }
}
