package lcdgate.profiles.internal.check;

import lcdgate.api.config.Settings;
import lcdgate.api.config.SettingsCheck;
import lcdgate.profiles.internal.ModuleComponent;
import lcdgate.profiles.internal.ProfilesComponent;
import lcdgate.profiles.internal.catalog.Profile;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Checks a user's module profile. */
@Component(property = SettingsCheck.PID + "=" + ModuleComponent.PID)
public final class ModuleCheck implements SettingsCheck {
  private final ProfilesComponent profiles;

  @Activate
  public ModuleCheck(@Reference ProfilesComponent profiles) {
    this.profiles = profiles;
  }

  @Override
  public void check(String name, Settings settings) {
    profiles
        .checkProfile(Profile.read(name, "the profile " + name, settings))
        .forEach(settings::add);
  }
}
