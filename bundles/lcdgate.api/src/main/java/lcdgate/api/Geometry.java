package lcdgate.api;

/**
 * The shape of a glass. Immutable.
 *
 * @param columns text cells across; digits on a segment glass
 * @param rows text cells down
 * @param width dots across, without the gaps between characters; outputs on a segment glass
 * @param height dots down; backplanes on a segment glass
 */
public record Geometry(Kind kind, int columns, int rows, int width, int height) {
  private static final int CHARACTER_WIDTH = 5;
  private static final int DOT_CELL_WIDTH = CHARACTER_WIDTH + 1;
  private static final int DOT_CELL_HEIGHT = 8;

  /** What a glass is made of. Later releases may add kinds. */
  public enum Kind {
    CHARACTERS,
    DOTS,
    SEGMENTS
  }

  /** Character cells five dots wide. */
  public static Geometry characters(int columns, int rows, int cellHeight) {
    return new Geometry(
        Kind.CHARACTERS, columns, rows, columns * CHARACTER_WIDTH, rows * cellHeight);
  }

  /** A dot matrix, on which text takes cells of 6 by 8 dots unless it has a typeface. */
  public static Geometry dots(int width, int height) {
    return new Geometry(Kind.DOTS, width / DOT_CELL_WIDTH, height / DOT_CELL_HEIGHT, width, height);
  }

  /** Segments. A driver gives no digits: the layout adds them. */
  public static Geometry segments(int outputs, int backplanes, int digits) {
    return new Geometry(Kind.SEGMENTS, digits, 1, outputs, backplanes);
  }

  /** Dots across one text cell; 1 on a segment glass. */
  public int cellWidth() {
    return switch (kind) {
      case CHARACTERS -> CHARACTER_WIDTH;
      case DOTS ->
          columns == 0 || columns == width / DOT_CELL_WIDTH ? DOT_CELL_WIDTH : width / columns;
      case SEGMENTS -> 1;
    };
  }

  /** Dots down one text cell; 1 on a segment glass. */
  public int cellHeight() {
    return switch (kind) {
      case CHARACTERS -> height / rows;
      case DOTS -> rows == 0 || rows == height / DOT_CELL_HEIGHT ? DOT_CELL_HEIGHT : height / rows;
      case SEGMENTS -> 1;
    };
  }
}
