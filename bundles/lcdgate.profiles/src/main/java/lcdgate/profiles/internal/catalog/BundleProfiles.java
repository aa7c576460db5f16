package lcdgate.profiles.internal.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import lcdgate.api.config.Settings;
import lcdgate.api.config.TextFile;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.util.tracker.BundleTracker;

/** Takes the profiles that active bundles hold in {@code LCDGATE-INF/modules/NAME.cfg}. */
public final class BundleProfiles extends BundleTracker<Catalog.Source> {
  private static final String FOLDER = "LCDGATE-INF/modules/";
  private static final String ENDING = ".cfg";

  private final Catalog catalog;
  private final Runnable changed;
  private final Bundle own;

  public BundleProfiles(BundleContext context, Catalog catalog, Runnable changed) {
    super(context, Bundle.STARTING | Bundle.ACTIVE, null);
    this.catalog = catalog;
    this.changed = changed;
    this.own = context.getBundle();
  }

  @Override
  public Catalog.@Nullable Source addingBundle(Bundle bundle, @Nullable BundleEvent event) {
    Enumeration<String> paths = bundle.getEntryPaths(FOLDER);
    if (paths == null) {
      return null;
    }
    List<Profile> profiles =
        Collections.list(paths).stream()
            .filter(path -> path.endsWith(ENDING))
            .map(path -> read(bundle, path))
            .toList();
    profiles.forEach(profile -> Catalog.logProblems(profile.origin(), profile.problems()));
    // A user's bundle replaces a built-in profile, whichever was installed first.
    String name = String.valueOf(bundle.getSymbolicName());
    boolean builtIn = bundle.equals(own) || BuiltInModules.isBuiltIn(name);
    Catalog.Source source =
        new Catalog.Source(
            builtIn ? -1 : bundle.getBundleId(), Long.toString(bundle.getBundleId()));
    catalog.put(source, profiles);
    changed.run();
    return source;
  }

  @Override
  public void removedBundle(Bundle bundle, @Nullable BundleEvent event, Catalog.Source source) {
    // This bundle's displays are about to close, and must not first be found to lack their modules.
    if (!bundle.equals(own)) {
      catalog.remove(source);
      changed.run();
    }
  }

  private static Profile read(Bundle bundle, String path) {
    String name = path.substring(path.lastIndexOf('/') + 1, path.length() - ENDING.length());
    String origin = name + ENDING + " of " + bundle.getSymbolicName();
    try (InputStream in = bundle.getEntry(path).openStream()) {
      byte[] bytes = in.readNBytes(TextFile.MAX_SETTINGS_BYTES + 1);
      if (bytes.length > TextFile.MAX_SETTINGS_BYTES) {
        throw new IOException(
            "it is larger than the limit of " + TextFile.MAX_SETTINGS_BYTES + " bytes");
      }
      return Profile.parse(name, origin, TextFile.decode(bytes));
    } catch (IOException e) {
      return Profile.read(
          name,
          origin,
          Settings.of(Map.of(Settings.UNREADABLE, "cannot be read: " + e.getMessage())));
    }
  }
}
