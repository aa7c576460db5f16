package lcdgate.core.internal.render.layout;

import lcdgate.api.content.Align;

/**
 * The cells that a widget is given, and the part of them that can be seen. Immutable.
 *
 * @param left the first visible column; {@code right} is the one after the last
 * @param top the first visible row; {@code bottom} is the one after the last
 */
public record Area(int x, int y, int columns, int rows, int left, int top, int right, int bottom) {
  static Area of(int columns, int rows) {
    return new Area(0, 0, columns, rows, 0, 0, columns, rows);
  }

  /** An area that starts so far into this one, and is cut at its edges. */
  public Area part(int column, int row, int partColumns, int partRows) {
    int partX = x + column;
    int partY = y + row;
    return new Area(
        partX,
        partY,
        partColumns,
        partRows,
        Math.max(left, partX),
        Math.max(top, partY),
        Math.min(right, partX + partColumns),
        Math.min(bottom, partY + partRows));
  }

  public Area firstRow() {
    return part(0, 0, columns, 1);
  }

  /** The part of it that can be seen. It must not be hidden. */
  Area visible() {
    return part(left - x, top - y, right - left, bottom - top);
  }

  public boolean isHidden() {
    return left >= right || top >= bottom;
  }

  /** How far in something starts that leaves this much room. What is too long keeps its start. */
  public static int indent(Align align, int spare) {
    return switch (align) {
      case LEFT -> 0;
      case CENTER -> Math.max(0, spare / 2);
      case RIGHT -> Math.max(0, spare);
    };
  }
}
