package lcdgate.profiles.internal.displays;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import lcdgate.api.config.Names;
import lcdgate.api.config.Settings;
import org.osgi.framework.Constants;

/** A display's id, which goes into commands, topics and routes. */
public final class DisplayId {
  private static final Pattern VALID = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.-]{0,63}");

  private DisplayId() {}

  /** The name of a factory configuration; for one without a name, its id key or its PID's end. */
  public static String of(Map<String, Object> properties) {
    String pid = String.valueOf(properties.get(Constants.SERVICE_PID));
    String name =
        pid.contains("~")
            ? pid.substring(pid.indexOf('~') + 1)
            : Settings.of(properties).word("id").orElse(pid.substring(pid.lastIndexOf('.') + 1));
    return name.strip().toLowerCase(Locale.ROOT).replaceAll("\\p{Cc}", "?");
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
