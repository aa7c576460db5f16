package lcdgate.profiles.internal;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import lcdgate.api.ModuleCatalog;
import lcdgate.api.ModuleProfile;
import lcdgate.api.config.Finding;
import lcdgate.api.config.Settings;
import lcdgate.profiles.internal.assembly.Assembler;
import lcdgate.profiles.internal.assembly.Assembly;
import lcdgate.profiles.internal.assembly.Providers;
import lcdgate.profiles.internal.assembly.ServiceProviders;
import lcdgate.profiles.internal.catalog.BundleProfiles;
import lcdgate.profiles.internal.catalog.Catalog;
import lcdgate.profiles.internal.catalog.Profile;
import lcdgate.profiles.internal.displays.Claims;
import lcdgate.profiles.internal.displays.ConfiguredDisplays;
import lcdgate.profiles.internal.displays.DisplayId;
import lcdgate.spi.DriverProvider;
import lcdgate.spi.TransportProvider;
import lcdgate.spi.host.DisplayHost;
import lcdgate.spi.keys.KeyClaims;
import lcdgate.spi.port.Claim;
import lcdgate.spi.port.PortProvider;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Wires the displays on a thread of its own, so that no service event waits on another's lock. */
@Component(
    immediate = true,
    service = {ProfilesComponent.class, ModuleCatalog.class, KeyClaims.class})
public final class ProfilesComponent implements ModuleCatalog, KeyClaims {
  private static final Logger LOG = System.getLogger("lcdgate.profiles");
  private static final long PATIENCE_SECONDS = 5;
  private static final long FILE_POLL_MILLIS = 500;

  private final ScheduledThreadPoolExecutor thread =
      new ScheduledThreadPoolExecutor(
          1, ProfilesComponent::newThread, new ThreadPoolExecutor.DiscardPolicy());
  private final AtomicBoolean reconcileQueued = new AtomicBoolean();
  private final Catalog catalog = new Catalog();
  private final Claims checkedClaims = new Claims();
  private final BundleProfiles bundleProfiles;
  private final List<ServiceProviders<?>> providers = new ArrayList<>();
  private final Assembler assembler;
  private final ConfiguredDisplays displays;

  /** True in {@code lcdgate check}. In a running gateway, a check must leave no trace. */
  private final boolean onlyChecks;

  private boolean polling;

  @Activate
  public ProfilesComponent(BundleContext context, @Reference DisplayHost host) {
    onlyChecks = Boolean.parseBoolean(context.getProperty("lcdgate.check"));
    thread.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    assembler =
        new Assembler(
            host,
            catalog,
            track(context, DriverProvider.class, DriverProvider.CONTROLLER),
            track(context, TransportProvider.class, TransportProvider.TRANSPORT),
            track(context, PortProvider.class, PortProvider.DEVICE));
    displays = new ConfiguredDisplays(host, assembler);
    bundleProfiles = new BundleProfiles(context, catalog, this::reconcileSoon);
    bundleProfiles.open();
    providers.forEach(ServiceProviders::open);
  }

  @Deactivate
  void deactivate() {
    await(displays::close);
    thread.shutdown();
    providers.forEach(ServiceProviders::close);
    bundleProfiles.close();
  }

  @Override
  public List<ModuleProfile> modules() {
    return catalog.modules();
  }

  @Override
  public List<String> take(String owner, List<Claim> resolved) {
    return (onlyChecks ? checkedClaims : displays.claims()).takeForKeys(owner, resolved);
  }

  @Override
  public void release(String owner) {
    if (displays.claims().releaseForKeys(owner)) {
      reconcileSoon();
    }
  }

  void configureDisplay(Object key, Map<String, Object> properties) {
    submit(() -> displays.configure(key, DisplayId.of(properties), properties));
  }

  void removeDisplay(Object key, boolean deleted) {
    submit(() -> displays.remove(key, deleted));
  }

  void putProfile(Catalog.Source source, Profile profile) {
    catalog.put(source, List.of(profile));
    submit(() -> Catalog.logProblems(profile.origin(), assembler.problems(profile)));
    reconcileSoon();
  }

  void removeProfile(Catalog.Source source) {
    catalog.remove(source);
    reconcileSoon();
  }

  /** Checks a profile. {@code lcdgate check} keeps it for the displays that it checks next. */
  public synchronized List<Finding> checkProfile(Profile profile) {
    if (onlyChecks) {
      catalog.put(Catalog.Source.user(profile.module().name()), List.of(profile));
    }
    return assembler.problems(profile);
  }

  /** Checks a display. {@code lcdgate check} also holds its pins against the earlier files. */
  public synchronized void checkDisplay(String id, Settings settings) {
    Assembly assembly = assembler.assemble(settings, Optional.empty());
    if (assembly instanceof Assembly.Waiting waiting) {
      settings.problem("module", waiting.reason());
    } else if (onlyChecks
        && assembly instanceof Assembly.Ready ready
        && !Assembler.isEmulator(ready.device())) {
      checkedClaims
          .take(id, ready.wiring().claims())
          .forEach(conflict -> settings.problem("device", conflict));
    }
  }

  private <T> Providers<T> track(BundleContext context, Class<T> type, String property) {
    ServiceProviders<T> tracked =
        new ServiceProviders<>(
            context, type, property, this::reconcileSoon, () -> await(this::reconcile));
    providers.add(tracked);
    return tracked;
  }

  private void reconcileSoon() {
    if (!reconcileQueued.getAndSet(true)) {
      submit(this::reconcile);
    }
  }

  private void reconcile() {
    reconcileQueued.set(false);
    displays.reconcile();
  }

  private void await(Runnable task) {
    CountDownLatch done = new CountDownLatch(1);
    submit(task);
    submit(done::countDown);
    try {
      if (!thread.isShutdown() && !done.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        LOG.log(Level.WARNING, "a bundle is stopping before its displays have let go of it");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void submit(Runnable task) {
    thread.execute(() -> guarded(task));
  }

  private void guarded(Runnable task) {
    try {
      task.run();
      if (!polling && displays.watchesFiles()) {
        polling = true;
        var unused =
            thread.schedule(
                () -> guarded(this::pollFiles), FILE_POLL_MILLIS, TimeUnit.MILLISECONDS);
      }
    } catch (RuntimeException | LinkageError e) {
      LOG.log(Level.ERROR, "a bundle failed while displays were being wired", e);
    }
  }

  private void pollFiles() {
    polling = false;
    displays.rereadChangedFiles();
  }

  private static Thread newThread(Runnable task) {
    Thread created = new Thread(task, "lcdgate-profiles");
    created.setDaemon(true);
    created.setContextClassLoader(null);
    return created;
  }
}
