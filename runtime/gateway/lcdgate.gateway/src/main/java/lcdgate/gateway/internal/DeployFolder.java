package lcdgate.gateway.internal;

import java.io.File;
import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import lcdgate.launcher.Launcher;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.startlevel.FrameworkStartLevel;

/**
 * Logs what comes and goes in {@code deploy/}, and starts File Install, which does the installing,
 * once there is a jar. Most gateways never have one.
 */
final class DeployFolder {
  private static final Logger LOG = System.getLogger("lcdgate.gateway");

  private final File folder;
  private final Launcher launcher;
  private final BundleContext context;
  private final Map<File, Long> reported = new HashMap<>();
  private Map<File, Long> previous = Map.of();
  private boolean needed;
  private boolean started;

  DeployFolder(Launcher launcher, BundleContext context) {
    this.launcher = launcher;
    this.folder = launcher.deploy().toFile();
    this.context = context;
    // A jar that was deleted while the gateway was down must still be uninstalled.
    String deployed = folder.toURI().normalize().toString();
    for (Bundle bundle : context.getBundles()) {
      needed |= bundle.getLocation().startsWith(deployed);
    }
  }

  /** A file is reported once it is the same in two polls, so not while it is being copied. */
  void poll() {
    Map<File, Long> stamps = new HashMap<>();
    for (File file : Objects.requireNonNullElse(folder.listFiles(), new File[0])) {
      Long stamp = 31 * file.lastModified() + file.length();
      stamps.put(file, stamp);
      needed |= isJar(file);
      if (stamp.equals(previous.get(file)) && !stamp.equals(reported.put(file, stamp))) {
        report(file);
      }
    }
    for (File file : previous.keySet()) {
      if (!stamps.containsKey(file) && reported.remove(file) != null && isJar(file)) {
        LOG.log(Level.INFO, file + " is gone; undeploying it");
      }
    }
    previous = stamps;
    if (needed && !started && hasReachedTheLastLevel()) {
      startInstaller();
    }
  }

  /** File Install is in that start level, and cannot be started before it. */
  private boolean hasReachedTheLastLevel() {
    FrameworkStartLevel levels = context.getBundle(0).adapt(FrameworkStartLevel.class);
    return levels.getStartLevel() >= levels.getInitialBundleStartLevel();
  }

  private static boolean isJar(File file) {
    return file.getName().toLowerCase(Locale.ROOT).endsWith(".jar") && !file.isHidden();
  }

  private void report(File file) {
    if (FileName.isConfiguration(file.getName())) {
      LOG.log(Level.WARNING, file + " is ignored: it belongs in " + launcher.etc());
    } else if (isJar(file)) {
      try (JarFile jar = new JarFile(file, false)) {
        Attributes headers =
            Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new).getMainAttributes();
        String name = headers.getValue(Constants.BUNDLE_SYMBOLICNAME);
        if (name == null) {
          LOG.log(Level.WARNING, file + " is no OSGi bundle: it has no Bundle-SymbolicName");
        } else {
          String version = Objects.toString(headers.getValue(Constants.BUNDLE_VERSION), "0.0.0");
          LOG.log(Level.INFO, file + ": deploying " + name.split(";", 2)[0] + " " + version);
        }
      } catch (IOException e) {
        LOG.log(Level.WARNING, file + " is ignored, as it cannot be read as a jar", e);
      }
    }
  }

  private void startInstaller() {
    started = true;
    for (Bundle bundle : context.getBundles()) {
      if ("org.apache.felix.fileinstall".equals(bundle.getSymbolicName())) {
        try {
          bundle.start(Bundle.START_TRANSIENT);
        } catch (BundleException e) {
          LOG.log(Level.ERROR, "cannot watch " + folder, e);
        }
      }
    }
  }
}
