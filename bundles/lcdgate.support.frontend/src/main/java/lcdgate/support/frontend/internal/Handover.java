package lcdgate.support.frontend.internal;

import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/**
 * Carries the screens from one noticeboard to the next, while this bundle is stopped or refreshed.
 *
 * <p>They wait as text in a service of the system bundle. That lasts exactly as long as the
 * framework, so nothing returns after a restart. It needs no disk, and holds no class of a bundle.
 */
final class Handover {
  private static final String PROPERTY = "lcdgate.handover";

  private final Bundle framework;

  Handover(BundleContext context) {
    framework = context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION);
  }

  /** Does nothing while the framework stops. */
  @SuppressWarnings("JdkObsolete") // The framework takes a Dictionary.
  void leave(List<Notice> notices) {
    if (framework.getState() == Bundle.STOPPING) {
      return;
    }
    String text = String.join("\n", notices.stream().map(Notice::toLine).toList());
    Optional<AtomicReference<String>> holder = holder();
    if (holder.isPresent()) {
      holder.get().set(text);
    } else {
      framework
          .getBundleContext()
          .registerService(
              AtomicReference.class.getName(),
              new AtomicReference<>(text),
              new Hashtable<>(Map.of(PROPERTY, "screens")));
    }
  }

  /** Empty unless an earlier noticeboard left its screens. */
  Optional<List<Notice>> take() {
    return holder()
        .map(holder -> holder.getAndSet(null))
        .map(text -> text.lines().map(Notice::fromLine).toList());
  }

  @SuppressWarnings("unchecked") // Only leave registers a service with this property.
  private Optional<AtomicReference<String>> holder() {
    BundleContext system = framework.getBundleContext();
    try {
      ServiceReference<?>[] found =
          system.getServiceReferences(
              AtomicReference.class.getName(), "(" + PROPERTY + "=screens)");
      return found == null
          ? Optional.empty()
          : Optional.ofNullable((AtomicReference<String>) system.getService(found[0]));
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException("the filter is a constant", e);
    }
  }
}
