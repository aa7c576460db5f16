package lcdgate.profiles.internal.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import lcdgate.api.config.Names;
import lcdgate.api.config.Settings;
import lcdgate.api.config.TextFile;

/**
 * Which of lcdgate's bundles has which module's profile, known even while that bundle is absent.
 */
public final class BuiltInModules {
  private static final Map<String, String> MODULES_BY_BUNDLE = read();

  private BuiltInModules() {}

  /** The symbolic name of the bundle that brings this module. */
  public static Optional<String> bundleOf(String module) {
    Settings lists = Settings.of(Map.of());
    lists.addDefaults(MODULES_BY_BUNDLE);
    return MODULES_BY_BUNDLE.keySet().stream()
        .filter(bundle -> Names.find(module, lists.list(bundle)).isPresent())
        .findFirst();
  }

  static boolean isBuiltIn(String bundle) {
    return MODULES_BY_BUNDLE.containsKey(bundle);
  }

  private static Map<String, String> read() {
    try (InputStream in = BuiltInModules.class.getResourceAsStream("built-in-modules.cfg")) {
      return TextFile.entries(
          TextFile.decode(in.readAllBytes()),
          problem -> {
            throw new IllegalStateException(problem);
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
