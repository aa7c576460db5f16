package lcdgate.testkit;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import lcdgate.profiles.internal.assembly.Providers;

/** Providers in a plain map, in place of the service registry. */
final class NamedProviders<T> implements Providers<T> {
  private final Map<String, T> providers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  void put(T provider, String... names) {
    for (String name : names) {
      providers.put(name, provider);
    }
  }

  @Override
  public Optional<T> find(String name) {
    return Optional.ofNullable(providers.get(name));
  }

  @Override
  public Map<String, String> seen() {
    return providers.keySet().stream()
        .collect(Collectors.toMap(name -> name, name -> "the test kit"));
  }
}
