package lcdgate.console.internal;

import java.lang.reflect.Method;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.felix.service.command.Descriptor;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/**
 * What an {@code lcd:} command says of itself in its {@link Descriptor}, which has the form {@code
 * lcd:clear ID [SCREEN]: removes a screen}.
 */
record Usage(String name, List<String> placeholders, String summary) {
  /** Those of the commands that are installed now, by name. */
  static Collection<Usage> all(BundleContext context) {
    Map<String, Usage> usages = new TreeMap<>();
    for (ServiceReference<?> reference : commandServices(context)) {
      Object commands = context.getService(reference);
      for (Method method : commands == null ? new Method[0] : commands.getClass().getMethods()) {
        Descriptor descriptor = method.getAnnotation(Descriptor.class);
        if (descriptor != null) {
          Usage usage = of("lcd:" + method.getName(), descriptor.value());
          usages.put(usage.name, usage);
        }
      }
      context.ungetService(reference);
    }
    return usages.values();
  }

  private static Usage of(String name, String descriptor) {
    String[] parts = descriptor.split(": ", 2);
    List<String> words = List.of(parts[0].split(" ", -1));
    return parts.length == 2 && words.get(0).startsWith("lcd:")
        ? new Usage(words.get(0), words.subList(1, words.size()), parts[1])
        : new Usage(name, List.of(), descriptor);
  }

  private static ServiceReference<?>[] commandServices(BundleContext context) {
    try {
      ServiceReference<?>[] found =
          context.getAllServiceReferences(null, "(osgi.command.scope=lcd)");
      return found == null ? new ServiceReference<?>[0] : found;
    } catch (InvalidSyntaxException e) {
      throw new AssertionError("the filter is a constant", e);
    }
  }

  /** What may stand as an argument, counted from 0: {@code [N|stop]} gives N and stop. */
  List<String> alternatives(int argument) {
    int last = placeholders.size() - 1;
    if (last < 0 || (argument > last && !placeholders.get(last).contains("..."))) {
      return List.of();
    }
    return List.of(
        placeholders.get(Math.min(argument, last)).replaceAll("[\\[\\].…]", "").split("\\|", -1));
  }
}
