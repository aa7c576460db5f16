package lcdgate.profiles.internal.assembly;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import lcdgate.api.config.Names;
import lcdgate.api.config.Settings;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.util.tracker.ServiceTracker;
import org.osgi.util.tracker.ServiceTrackerCustomizer;

/** Providers from the service registry. None is loaded until a display needs it. */
public final class ServiceProviders<T>
    implements Providers<T>, ServiceTrackerCustomizer<T, ServiceReference<T>>, AutoCloseable {
  private final BundleContext context;
  private final String property;
  private final Runnable arrived;
  private final Runnable leaving;
  private final ServiceTracker<T, ServiceReference<T>> tracker;
  private final Set<ServiceReference<T>> present = ConcurrentHashMap.newKeySet();
  private final Map<ServiceReference<T>, T> loaded = new ConcurrentHashMap<>();
  private final Map<String, String> seen = new ConcurrentHashMap<>();

  /**
   * Starts to track at {@link #open}.
   *
   * @param leaving must return only when nothing uses a provider that {@link #find} no longer gives
   */
  public ServiceProviders(
      BundleContext context, Class<T> type, String property, Runnable arrived, Runnable leaving) {
    this.context = context;
    this.property = property;
    this.arrived = arrived;
    this.leaving = leaving;
    this.tracker = new ServiceTracker<>(context, type, this);
  }

  public void open() {
    tracker.open();
  }

  @Override
  public void close() {
    tracker.close();
  }

  @Override
  public Optional<T> find(String name) {
    return present.stream()
        .filter(reference -> Names.find(name, names(reference)).isPresent())
        .sorted(Comparator.reverseOrder())
        .flatMap(reference -> load(reference).stream())
        .findFirst();
  }

  @Override
  public Map<String, String> seen() {
    return new TreeMap<>(seen);
  }

  @Override
  public ServiceReference<T> addingService(ServiceReference<T> reference) {
    present.add(reference);
    modifiedService(reference, reference);
    return reference;
  }

  @Override
  public void modifiedService(ServiceReference<T> reference, ServiceReference<T> same) {
    Bundle bundle = reference.getBundle();
    names(reference)
        .forEach(
            name ->
                seen.put(
                    name, bundle == null ? "" : Objects.toString(bundle.getSymbolicName(), "")));
    arrived.run();
  }

  @Override
  public void removedService(ServiceReference<T> reference, ServiceReference<T> same) {
    present.remove(reference);
    leaving.run();
    if (loaded.remove(reference) != null) {
      context.ungetService(reference);
    }
  }

  private Optional<T> load(ServiceReference<T> reference) {
    T provider = loaded.get(reference);
    if (provider == null) {
      provider = context.getService(reference);
      if (provider != null) {
        loaded.put(reference, provider);
      }
    }
    return Optional.ofNullable(provider);
  }

  private List<String> names(ServiceReference<T> reference) {
    Object names = reference.getProperty(property);
    return names == null ? List.of() : Settings.of(Map.of("names", names)).list("names");
  }
}
