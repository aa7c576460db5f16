package lcdgate.gateway.internal;

import java.io.File;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;

/** Starts File Install once {@code deploy/} gives it something to do. Most gateways never do. */
final class DeployFolder {
  private static final Logger LOG = System.getLogger("lcdgate.gateway");

  private final File folder;
  private final BundleContext context;
  private final LastLevel lastLevel;
  private boolean needed;
  private boolean started;
  private Set<String> reported = Set.of();

  DeployFolder(Path folder, BundleContext context, LastLevel lastLevel) {
    this.lastLevel = lastLevel;
    this.folder = folder.toFile();
    this.context = context;
    // A jar that was deleted while the gateway was down must still be uninstalled.
    String deployed = this.folder.toURI().normalize().toString();
    for (Bundle bundle : context.getBundles()) {
      needed |= bundle.getLocation().startsWith(deployed);
    }
  }

  /** Changes when a file comes or goes. */
  long glance() {
    return folder.lastModified();
  }

  synchronized void look() {
    Set<String> misplaced = new HashSet<>();
    for (String name : Objects.requireNonNullElse(folder.list(), new String[0])) {
      needed |= name.toLowerCase(Locale.ROOT).endsWith(".jar");
      if (FileName.isConfiguration(name) && misplaced.add(name) && !reported.contains(name)) {
        LOG.log(
            Level.WARNING,
            new File(folder, name)
                + " is ignored: it belongs in "
                + context.getProperty("lcdgate.gateway.etc"));
      }
    }
    reported = misplaced;
    if (needed && !started && context.getBundle(0).getState() == Bundle.ACTIVE) {
      startInstaller();
    }
  }

  private void startInstaller() {
    started = true;
    lastLevel.start();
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
