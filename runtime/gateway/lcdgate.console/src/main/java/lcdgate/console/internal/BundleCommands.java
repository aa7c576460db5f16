package lcdgate.console.internal;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Makes Felix's life-cycle commands fit for scripts. Its own return a failure as text, take file
 * names from the gateway's directory, and do not wait for a refresh.
 */
final class BundleCommands {
  private static final long REFRESH_SECONDS = 20;

  private final BundleContext context;

  BundleCommands(BundleContext context) {
    this.context = context;
  }

  void addTo(CommandSession session) {
    for (String name : List.of("install", "start", "stop", "update", "uninstall", "refresh")) {
      Function strict = (caller, arguments) -> run(name, caller, arguments);
      session.put(name, strict);
    }
  }

  private @Nullable Object run(String name, CommandSession session, List<Object> given)
      throws Exception {
    if (name.equals("refresh") && given.isEmpty()) {
      refresh(null); // Gogo's own throws a NullPointerException without arguments
      return null;
    }
    List<Object> arguments = new ArrayList<>();
    for (Object argument : given) {
      arguments.add(
          argument instanceof CharSequence word ? resolve(word.toString(), session) : argument);
    }
    if (!(session.get("felix:" + name) instanceof Function command)) {
      throw new IllegalStateException("Command not found: " + name);
    }
    String result = Objects.toString(command.execute(session, arguments), "").strip();
    if (name.equals("install") && result.matches("Bundle IDs?: [\\d, ]+")) {
      if (result.split(",", -1).length < given.size()) {
        throw new IllegalStateException(
            "not all could be installed; the others have the " + result);
      }
      return result;
    } else if (!result.isEmpty()) {
      throw new IllegalStateException(result.replaceAll("(?m)^(?:\\w+\\.)+\\w+Exception: ", ""));
    } else if (name.equals("refresh")) {
      refresh(List.of()); // they are done in order, so this ends after the one that was asked for
    }
    return null;
  }

  /** Checks an id, and spells a file as the launcher does, so that one jar has one location. */
  private String resolve(String word, CommandSession session) throws IOException {
    if (word.matches("\\d{1,18}") && context.getBundle(Long.parseLong(word)) == null) {
      throw new IllegalArgumentException("there is no bundle " + word + "; 'lb' lists them");
    } else if (!word.startsWith("file:") && (word.contains(":") || !word.endsWith(".jar"))) {
      return word;
    }
    String name = word.replaceFirst("^file:(//(?=/))?", "");
    Path file = session.currentDir().resolve(name);
    if (!Files.exists(file) && name.contains("%")) {
      file =
          session
              .currentDir()
              .resolve(URLDecoder.decode(name.replace("+", "%2B"), StandardCharsets.UTF_8));
    }
    return file.toRealPath().toFile().toURI().toString();
  }

  /** Null stands for every bundle that was updated or uninstalled. */
  private void refresh(@Nullable List<Bundle> bundles) throws InterruptedException {
    CountDownLatch done = new CountDownLatch(1);
    context
        .getBundle(0)
        .adapt(FrameworkWiring.class)
        .refreshBundles(bundles, event -> done.countDown());
    if (!done.await(REFRESH_SECONDS, TimeUnit.SECONDS)) {
      throw new IllegalStateException(
          "the refresh is still running after " + REFRESH_SECONDS + " s");
    }
  }
}
