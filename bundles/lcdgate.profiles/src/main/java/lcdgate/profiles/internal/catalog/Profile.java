package lcdgate.profiles.internal.catalog;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lcdgate.api.ModuleProfile;
import lcdgate.api.config.Finding;
import lcdgate.api.config.Settings;
import lcdgate.api.config.TextFile;

/**
 * A module's profile as it was found.
 *
 * @param origin the file or bundle, for messages
 * @param problems what could not be read; such a profile is never used
 */
public record Profile(ModuleProfile module, String origin, List<Finding> problems) {
  /** Reads a profile file. */
  public static Profile parse(String name, String origin, String text) {
    List<Finding> findings = new ArrayList<>();
    Map<String, String> facts =
        TextFile.entries(
            text, line -> findings.add(new Finding("", Finding.Kind.UNREADABLE, line)));
    return of(name, origin, facts, findings);
  }

  /** Takes a {@code lcdgate.module} configuration. */
  public static Profile read(String name, String origin, Settings settings) {
    Map<String, String> facts = new LinkedHashMap<>();
    settings.keys("").forEach(key -> settings.text(key).ifPresent(value -> facts.put(key, value)));
    return of(name, origin, facts, settings.findings());
  }

  private static Profile of(
      String name, String origin, Map<String, String> facts, List<Finding> unreadable) {
    Settings settings = Settings.of(facts);
    unreadable.forEach(settings::add);
    settings.require("controller");
    return new Profile(
        new ModuleProfile(name.toUpperCase(Locale.ROOT), facts), origin, settings.findings());
  }

  public List<String> transports() {
    return Settings.of(module.facts()).list("transports");
  }
}
