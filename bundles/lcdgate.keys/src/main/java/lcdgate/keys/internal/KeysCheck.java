package lcdgate.keys.internal;

import lcdgate.api.config.Settings;
import lcdgate.api.config.SettingsCheck;
import org.osgi.service.component.annotations.Component;

/** Lets {@code lcdgate check} validate a configuration. */
@Component(property = SettingsCheck.PID + "=" + KeysSettings.PID)
public final class KeysCheck implements SettingsCheck {
  @Override
  public void check(String name, Settings settings) {
    KeysSettings.read(settings);
  }
}
