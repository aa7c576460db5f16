package lcdgate.profiles.internal.displays;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import lcdgate.api.config.Names;
import lcdgate.api.config.Settings;
import lcdgate.support.config.ConfigurationName;

/** A display's id, which goes into commands, topics and routes. */
public final class DisplayId {
  private static final Pattern VALID = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.-]{0,63}");

  private DisplayId() {}

  public static String of(Map<String, Object> properties) {
    return ConfigurationName.of(properties).toLowerCase(Locale.ROOT);
  }

  public static void check(String id, Settings settings) {
    if (!VALID.matcher(id).matches()) {
      settings.problem(
          "id", Names.quote(id) + " is not 1 to 64 letters, digits, dots, dashes and underscores");
    }
    if (settings.word("id").filter(stated -> !stated.equalsIgnoreCase(id)).isPresent()) {
      settings.problem("id", "differs from the configuration's name, " + id + ": leave it out");
    }
  }
}
