package lcdgate.lcdproc.internal;

import lcdgate.api.config.Settings;
import lcdgate.api.config.SettingsCheck;
import org.osgi.service.component.annotations.Component;

/** Lets {@code lcdgate check} validate a configuration. */
@Component(property = SettingsCheck.PID + "=" + ServerSettings.PID)
public final class ServerCheck implements SettingsCheck {
  @Override
  public void check(String name, Settings settings) {
    ServerSettings.read(settings);
  }
}
