package lcdgate.modbus.internal;

import lcdgate.api.config.Settings;
import lcdgate.api.config.SettingsCheck;
import lcdgate.modbus.internal.device.DeviceSettings;
import org.osgi.service.component.annotations.Component;

/** Lets {@code lcdgate check} validate a device's configuration. */
@Component(property = SettingsCheck.PID + "=" + DeviceSettings.PID)
public final class ModbusCheck implements SettingsCheck {
  @Override
  public void check(String name, Settings settings) {
    var unused = DeviceSettings.read(settings);
  }
}
