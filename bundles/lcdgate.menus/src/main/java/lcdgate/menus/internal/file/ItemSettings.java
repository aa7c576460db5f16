package lcdgate.menus.internal.file;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lcdgate.support.values.Field;
import lcdgate.support.values.Row;

/**
 * One item of a menu's configuration.
 *
 * @param key such as {@code item.2.1}
 * @param value what is shown beside the label
 */
public record ItemSettings(
    String key, Row label, Optional<Row> value, Optional<Pin> pin, Action action) {
  /** What enter does on an item. */
  public sealed interface Action {}

  /** Nothing: the item is only to be read. */
  public record Show() implements Action {}

  public record Submenu(List<ItemSettings> items) implements Action {}

  /** Lets the operator choose a value, and writes that. */
  public record Edit(Choices choices, Target target) implements Action {}

  /** Asks, and then writes a fixed value. */
  public record Send(String code, Target target) implements Action {}

  public enum BuiltIn implements Action {
    DISPLAY,
    ALARMS
  }

  /** This item and all within it. */
  public Stream<ItemSettings> withDescendants() {
    List<ItemSettings> items = action instanceof Submenu menu ? menu.items() : List.of();
    return Stream.concat(Stream.of(this), items.stream().flatMap(ItemSettings::withDescendants));
  }

  /** The fields that have to be read. One that is only written to is not among them. */
  public Stream<Field> shownFields() {
    return Stream.concat(Stream.of(label), value.stream()).flatMap(row -> row.fields().stream());
  }
}
