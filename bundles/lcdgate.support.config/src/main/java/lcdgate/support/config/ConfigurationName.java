package lcdgate.support.config;

import java.net.URI;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdgate.api.config.Settings;
import org.osgi.framework.Constants;

/** The name of a factory configuration: {@code front} for {@code lcdgate.display-front.cfg}. */
public final class ConfigurationName {
  private static final String FACTORY_PID = "service.factoryPid";
  private static final Pattern FILE =
      Pattern.compile(".*/[^/~-]*[~-]([^/]+?)\\.(cfg|config)(\\.json)?");

  private ConfigurationName() {}

  /**
   * What follows the ~ in its PID. Some hosts make up a PID instead. Then the name comes from the
   * key {@code id}, or from the file's name, or else from the end of that PID.
   */
  public static String of(Map<String, ?> properties) {
    String pid = String.valueOf(properties.get(Constants.SERVICE_PID));
    String name =
        ofPid(pid)
            .or(() -> Settings.of(properties).word("id"))
            .or(() -> ofFile(Objects.toString(properties.get("felix.fileinstall.filename"), "")))
            .orElse(pid.substring(pid.lastIndexOf('.') + 1));
    return name.strip().replaceAll("\\p{Cc}", "?");
  }

  /** The name in a PID such as {@code lcdgate.display~front}; empty if it holds none. */
  public static Optional<String> ofPid(String pid) {
    int mark = pid.indexOf('~');
    return mark < 0 ? Optional.empty() : Optional.of(pid.substring(mark + 1));
  }

  /** What the log calls a configuration: {@code page-status}, or {@code http}. */
  public static String label(String pid, Map<String, ?> properties) {
    String kind = pid.substring(pid.lastIndexOf('.') + 1);
    boolean named =
        properties.containsKey(FACTORY_PID)
            || ofPid(String.valueOf(properties.get(Constants.SERVICE_PID))).isPresent();
    return named ? kind + "-" + of(properties) : kind;
  }

  private static Optional<String> ofFile(String url) {
    String path;
    try {
      path = Objects.toString(URI.create(url).getPath(), url);
    } catch (IllegalArgumentException notEncoded) {
      path = url;
    }
    Matcher file = FILE.matcher(path);
    return file.matches() ? Optional.of(file.group(1)) : Optional.empty();
  }
}
