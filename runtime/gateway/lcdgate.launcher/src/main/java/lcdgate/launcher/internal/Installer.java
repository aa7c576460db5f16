package lcdgate.launcher.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.osgi.framework.startlevel.BundleStartLevel;
import org.osgi.framework.startlevel.FrameworkStartLevel;

/** Brings a framework that has not started yet in line with {@code bundle/}. */
final class Installer {
  /** Front ends and users' bundles: the last to start and the first to stop. */
  static final int LAST_LEVEL = 5;

  private static final Logger LOG = System.getLogger("lcdgate.launcher");

  /** Started by the console and the gateway bundle when they are first needed. */
  private static final List<String> ON_DEMAND =
      List.of("org.apache.felix.gogo.", "org.apache.felix.fileinstall");

  /** The prefixes of the jars' names, for start levels 1 to 4. All other jars are in the last. */
  private static final List<List<String>> LEVELS =
      List.of(
          List.of(
              "org.osgi.",
              "org.apache.felix.log",
              "org.apache.felix.configadmin",
              "org.apache.felix.scr",
              "jna",
              "lcdgate.api",
              "lcdgate.spi"),
          List.of("lcdgate.gateway", "lcdgate.linux", "lcdgate.emulator"),
          List.of("lcdgate.transport.", "lcdgate.driver."),
          List.of("lcdgate.core", "lcdgate.profiles", "lcdgate.console"));

  private final BundleContext context;
  private final FrameworkStartLevel levels;

  Installer(BundleContext context) {
    this.context = context;
    levels = context.getBundle().adapt(FrameworkStartLevel.class);
    levels.setInitialBundleStartLevel(LAST_LEVEL);
  }

  /** Installs again, from their files, the user's bundles that the cache has lost. */
  void restore(List<String> locations) {
    for (String location : locations) {
      try {
        if (!location.startsWith("file:")) {
          throw new BundleException("it did not come from a file");
        }
        markStarted(context.installBundle(location));
      } catch (BundleException e) {
        LOG.log(Level.WARNING, "lost from the bundle cache, install it again: " + location, e);
      }
    }
  }

  void add(List<Path> jars) {
    for (Path jar : jars) {
      try {
        markStarted(context.installBundle(Release.location(jar)));
      } catch (BundleException e) {
        LOG.log(Level.WARNING, "cannot install " + jar, e);
      }
    }
  }

  /**
   * Installs, updates and removes what differs from the release that {@code record} describes. A
   * bundle that a user put in the place of a shipped one stays until that one changes.
   */
  void synchronise(Release release, Path record) throws IOException, BundleException {
    Properties before = read(record);
    Properties now = new Properties();
    for (Map.Entry<Path, String> jar : release.checksums().entrySet()) {
      now.setProperty(Release.location(jar.getKey()), jar.getValue());
    }
    List<Bundle> others = new ArrayList<>();
    for (Bundle bundle : context.getBundles()) {
      if (bundle.getBundleId() == 0 || now.containsKey(bundle.getLocation())) {
        continue;
      }
      if (before.containsKey(bundle.getLocation())) {
        bundle.uninstall();
      } else {
        others.add(bundle);
      }
    }
    Map<String, Bundle> byName = new HashMap<>();
    for (Map.Entry<Path, String> jar : release.checksums().entrySet()) {
      String location = Release.location(jar.getKey());
      try {
        Bundle bundle = install(jar.getKey(), !jar.getValue().equals(before.get(location)), others);
        dropOlder(bundle, byName);
      } catch (IOException | BundleException | IllegalArgumentException e) {
        LOG.log(Level.ERROR, "cannot install " + jar.getKey(), e);
        now.setProperty(location, "failed");
      }
    }
    levels.setInitialBundleStartLevel(LAST_LEVEL);
    if (!now.equals(before)) {
      try (OutputStream out = Files.newOutputStream(record)) {
        out.write(format(now));
      }
    }
  }

  private Bundle install(Path jar, boolean changed, List<Bundle> others)
      throws IOException, BundleException {
    String name = jar.getFileName().toString();
    int level = level(name);
    Bundle bundle = context.getBundle(Release.location(jar));
    if (bundle == null || changed) {
      Bundle standIn = standIn(jar, changed, others);
      if (bundle != null) {
        bundle.update();
      } else if (standIn != null) {
        bundle = standIn;
      } else {
        levels.setInitialBundleStartLevel(level);
        bundle = context.installBundle(Release.location(jar));
      }
    }
    BundleStartLevel start = bundle.adapt(BundleStartLevel.class);
    if (start.getStartLevel() != level) {
      start.setStartLevel(level);
    }
    if (startsWithAny(name, ON_DEMAND) == start.isPersistentlyStarted()) {
      if (start.isPersistentlyStarted()) {
        bundle.stop();
      } else {
        markStarted(bundle);
      }
    }
    return bundle;
  }

  /**
   * Finds the user's own build of a shipped bundle. If the shipped jar has changed, and its version
   * is at least as high, the user's build is uninstalled instead.
   */
  private static @Nullable Bundle standIn(Path jar, boolean changed, List<Bundle> others)
      throws IOException, BundleException {
    if (others.isEmpty()) {
      return null;
    }
    String name = Release.header(jar, Constants.BUNDLE_SYMBOLICNAME);
    Version version = Version.parseVersion(Release.header(jar, Constants.BUNDLE_VERSION));
    for (Bundle other : List.copyOf(others)) {
      if (name.equals(other.getSymbolicName())) {
        if (!changed || other.getVersion().compareTo(version) > 0) {
          return other;
        }
        other.uninstall();
        others.remove(other);
      }
    }
    return null;
  }

  /** Two releases of one bundle side by side would both drive the displays. */
  private static void dropOlder(Bundle bundle, Map<String, Bundle> byName) throws BundleException {
    Bundle twin =
        byName.put(Objects.toString(bundle.getSymbolicName(), bundle.getLocation()), bundle);
    if (twin != null && !twin.equals(bundle)) {
      boolean newer = bundle.getVersion().compareTo(twin.getVersion()) > 0;
      Bundle older = newer ? twin : bundle;
      byName.put(bundle.getSymbolicName(), newer ? bundle : twin);
      LOG.log(Level.WARNING, "left out, because there is a newer one: " + older.getLocation());
      older.uninstall();
    }
  }

  private static void markStarted(Bundle bundle) throws BundleException {
    if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
      bundle.start();
    }
  }

  private static int level(String jarName) {
    for (int i = 0; i < LEVELS.size(); i++) {
      if (startsWithAny(jarName, LEVELS.get(i))) {
        return i + 1;
      }
    }
    return LAST_LEVEL;
  }

  private static boolean startsWithAny(String name, List<String> beginnings) {
    for (String beginning : beginnings) {
      if (name.startsWith(beginning)) {
        return true;
      }
    }
    return false;
  }

  /** Not Properties.store, which loads megabytes of time zones and locales to print a date. */
  private static byte[] format(Properties checksums) {
    StringBuilder text = new StringBuilder();
    for (String location : checksums.stringPropertyNames()) {
      text.append(checksums.getProperty(location)).append(' ').append(location).append('\n');
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  private static Properties read(Path record) {
    Properties checksums = new Properties();
    try {
      for (String line : Files.readAllLines(record)) {
        String[] parts = line.split(" ", 2);
        checksums.setProperty(parts[parts.length - 1], parts[0]);
      }
    } catch (IOException e) {
      checksums.clear(); // every jar then counts as changed
    }
    return checksums;
  }
}
