package lcdgate.launcher.internal;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;

import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.SynchronousBundleListener;

/**
 * A list, outside the bundle cache, of where the user's own bundles came from. It tells which of
 * them a damaged cache has lost.
 */
final class UserBundles implements SynchronousBundleListener {
  private static final Logger LOG = System.getLogger("lcdgate.launcher");

  private final Path file;
  private final BundleContext context;
  private final Release release;
  private List<String> listed;

  UserBundles(Path file, BundleContext context, Release release) {
    this.file = file;
    this.context = context;
    this.release = release;
    try {
      listed = Files.readAllLines(file);
    } catch (IOException noneYet) {
      listed = List.of();
    }
  }

  /** The listed locations that the framework does not have. */
  synchronized List<String> lost() {
    List<String> lost = new ArrayList<>(listed);
    lost.removeAll(installed());
    return lost;
  }

  /** Keeps the list up to date from now on. */
  void follow() {
    context.addBundleListener(this);
    write();
  }

  @Override
  public void bundleChanged(BundleEvent event) {
    if (event.getType() == BundleEvent.INSTALLED || event.getType() == BundleEvent.UNINSTALLED) {
      write();
    }
  }

  private synchronized void write() {
    List<String> locations = installed();
    if (locations.equals(listed)) {
      return;
    }
    try {
      Path draft = file.resolveSibling(file.getFileName() + ".draft");
      Files.write(draft, locations, CREATE, TRUNCATE_EXISTING, SYNC);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      listed = locations;
    } catch (IOException e) {
      LOG.log(Level.WARNING, "cannot write " + file, e);
    }
  }

  private List<String> installed() {
    List<String> locations = new ArrayList<>();
    for (Bundle bundle : context.getBundles()) {
      if (bundle.getBundleId() != 0 && !release.holds(bundle.getLocation())) {
        locations.add(bundle.getLocation());
      }
    }
    return locations;
  }
}
