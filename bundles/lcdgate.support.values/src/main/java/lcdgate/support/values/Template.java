package lcdgate.support.values;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import lcdgate.api.content.Widget;

/** The rows of a page from the top; one that was not given has no parts. */
public record Template(List<List<RowPart>> rows) {
  public List<Field> fields() {
    return rows.stream().flatMap(TemplateParser::fields).toList();
  }

  /**
   * The page with the values of this moment.
   *
   * @param history the past values of a field that is drawn as a graph
   * @param columns where the glass cuts a row
   */
  public Widget fill(Readings readings, Function<Field, List<Double>> history, int columns) {
    List<Widget> placed = new ArrayList<>();
    for (int y = 0; y < rows.size(); y++) {
      if (!rows.get(y).isEmpty()) {
        Widget row = RowBuilder.row(rows.get(y), readings, history, columns);
        placed.add(new Widget.Box(0, y, 0, height(y), row));
      }
    }
    return new Widget.Layers(placed);
  }

  /** Big digits and graphs reach down to the next row that was given; 0 is the glass's bottom. */
  private int height(int y) {
    if (TemplateParser.fields(rows.get(y)).noneMatch(field -> field.style().form().isTall())) {
      return 1;
    }
    for (int next = y + 1; next < rows.size(); next++) {
      if (!rows.get(next).isEmpty()) {
        return next - y;
      }
    }
    return 0;
  }
}
