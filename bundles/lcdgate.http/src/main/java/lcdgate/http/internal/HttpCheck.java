package lcdgate.http.internal;

import lcdgate.api.config.Settings;
import lcdgate.api.config.SettingsCheck;
import lcdgate.http.internal.server.HttpSettings;
import org.osgi.service.component.annotations.Component;

/** Lets {@code lcdgate check} validate the configuration and its TLS files. */
@Component(property = SettingsCheck.PID + "=" + HttpSettings.PID)
public final class HttpCheck implements SettingsCheck {
  @Override
  public void check(String name, Settings settings) {
    HttpSettings.read(settings).checkTlsFiles(settings);
  }
}
