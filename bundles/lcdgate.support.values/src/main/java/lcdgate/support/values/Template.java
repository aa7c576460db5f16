package lcdgate.support.values;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import lcdgate.api.Geometry;
import lcdgate.api.config.Settings;
import lcdgate.api.content.Widget;
import org.jspecify.annotations.Nullable;

/** The rows of a page or an alarm from the top; one that was not given has no parts. */
public record Template(List<Row> rows) {
  private static final int MAX_ROWS = 8;
  private static final int MAX_FIELDS = 64;
  private static final List<String> ROW_KEYS =
      IntStream.rangeClosed(1, MAX_ROWS).mapToObj(number -> "row." + number).toList();

  /** Reads {@code row.1} to {@code row.8}, and leaves what is wrong in the settings. */
  public static Template read(Settings settings, FieldParser parser) {
    List<Row> rows = new ArrayList<>();
    for (String key : ROW_KEYS) {
      try {
        rows.add(parser.row(settings.text(key).orElse("")));
      } catch (IllegalArgumentException e) {
        settings.problem(key, String.valueOf(e.getMessage()));
      }
    }
    for (String key : settings.keys("row.")) {
      if (!ROW_KEYS.contains(key) && key.matches("row\\.\\d{1,9}") && settings.has(key)) {
        settings.problem(key, "rows are row.1 to row." + MAX_ROWS);
      }
    }
    long fields =
        rows.stream()
            .flatMap(row -> row.parts().stream())
            .filter(part -> !(part instanceof RowPart.Literal))
            .count();
    if (fields > MAX_FIELDS) {
      settings.problem("row", fields + " fields are past the limit of " + MAX_FIELDS + " a page");
    }
    return new Template(List.copyOf(rows));
  }

  /** Whether the settings have any row, sound or not. */
  public static boolean isGiven(Settings settings) {
    return ROW_KEYS.stream().anyMatch(settings::has);
  }

  public List<Field> fields() {
    return rows.stream().flatMap(row -> row.fields().stream()).toList();
  }

  /** Where this glass cuts a row, as far as a template must know. */
  public static int columnsOf(@Nullable Geometry glass) {
    // On segments a point takes no cell, and the display itself guards numbers at its edge.
    return glass == null || glass.kind() == Geometry.Kind.SEGMENTS
        ? Integer.MAX_VALUE
        : glass.columns();
  }

  /**
   * The rows with the values of this moment.
   *
   * @param history the past values of a field that is drawn as a graph
   * @param columns where the glass cuts a row
   */
  public Widget fill(Readings readings, Function<Field, List<Double>> history, int columns) {
    List<Widget> placed = new ArrayList<>();
    for (int y = 0; y < rows.size(); y++) {
      if (!rows.get(y).parts().isEmpty()) {
        Widget row = RowBuilder.row(rows.get(y).parts(), readings, history, columns);
        placed.add(new Widget.Box(0, y, 0, height(y), row));
      }
    }
    return new Widget.Layers(placed);
  }

  /**
   * Big digits, graphs and QR codes reach down to the next row that was given; 0 is the glass's
   * bottom.
   */
  private int height(int y) {
    if (rows.get(y).fields().stream().noneMatch(field -> field.style().form().isTall())) {
      return 1;
    }
    for (int next = y + 1; next < rows.size(); next++) {
      if (!rows.get(next).parts().isEmpty()) {
        return next - y;
      }
    }
    return 0;
  }
}
