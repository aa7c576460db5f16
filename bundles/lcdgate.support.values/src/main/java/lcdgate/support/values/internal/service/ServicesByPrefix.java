package lcdgate.support.values.internal.service;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lcdgate.api.source.ValueSource;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/**
 * The registered sources, or writers. A service is got only when it is first called, so a bundle
 * whose prefix no field uses loads no class. Thread-safe.
 */
final class ServicesByPrefix<T> {
  private final BundleContext context;
  private final Function<Supplier<T>, T> lazy;
  private final Map<ServiceReference<T>, T> proxies = new HashMap<>();
  private final Set<ServiceReference<T>> got = new HashSet<>();

  /** {@code lazy} makes a stand-in that hands each call to the supplier's service. */
  ServicesByPrefix(BundleContext context, Function<Supplier<T>, T> lazy) {
    this.context = context;
    this.lazy = lazy;
  }

  /** Adds a service. For one that is here already it does nothing. */
  synchronized void add(ServiceReference<T> reference) {
    proxies.computeIfAbsent(reference, unused -> lazy.apply(() -> get(reference)));
  }

  synchronized void remove(ServiceReference<T> reference) {
    proxies.remove(reference);
    got.remove(reference);
  }

  /** Of two with one prefix, the higher ranking wins, and then the older. */
  synchronized Map<String, T> best() {
    Map<String, T> best = new HashMap<>();
    proxies.entrySet().stream()
        .sorted(Map.Entry.comparingByKey())
        .forEach(
            each -> prefixes(each.getKey()).forEach(prefix -> best.put(prefix, each.getValue())));
    return best;
  }

  /** Lets go of the services that were got. */
  void release() {
    Set<ServiceReference<T>> held;
    synchronized (this) {
      held = Set.copyOf(got);
      got.clear();
    }
    held.forEach(context::ungetService);
  }

  /** The framework counts each use. Only the first is kept, which keeps the service active. */
  private T get(ServiceReference<T> reference) {
    T service = context.getService(reference);
    if (service == null) {
      throw new IllegalStateException("its service has gone, or failed to start");
    } else if (!isFirstUse(reference)) {
      context.ungetService(reference);
    }
    return service;
  }

  private synchronized boolean isFirstUse(ServiceReference<T> reference) {
    return proxies.containsKey(reference) && got.add(reference);
  }

  private static Stream<String> prefixes(ServiceReference<?> reference) {
    Object value = reference.getProperty(ValueSource.PREFIX);
    Stream<?> words =
        value instanceof String[] several ? Stream.of(several) : Stream.ofNullable(value);
    return words.map(word -> word.toString().strip().toLowerCase(Locale.ROOT));
  }
}
