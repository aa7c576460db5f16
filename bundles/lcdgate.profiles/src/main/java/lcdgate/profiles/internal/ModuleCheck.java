package lcdgate.profiles.internal;

import java.util.List;
import lcdgate.api.config.Settings;
import lcdgate.api.config.SettingsCheck;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Checks a user's module profile. */
@Component(property = SettingsCheck.PID + "=" + ModuleComponent.PID)
public final class ModuleCheck implements SettingsCheck {
  private final Profiles profiles;

  @Activate
  public ModuleCheck(@Reference Profiles profiles) {
    this.profiles = profiles;
  }

  @Override
  public void check(String name, Settings settings) {
    List<String> unreadable = settings.problems();
    for (String problem :
        profiles.checkProfile(Profile.read(name, "the profile " + name, settings))) {
      if (!unreadable.contains(problem)) {
        String[] keyAndMessage = problem.split(": ", 2);
        settings.problem(keyAndMessage[0], keyAndMessage[keyAndMessage.length - 1]);
      }
    }
  }
}
