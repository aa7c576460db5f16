package lcdgate.launcher.internal;

import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import lcdgate.launcher.Gateway;
import lcdgate.launcher.Launcher;
import org.apache.felix.framework.Felix;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.FrameworkListener;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.startlevel.FrameworkStartLevel;

/** One Felix framework, from its cache to its orderly end. */
final class FelixRuntime implements Launcher {
  enum Purpose {
    GATEWAY,
    CHECK
  }

  private static final Logger LOG = System.getLogger("lcdgate.launcher");
  private static final Duration START_LIMIT = Duration.ofSeconds(20);
  private static final Duration STOP_LIMIT = Duration.ofSeconds(4);

  /** A fast processor installs within this. If it takes 3.5 times as long, limits are 4 times. */
  private static final Duration FAST_INSTALL = Duration.ofSeconds(1);

  private final Folders folders;
  private final Purpose purpose;
  private final CountDownLatch started = new CountDownLatch(1);
  private final Semaphore starts = new Semaphore(0);
  private volatile long slowness = 1;
  private volatile @Nullable Framework framework;

  FelixRuntime(Folders folders, Purpose purpose) {
    this.folders = folders;
    this.purpose = purpose;
  }

  /** Returns once every bundle has been started. They stop, in order, when the JVM ends. */
  Gateway start() throws IOException, BundleException, InterruptedException {
    long began = System.nanoTime();
    Runtime.getRuntime().addShutdownHook(new Thread(this::stop, "lcdgate-shutdown"));
    Path scratch = Files.createDirectories(folders.data().resolve("tmp"));
    for (Path leftOver : Folders.list(scratch, "*")) {
      Folders.delete(leftOver);
    }
    System.setProperty("lcdgate.etc", folders.etc().toString());
    System.setProperty("lcdgate.data", folders.data().toString());
    NativeCode.locate(folders.home(), scratch);

    Release release = new Release(folders.home().resolve("bundle"));
    BundleCache.deleteDamagedJars(folders.cache(), release);
    Framework felix;
    try {
      felix = install(release);
    } catch (BundleException | RuntimeException e) {
      LOG.log(Level.WARNING, "the bundle cache was damaged; rebuilding it", e);
      stopFramework();
      Folders.delete(folders.cache());
      felix = install(release);
    }
    slowness = 1 + (System.nanoTime() - began) / FAST_INSTALL.toNanos();
    felix.start();
    if (!started.await(scaled(START_LIMIT).toMillis(), TimeUnit.MILLISECONDS)) {
      LOG.log(Level.WARNING, "a bundle is slow to start; 'lb' lists it as Starting");
      started.countDown();
    }
    String complete = "is " + folders.home().resolve("bundle") + " complete?";
    return gateway()
        .orElseThrow(() -> new IOException("the gateway's own bundles did not start: " + complete));
  }

  private Framework install(Release release) throws IOException, BundleException {
    Framework felix = new Felix(properties());
    framework = felix;
    felix.init();
    BundleContext context = felix.getBundleContext();
    UserBundles users = new UserBundles(folders.data().resolve("user-bundles"), context, release);
    Installer installer = new Installer(context);
    installer.restore(users.lost());
    installer.synchronise(release, folders.cache().resolve("release.properties"));
    if (isCheck()) {
      installer.add(Folders.list(folders.deploy(), "[!.]*.jar"));
    }
    users.follow();
    return felix;
  }

  private Map<String, Object> properties() {
    Map<String, Object> properties = new HashMap<>();
    properties.put(Constants.FRAMEWORK_STORAGE, folders.cache().toString());
    properties.put(
        Constants.FRAMEWORK_BEGINNING_STARTLEVEL, String.valueOf(Installer.LAST_LEVEL - 1));
    properties.put(
        Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
        "lcdgate.launcher;scope=lcdgate;mandatory:=scope");
    // Lets the checks remember files, to find two displays on one pin or a profile beside them.
    properties.put("lcdgate.check", String.valueOf(isCheck()));
    properties.put(
        "felix.systembundle.activators", new ArrayList<>(List.of(new SystemActivator())));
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
    return properties;
  }

  /** Empty while the gateway bundle is stopped or being refreshed. */
  Optional<Gateway> gateway() {
    BundleContext context = Objects.requireNonNull(framework).getBundleContext();
    return Optional.ofNullable(context)
        .map(running -> running.getServiceReference(Gateway.class))
        .map(reference -> context.getService(reference));
  }

  @Override
  public Path etc() {
    return folders.etc();
  }

  @Override
  public Path deploy() {
    return folders.deploy();
  }

  @Override
  public Path data() {
    return folders.data();
  }

  /** A socket's path is limited to 107 bytes, so the script starts the gateway in data/. */
  @Override
  public Path shellFolder() {
    return (folders.temporary() ? folders.data() : Path.of("")).resolve("shell");
  }

  @Override
  public Optional<Path> printFolder() {
    String folder = System.getProperty("lcdgate.print", "");
    return folder.isEmpty() || folders.temporary()
        ? Optional.empty()
        : Optional.of(Path.of(folder));
  }

  @Override
  public boolean isCheck() {
    return purpose == Purpose.CHECK;
  }

  @Override
  public Duration scaled(Duration limit) {
    return limit.multipliedBy(slowness);
  }

  @Override
  public void awaitBundles() throws InterruptedException {
    started.await();
  }

  void awaitStop() throws InterruptedException {
    Framework felix = Objects.requireNonNull(framework);
    starts.drainPermits();
    // After 'update 0' Felix starts again, but it counts as stopped until it has begun to.
    boolean running = true;
    while (running) {
      running =
          felix.waitForStop(0).getType() == FrameworkEvent.STOPPED_UPDATE
              && starts.tryAcquire(scaled(START_LIMIT).toMillis(), TimeUnit.MILLISECONDS);
    }
  }

  private void stop() {
    LineLoggers.muteDisplays();
    try {
      stopFramework();
      if (folders.temporary()) {
        Folders.delete(folders.data());
      } else {
        ClassArchive.discardIfTheDiskIsFull(folders.data());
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
      FrameworkEvent end = felix.waitForStop(scaled(STOP_LIMIT).toMillis());
      if (end.getType() == FrameworkEvent.WAIT_TIMEDOUT) {
        LOG.log(Level.WARNING, "a bundle is taking too long to stop; ending without it");
      }
    }
  }

  /** Felix runs it each time that the framework starts, so also after {@code update 0}. */
  private final class SystemActivator implements BundleActivator, FrameworkListener {
    @Override
    public void start(BundleContext context) {
      context.registerService(Launcher.class, FelixRuntime.this, null);
      context.addFrameworkListener(this);
      starts.release();
    }

    @Override
    public void frameworkEvent(FrameworkEvent event) {
      if (event.getType() == FrameworkEvent.ERROR) {
        LOG.log(Level.ERROR, event.getBundle().getSymbolicName(), event.getThrowable());
      } else if (event.getType() == FrameworkEvent.STARTED) {
        // Users' bundles are in this level. Felix itself would wait for ever for one that hangs.
        event
            .getBundle()
            .adapt(FrameworkStartLevel.class)
            .setStartLevel(Installer.LAST_LEVEL, reached -> started.countDown());
      }
    }

    @Override
    public void stop(BundleContext context) {}
  }

  /** Felix's own logger would print stack traces. Errors of a bundle come as events instead. */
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

    /** Felix tells here of each damaged entry that it drops from its cache. */
    @Override
    protected void doLog(int level, String message, @Nullable Throwable thrown) {
      LOG.log(Level.WARNING, message, thrown);
    }
  }
}
