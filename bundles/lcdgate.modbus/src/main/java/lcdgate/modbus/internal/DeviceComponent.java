package lcdgate.modbus.internal;

import java.util.Locale;
import java.util.Map;
import lcdgate.api.source.host.SourceHealth;
import lcdgate.modbus.internal.device.DeviceHealth;
import lcdgate.modbus.internal.device.DeviceSettings;
import lcdgate.support.config.ConfigurationName;
import lcdgate.support.config.LastGood;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;

/** Runs the device or the server of one configuration, and reports its health. */
@Component(
    configurationPid = DeviceSettings.PID,
    configurationPolicy = ConfigurationPolicy.REQUIRE,
    immediate = true)
@Designate(ocd = DeviceSettings.Metatype.class, factory = true)
public final class DeviceComponent implements SourceHealth {
  private final ModbusSource source;
  private final String name;
  private final DeviceHealth health;
  private final LastGood<DeviceSettings> settings =
      new LastGood<>(DeviceSettings.PID, DeviceSettings::read);

  @Activate
  public DeviceComponent(@Reference ModbusSource source, Map<String, Object> properties) {
    this.source = source;
    name = ConfigurationName.of(properties).toLowerCase(Locale.ROOT);
    health = new DeviceHealth(name);
    configure(properties);
    if (settings.inForce().isEmpty()) {
      health.invalid();
    }
  }

  @Modified
  void configure(Map<String, Object> properties) {
    settings.offer(properties, wanted -> source.configure(name, wanted, health));
  }

  @Deactivate
  public void deactivate() {
    if (settings.inForce().isPresent()) {
      source.remove(name);
    }
  }

  @Override
  public Report report() {
    return health.report();
  }
}
