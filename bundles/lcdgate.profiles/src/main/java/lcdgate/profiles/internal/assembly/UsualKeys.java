package lcdgate.profiles.internal.assembly;

import java.util.Set;
import lcdgate.api.config.Names;
import lcdgate.api.config.Settings;
import lcdgate.support.config.DeclaredKeys;

/** Finds misspelt keys in a configuration that no driver and transport could be asked about. */
final class UsualKeys {
  private static final Set<String> KEYS = DeclaredKeys.names(DisplayKeys.class);

  private UsualKeys() {}

  /** Notes each near miss. Any other key may belong to the part that was not found. */
  static void rejectMisspelt(Set<String> given, Settings settings) {
    for (String key : given) {
      Names.nearest(key, KEYS)
          .filter(near -> !given.contains(near))
          .ifPresent(near -> settings.problem(key, "unknown key: did you mean " + near + "?"));
    }
  }
}
