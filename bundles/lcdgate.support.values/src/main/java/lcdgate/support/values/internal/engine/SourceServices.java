package lcdgate.support.values.internal.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import lcdgate.api.source.ValueSource;
import org.osgi.framework.Constants;

/** The sources that bundles have registered. Not thread-safe. */
public final class SourceServices {
  private record Service(ValueSource source, List<String> prefixes, int ranking, long id) {}

  private final List<Service> services = new ArrayList<>();

  /** Adds a service, or takes its changed properties. */
  public void put(ValueSource source, Map<String, ?> properties) {
    remove(properties);
    int ranking = properties.get(Constants.SERVICE_RANKING) instanceof Integer given ? given : 0;
    services.add(new Service(source, prefixes(properties), ranking, id(properties)));
    services.sort(Comparator.comparingInt(Service::ranking).thenComparingLong(each -> -each.id));
  }

  public void remove(Map<String, ?> properties) {
    services.removeIf(service -> service.id == id(properties));
  }

  /** Of two with one prefix, the higher ranking wins, and then the older. */
  public Map<String, ValueSource> byPrefix() {
    Map<String, ValueSource> best = new HashMap<>();
    services.forEach(each -> each.prefixes.forEach(prefix -> best.put(prefix, each.source)));
    return best;
  }

  public static List<String> prefixes(Map<String, ?> properties) {
    Object value = properties.get(ValueSource.PREFIX);
    Stream<?> words =
        value instanceof String[] several ? Stream.of(several) : Stream.ofNullable(value);
    return words.map(word -> word.toString().strip().toLowerCase(Locale.ROOT)).toList();
  }

  private static long id(Map<String, ?> properties) {
    return properties.get(Constants.SERVICE_ID) instanceof Long id ? id : 0;
  }
}
