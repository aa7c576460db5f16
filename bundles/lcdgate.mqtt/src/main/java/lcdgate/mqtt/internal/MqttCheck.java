package lcdgate.mqtt.internal;

import lcdgate.api.config.Settings;
import lcdgate.api.config.SettingsCheck;
import lcdgate.mqtt.internal.connection.MqttSettings;
import org.osgi.service.component.annotations.Component;

/** Lets {@code lcdgate check} validate the configuration and its TLS files. */
@Component(property = SettingsCheck.PID + "=" + MqttSettings.PID)
public final class MqttCheck implements SettingsCheck {
  @Override
  public void check(String name, Settings settings) {
    MqttSettings.read(settings).checkTlsFiles(settings);
  }
}
