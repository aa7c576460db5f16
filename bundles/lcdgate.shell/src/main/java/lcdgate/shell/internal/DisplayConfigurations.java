package lcdgate.shell.internal;

import java.io.IOException;
import java.util.Collections;
import java.util.Dictionary;
import java.util.Hashtable;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

/** The displays' configurations in Configuration Admin, by id. */
final class DisplayConfigurations {
  private static final String FACTORY_PID = "lcdgate.display";

  private final ConfigurationAdmin admin;

  DisplayConfigurations(ConfigurationAdmin admin) {
    this.admin = admin;
  }

  /** Empty if there is no such configuration. */
  @SuppressWarnings("JdkObsolete") // Configuration Admin gives a Dictionary.
  Map<String, Object> read(String id) throws IOException {
    Dictionary<String, Object> properties = find(id).map(Configuration::getProperties).orElse(null);
    return properties == null
        ? Map.of()
        : Collections.list(properties.keys()).stream()
            .collect(Collectors.toMap(key -> key, properties::get));
  }

  @SuppressWarnings("JdkObsolete") // Configuration Admin takes a Dictionary.
  void write(String id, Map<String, String> entries) throws IOException {
    Optional<Configuration> existing = find(id);
    (existing.isPresent() ? existing.get() : admin.getFactoryConfiguration(FACTORY_PID, id, "?"))
        .update(new Hashtable<>(entries));
  }

  /** False if there was none. */
  boolean delete(String id) throws IOException {
    Optional<Configuration> existing = find(id);
    if (existing.isPresent()) {
      existing.get().delete();
    }
    return existing.isPresent();
  }

  private Optional<Configuration> find(String id) throws IOException {
    try {
      Configuration[] all = admin.listConfigurations("(service.factoryPid=" + FACTORY_PID + ")");
      return Stream.of(Objects.requireNonNullElse(all, new Configuration[0]))
          .filter(configuration -> configuration.getPid().equalsIgnoreCase(FACTORY_PID + "~" + id))
          .findFirst();
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException("the filter is a constant", e);
    }
  }
}
