package lcdgate.gateway.internal;

import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.startlevel.FrameworkStartLevel;
import org.osgi.service.cm.ConfigurationAdmin;

/**
 * The start level of the front ends, which the launcher leaves out until there is a use for them.
 */
final class LastLevel {
  private static final Logger LOG = System.getLogger("lcdgate.gateway");
  private static final long PATIENCE_SECONDS = 20;
  private static final String NOT_FOR_PROFILES =
      "(!(|(service.factoryPid="
          + FileName.DISPLAY
          + ")(service.factoryPid="
          + FileName.MODULE
          + ")))";

  private final FrameworkStartLevel levels;
  private final Supplier<@Nullable ConfigurationAdmin> admin;

  LastLevel(BundleContext context, Supplier<@Nullable ConfigurationAdmin> admin) {
    this.levels = context.getBundle(0).adapt(FrameworkStartLevel.class);
    this.admin = admin;
  }

  void startIfConfigured() {
    try {
      ConfigurationAdmin current = admin.get();
      if (current != null && current.listConfigurations(NOT_FOR_PROFILES) != null) {
        start();
      }
    } catch (IOException | InvalidSyntaxException e) {
      start();
    }
  }

  /** Returns once its bundles have started. */
  synchronized void start() {
    int last = levels.getInitialBundleStartLevel();
    if (levels.getStartLevel() >= last || levels.getBundle().getState() == Bundle.STOPPING) {
      return;
    }
    CountDownLatch reached = new CountDownLatch(1);
    levels.setStartLevel(last, event -> reached.countDown());
    try {
      if (!reached.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        LOG.log(Level.WARNING, "a bundle is slow to start");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
