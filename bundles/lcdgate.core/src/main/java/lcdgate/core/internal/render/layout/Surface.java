package lcdgate.core.internal.render.layout;

import java.util.List;
import java.util.stream.IntStream;
import lcdgate.api.content.NumberText;
import lcdgate.api.content.Widget;
import lcdgate.api.graphics.Picture;
import lcdgate.core.internal.render.text.Cell;

/** What differs between the kinds of glass while widgets are laid out. */
public interface Surface {
  /** The cells of a line of text that will get so many columns. */
  List<Cell> line(String text, int room);

  /** The first cells of a line, with dashes for what is left of a number that the cut falls in. */
  default List<Cell> cut(List<Cell> line, int cells) {
    StringBuilder plain = new StringBuilder();
    for (Cell cell : line) {
      char first = cell.text().charAt(0);
      plain.append(Character.isDigit(first) ? '0' : Character.isSurrogate(first) ? '?' : first);
    }
    String kept = NumberText.cut(plain.toString(), cells);
    return IntStream.range(0, kept.length())
        .mapToObj(i -> kept.charAt(i) == plain.charAt(i) ? line.get(i) : Cell.of('-'))
        .toList();
  }

  /** The cell of an icon, or none if the glass shows it elsewhere. */
  List<Cell> icon(String name);

  /** Draws a number as tall as the area, or returns false if that does not fit. */
  boolean bigDigits(Grid grid, Area area, Widget.BigDigits digits);

  void picture(Grid grid, Area area, Picture picture);

  /** Draws a QR code, or returns false if that cannot be done. */
  default boolean qrCode(Grid grid, Area area, String text) {
    return false;
  }

  /** Draws bars and sparklines. */
  Graphs graphs();

  /** Hears of each element and icon that is drawn, by name. */
  default void named(String name) {}

  /** Hears of each line of text that stands still, before it is cut. */
  default void written(Area span, List<Cell> line) {}

  /** Hears of each area whose whole width is in use, however few of its cells are lit now. */
  default void filled(Area area) {}
}
