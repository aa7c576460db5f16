package lcdgate.alarms.internal;

import java.util.Map;
import lcdgate.support.config.ConfigurationName;
import lcdgate.support.config.LastGood;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;

/** Keeps an alarm for one configuration. */
@Component(configurationPid = AlarmSettings.PID, configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = AlarmKeys.class, factory = true)
public final class AlarmComponent {
  /** {@code ComponentConstants.DEACTIVATION_REASON_CONFIGURATION_DELETED}. */
  private static final int CONFIGURATION_DELETED = 4;

  private final AlarmManager alarms;
  private final LastGood<AlarmSettings> settings;

  @Activate
  public AlarmComponent(@Reference ManagerComponent shared, Map<String, Object> properties) {
    alarms = shared.manager();
    String name = ConfigurationName.of(properties);
    settings = new LastGood<>(AlarmSettings.PID, given -> AlarmSettings.read(name, given));
    configure(properties);
  }

  @Modified
  void configure(Map<String, Object> properties) {
    settings.offer(properties, alarms::configure);
  }

  @Deactivate
  void stop(int reason) {
    settings
        .inForce()
        .ifPresent(alarm -> alarms.remove(alarm.name(), reason == CONFIGURATION_DELETED));
  }
}
