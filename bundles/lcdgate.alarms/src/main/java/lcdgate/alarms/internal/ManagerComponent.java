package lcdgate.alarms.internal;

import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import lcdgate.api.Display;
import lcdgate.api.alarm.Alarms;
import lcdgate.support.store.StateFolder;
import lcdgate.support.store.WriteTimer;
import lcdgate.support.values.FieldValues;
import org.osgi.annotation.bundle.Capability;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/**
 * Runs the alarms for as long as one is configured. It registers {@link Alarms} by hand, because a
 * front end's reference would otherwise start it on a gateway that has none.
 */
@Component(service = ManagerComponent.class)
@Capability(
    namespace = "osgi.service",
    attribute = "objectClass:List<String>=\"lcdgate.api.alarm.Alarms\"",
    uses = Alarms.class)
public final class ManagerComponent {
  private final AlarmManager manager;
  private final ServiceRegistration<Alarms> registration;

  @Activate
  public ManagerComponent(@Reference FieldValues values, BundleContext context) {
    ThreadPoolExecutor listenerThread =
        new ThreadPoolExecutor(
            0, 1, 2, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), ManagerComponent::daemon);
    manager =
        new AlarmManager(values, StateFolder.of(context), WriteTimer.system(), listenerThread);
    registration = context.registerService(Alarms.class, manager, null);
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "lcdgate-alarm-listener");
    thread.setDaemon(true);
    return thread;
  }

  AlarmManager manager() {
    return manager;
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addDisplay(Display display) {
    manager.addDisplay(display);
  }

  void removeDisplay(Display display) {
    manager.removeDisplay(display);
  }

  @Deactivate
  void stop() {
    registration.unregister();
    manager.close();
  }
}
