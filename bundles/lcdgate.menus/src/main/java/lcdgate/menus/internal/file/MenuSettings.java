package lcdgate.menus.internal.file;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lcdgate.api.config.Settings;
import lcdgate.support.config.DeclaredKeys;
import lcdgate.support.values.FieldParser;

/**
 * One {@code lcdgate.menu} configuration.
 *
 * @param parser has read all its fields
 */
public record MenuSettings(
    List<String> displays,
    Optional<String> title,
    Duration timeout,
    List<ItemSettings> items,
    FieldParser parser) {
  public static final String PID = "lcdgate.menu";

  /** Leaves what is wrong in {@code settings}. */
  public static MenuSettings read(Settings settings) {
    settings.require("display");
    List<String> displays =
        settings.list("display").stream()
            .map(id -> id.toLowerCase(Locale.ROOT))
            .distinct()
            .toList();
    DeclaredKeys keys = new DeclaredKeys(MenuKeys.class, settings);
    Duration timeout = keys.duration("timeout", Duration.ofSeconds(1), Duration.ofHours(1));
    FieldParser parser = FieldParser.of(settings);
    Optional<String> title = settings.parse("title", ItemReader::limited);
    List<ItemSettings> items = new ItemReader(settings, parser).read(keys.flag("builtins"));
    settings.rejectUnknownKeys();
    return new MenuSettings(displays, title, timeout, items, parser);
  }
}
