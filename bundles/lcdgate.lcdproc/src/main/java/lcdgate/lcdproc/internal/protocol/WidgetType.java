package lcdgate.lcdproc.internal.protocol;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import lcdgate.lcdproc.internal.drawing.CellArea;
import lcdgate.lcdproc.internal.drawing.Shape;

/** The eight types of widget, and how each reads the values of {@code widget_set}. */
public enum WidgetType {
  STRING(3, 2),
  TITLE(1, 0),
  HBAR(3, 2),
  VBAR(3, 2),
  ICON(3, 2),
  SCROLLER(7, 4),
  FRAME(8, 6),
  NUM(2, 1);

  private static final Map<String, String> ICONS =
      Map.ofEntries(
          Map.entry("BLOCK_FILLED", "block"),
          Map.entry("HEART_OPEN", "heart-open"),
          Map.entry("HEART_FILLED", "heart"),
          Map.entry("ARROW_UP", "arrow-up"),
          Map.entry("ARROW_DOWN", "arrow-down"),
          Map.entry("ARROW_LEFT", "arrow-left"),
          Map.entry("ARROW_RIGHT", "arrow-right"),
          Map.entry("CHECKBOX_OFF", "checkbox-off"),
          Map.entry("CHECKBOX_ON", "checkbox-on"),
          Map.entry("CHECKBOX_GRAY", "checkbox-gray"),
          Map.entry("SELECTOR_AT_LEFT", "selector-left"),
          Map.entry("SELECTOR_AT_RIGHT", "selector-right"),
          Map.entry("ELLIPSIS", "ellipsis"),
          Map.entry("STOP", "stop"),
          Map.entry("PAUSE", "pause"),
          Map.entry("PLAY", "play"),
          Map.entry("PLAYR", "play-reverse"),
          Map.entry("FF", "fast-forward"),
          Map.entry("FR", "rewind"),
          Map.entry("NEXT", "next"),
          Map.entry("PREV", "previous"),
          Map.entry("REC", "record"));

  private final int values;
  private final int coordinates;

  WidgetType(int values, int coordinates) {
    this.values = values;
    this.coordinates = coordinates;
  }

  public static WidgetType named(String word) {
    return Arrays.stream(values())
        .filter(type -> type.name().toLowerCase(Locale.ROOT).equals(word))
        .findFirst()
        .orElseThrow(() -> new Refusal("Invalid widget type"));
  }

  public Shape read(List<String> words, UnaryOperator<String> decoder) {
    Refusal.unless(words.size() == values, "Wrong number of arguments");
    int[] at = new int[coordinates];
    for (int i = 0; i < coordinates; i++) {
      Refusal.unless(Words.startsWithDigit(words.get(i)), "Invalid coordinates");
      at[i] = Words.number(words.get(i));
    }
    String value = words.get(coordinates);
    String last = words.get(values - 1);
    return switch (this) {
      case STRING -> new Shape.Label(at[0], at[1], decoder.apply(value));
      case TITLE -> new Shape.Title(decoder.apply(value));
      case HBAR -> new Shape.HorizontalBar(at[0], at[1], Words.number(value));
      case VBAR -> new Shape.VerticalBar(at[0], at[1], Words.number(value));
      case ICON ->
          new Shape.Icon(
              at[0],
              at[1],
              Refusal.unlessFound(ICONS.get(value.toUpperCase(Locale.ROOT)), "Invalid icon name"));
      case SCROLLER ->
          new Shape.Scroller(
              area(at), direction(value, "hvm"), Words.number(words.get(5)), decoder.apply(last));
      case FRAME ->
          new Shape.Frame(area(at), at[4], at[5], direction(value, "hv"), Words.number(last));
      case NUM -> {
        Refusal.unless(Words.startsWithDigit(value), "Invalid number");
        yield new Shape.BigDigit(at[0], Words.number(value));
      }
    };
  }

  private static CellArea area(int[] at) {
    return new CellArea(at[0], at[1], at[2], at[3]);
  }

  private static char direction(String word, String letters) {
    Refusal.unless(!word.isEmpty() && letters.indexOf(word.charAt(0)) >= 0, "Invalid direction");
    return word.charAt(0);
  }
}
