package lcdgate.core.internal;

import java.util.Dictionary;
import java.util.Hashtable;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import lcdgate.api.Display;
import lcdgate.api.ModuleProfile;
import lcdgate.api.config.Settings;
import lcdgate.core.internal.schedule.ThreadScheduler;
import lcdgate.spi.Controller;
import lcdgate.spi.host.DisplayHost;
import lcdgate.spi.host.HostedDisplay;
import lcdgate.support.store.StateFolder;
import org.osgi.annotation.bundle.Capability;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceFactory;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** Runs core on real threads, and registers each display as a service. */
@Component
@Capability(
    namespace = "osgi.service",
    attribute = "objectClass:List<String>=\"lcdgate.api.Display\"",
    uses = Display.class)
public final class CoreComponent implements DisplayHost {
  private final BundleContext context;
  private final ThreadScheduler scheduler = new ThreadScheduler();
  private final Core core;

  @Activate
  public CoreComponent(BundleContext context) {
    this.context = context;
    this.core = new Core(scheduler, this::register, Optional.of(StateFolder.of(context)));
  }

  @Deactivate
  void deactivate() {
    core.close();
    scheduler.close();
  }

  @Override
  public Plan plan(ModuleProfile module, Controller controller, Settings settings) {
    return core.plan(module, controller, settings);
  }

  @Override
  public HostedDisplay add(String id) {
    return core.add(id);
  }

  @Override
  public CompletionStage<Void> ping() {
    return core.ping();
  }

  private Runnable register(ManagedDisplay display) {
    return context.registerService(Display.class, new ViewFactory(display), properties(display))
        ::unregister;
  }

  @SuppressWarnings("JdkObsolete") // The framework takes a Dictionary.
  private static Dictionary<String, String> properties(ManagedDisplay display) {
    return new Hashtable<>(Map.of(Display.ID, display.id()));
  }

  /** A view for each bundle is what lets its screens end with it. */
  private record ViewFactory(ManagedDisplay display) implements ServiceFactory<Display> {
    @Override
    public Display getService(Bundle user, ServiceRegistration<Display> registration) {
      return new DisplayView(
          display, Objects.toString(user.getSymbolicName(), "bundle " + user.getBundleId()));
    }

    @Override
    public void ungetService(Bundle user, ServiceRegistration<Display> registration, Display view) {
      ((DisplayView) view).release();
    }
  }
}
