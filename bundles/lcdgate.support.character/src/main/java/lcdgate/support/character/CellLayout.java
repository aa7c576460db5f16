package lcdgate.support.character;

import lcdgate.api.Geometry;

/**
 * How the cells of a glass lie in its controllers' RAM. Immutable.
 *
 * <p>A <em>position</em> counts one chip's cells in the order in which its address counter passes
 * them, so that the counter's jump from 27 to 40 is a step like any other.
 *
 * @param lines the lines that each chip scans
 * @param lineLength the cells of RAM in each of them
 * @param cellHeight 8; 11 for the 5x10 font; 16 where the chip doubles each row of dots
 */
public record CellLayout(
    int columns, int rows, int chips, int lines, int lineLength, int cellHeight) {
  /** The cells in a chip's RAM. */
  public static final int RAM_CELLS = 80;

  /** The cell height of the 5x10 font, with its cursor line. */
  public static final int TALL_FONT_HEIGHT = 11;

  static final int GLYPH_RAM_BYTES = 64;
  static final int NO_SLOT = -1;

  private static final int SECOND_LINE_ADDRESS = 0x40;
  private static final int SLOT_CODES = 16;

  /** Its shape as users see it. */
  public Geometry geometry() {
    return Geometry.characters(columns, rows, cellHeight);
  }

  int positions() {
    return lines * lineLength;
  }

  /** The datasheets say where the counter goes after the last cell only if all RAM is in use. */
  boolean wraps() {
    return positions() == RAM_CELLS;
  }

  int chip(int row) {
    return row * chips / rows;
  }

  /** The position that is seen in a cell while the display is shifted to the right. */
  int position(int column, int row, int shift) {
    boolean split = rows < lines;
    int line = split ? column / (columns / 2) : row % lines;
    int offset = split ? column % (columns / 2) : row / (lines * chips) * columns + column;
    return line * lineLength + Math.floorMod(offset - shift, lineLength);
  }

  int address(int position) {
    return lines == 2
        ? position / lineLength * SECOND_LINE_ADDRESS + position % lineLength
        : position;
  }

  /** The rows of dots that a glyph has in RAM. */
  int glyphRows() {
    return cellHeight == TALL_FONT_HEIGHT ? TALL_FONT_HEIGHT : 8;
  }

  int slotBytes() {
    return cellHeight == TALL_FONT_HEIGHT ? 16 : 8;
  }

  int slot(int code) {
    return code >= 0 && code < SLOT_CODES ? code % 8 * 8 / slotBytes() : NO_SLOT;
  }
}
