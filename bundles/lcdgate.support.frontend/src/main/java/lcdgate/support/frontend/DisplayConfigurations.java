package lcdgate.support.frontend;

import java.io.IOException;
import java.util.Collections;
import java.util.Dictionary;
import java.util.Hashtable;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lcdgate.support.config.ConfigurationName;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

/** The displays' configurations in Configuration Admin, by id. */
public final class DisplayConfigurations {
  public static final String FACTORY_PID = "lcdgate.display";

  private final ConfigurationAdmin admin;

  public DisplayConfigurations(ConfigurationAdmin admin) {
    this.admin = admin;
  }

  public Set<String> ids() throws IOException {
    return all().map(DisplayConfigurations::id).collect(Collectors.toSet());
  }

  /** Empty if there is no such configuration. */
  public Map<String, Object> read(String id) throws IOException {
    return find(id).map(DisplayConfigurations::properties).orElse(Map.of());
  }

  @SuppressWarnings("JdkObsolete") // Configuration Admin takes a Dictionary.
  public void write(String id, Map<String, String> entries) throws IOException {
    Optional<Configuration> existing = find(id);
    (existing.isPresent() ? existing.get() : admin.getFactoryConfiguration(FACTORY_PID, id, "?"))
        .update(new Hashtable<>(entries));
  }

  /** False if there was none. */
  public boolean delete(String id) throws IOException {
    Optional<Configuration> existing = find(id);
    if (existing.isPresent()) {
      existing.get().delete();
    }
    return existing.isPresent();
  }

  private Optional<Configuration> find(String id) throws IOException {
    return all().filter(configuration -> id(configuration).equalsIgnoreCase(id)).findFirst();
  }

  private Stream<Configuration> all() throws IOException {
    try {
      Configuration[] all = admin.listConfigurations("(service.factoryPid=" + FACTORY_PID + ")");
      return all == null ? Stream.empty() : Stream.of(all);
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException("the filter is a constant", e);
    }
  }

  private static String id(Configuration configuration) {
    return ConfigurationName.of(properties(configuration)).toLowerCase(Locale.ROOT);
  }

  @SuppressWarnings("JdkObsolete") // Configuration Admin gives a Dictionary.
  private static Map<String, Object> properties(Configuration configuration) {
    Dictionary<String, Object> properties;
    try {
      properties = configuration.getProperties();
    } catch (IllegalStateException deletedMeanwhile) {
      return Map.of();
    }
    return properties == null
        ? Map.of()
        : Collections.list(properties.keys()).stream()
            .collect(Collectors.toMap(key -> key, properties::get));
  }
}
