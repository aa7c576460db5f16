package lcdgate.profiles.internal.check;

import java.util.Locale;
import lcdgate.api.config.Settings;
import lcdgate.api.config.SettingsCheck;
import lcdgate.profiles.internal.DisplayComponent;
import lcdgate.profiles.internal.ProfilesComponent;
import lcdgate.profiles.internal.displays.DisplayId;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Checks a display's configuration without running it. */
@Component(property = SettingsCheck.PID + "=" + DisplayComponent.PID)
public final class DisplayCheck implements SettingsCheck {
  private final ProfilesComponent profiles;

  @Activate
  public DisplayCheck(@Reference ProfilesComponent profiles) {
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
