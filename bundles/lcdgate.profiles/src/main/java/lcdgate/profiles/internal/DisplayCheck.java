package lcdgate.profiles.internal;

import java.util.Locale;
import lcdgate.api.config.Settings;
import lcdgate.api.config.SettingsCheck;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Checks a display's configuration without running it. */
@Component(property = SettingsCheck.PID + "=" + DisplayComponent.PID)
public final class DisplayCheck implements SettingsCheck {
  private final Profiles profiles;

  @Activate
  public DisplayCheck(@Reference Profiles profiles) {
    this.profiles = profiles;
  }

  @Override
  public void check(String name, Settings settings) {
    String id = name.toLowerCase(Locale.ROOT);
    if (!id.isEmpty()) {
      DisplayId.check(id, settings);
    }
    profiles.checkDisplay(id, settings);
  }
}
