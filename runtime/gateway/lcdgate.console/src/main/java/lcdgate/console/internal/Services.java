package lcdgate.console.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.apache.felix.service.command.CommandProcessor;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;

/** Looks services up at each use, since any of their bundles may have been stopped meanwhile. */
final class Services {
  private Services() {}

  static <S> Optional<S> find(BundleContext context, Class<S> type) {
    return Optional.ofNullable(context.getServiceReference(type)).map(context::getService);
  }

  /** Starts Gogo, which stays unloaded until somebody asks for a shell. */
  static synchronized CommandProcessor gogo(BundleContext context) {
    for (String part : List.of("runtime", "command", "shell")) {
      for (Bundle bundle : context.getBundles()) {
        if (("org.apache.felix.gogo." + part).equals(bundle.getSymbolicName())
            && bundle.getState() != Bundle.ACTIVE) {
          start(bundle, part.equals("runtime"));
        }
      }
    }
    return find(context, CommandProcessor.class)
        .orElseThrow(() -> new IllegalStateException("the Gogo shell is not installed"));
  }

  private static void start(Bundle bundle, boolean isRuntime) {
    if (isRuntime) {
      // A command that stops Gogo leaves Gogo's stream here, and Gogo then refuses to start.
      System.setOut(
          new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8));
    }
    try {
      bundle.start(Bundle.START_TRANSIENT);
    } catch (BundleException e) {
      throw new IllegalStateException("the Gogo shell does not start: " + e.getMessage(), e);
    }
  }
}
