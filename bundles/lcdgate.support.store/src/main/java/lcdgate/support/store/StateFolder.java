package lcdgate.support.store;

import java.nio.file.Path;
import org.osgi.framework.BundleContext;

/** Finds the folder for state that must outlive a restart and an update of its bundle. */
public final class StateFolder {
  private StateFolder() {}

  /** The folder may not exist yet. All bundles share it, so each picks file names of its own. */
  public static Path of(BundleContext context) {
    String data = context.getProperty("lcdgate.data");
    if (data != null && !data.isEmpty()) {
      return Path.of(data, "state");
    }
    // A bundle's own area is the last choice, because it goes when the bundle is uninstalled.
    String karaf = context.getProperty("karaf.data");
    return karaf != null ? Path.of(karaf, "lcdgate") : context.getDataFile("state").toPath();
  }
}
