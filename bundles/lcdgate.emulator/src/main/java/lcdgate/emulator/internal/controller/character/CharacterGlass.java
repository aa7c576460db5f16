package lcdgate.emulator.internal.controller.character;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lcdgate.api.Glass;
import lcdgate.api.graphics.Bitmap;
import lcdgate.api.graphics.Font;
import lcdgate.emulator.internal.chip.Chip;
import lcdgate.emulator.internal.controller.character.CharacterChip.Format;

/** How the lines of one or two character controllers are laid out on a panel. */
final class CharacterGlass {
  private static final int WIDTH = 5;
  private static final int HEIGHT = 8;
  private static final int TALL_HEIGHT = 11;
  private static final int FULL_ROW = 0x1F;

  private final List<? extends CharacterChip> chips;
  private final CharacterRom rom;
  private final int columns;
  private final int rows;
  private final boolean split;

  /** With {@code split}, the right half of a single row is the controller's second line. */
  CharacterGlass(
      List<? extends CharacterChip> chips, CharacterRom rom, int columns, int rows, boolean split) {
    this.chips = chips;
    this.rom = rom;
    this.columns = columns;
    this.rows = rows;
    this.split = split;
  }

  Glass look(boolean backlight, long at) {
    int[] heights =
        switch (chips.get(0).format(at)) {
          case TALL_FONT -> new int[] {TALL_HEIGHT};
          case DOUBLE_HEIGHT -> new int[] {2 * HEIGHT};
          case UPPER_DOUBLE -> new int[] {2 * HEIGHT, HEIGHT};
          case LOWER_DOUBLE -> new int[] {HEIGHT, 2 * HEIGHT};
          case ONE_LINE, TWO_LINES, THREE_LINES ->
              IntStream.range(0, rows).map(row -> HEIGHT).toArray();
        };
    Drawing drawing = new Drawing(IntStream.of(heights).sum());
    List<String> text = new ArrayList<>();
    int top = 0;
    for (int row = 0; row < heights.length; row++) {
      text.add(drawRow(drawing, row, top, heights[row], at));
      top += heights[row];
    }
    Bitmap dots = bitmap(drawing.steady);
    return new Glass(dots, drawing.blinks ? bitmap(drawing.blinking) : dots, text, backlight, true);
  }

  private String drawRow(Drawing drawing, int row, int top, int height, long at) {
    CharacterChip chip = chips.get(chips.size() == 1 ? 0 : row / 2);
    Format format = chip.format(at);
    // On one controller, the third and fourth rows are the rest of the first and second lines.
    int offset = rows == 4 && chips.size() == 1 ? row / 2 * columns : 0;
    StringBuilder text = new StringBuilder(columns);
    for (int column = 0; column < columns; column++) {
      int line = split ? 2 * column / columns : rows == 4 ? row % 2 : row;
      if (chip.isLit() && line < linesOf(format)) {
        int address =
            chip.addressAt(line, split ? column % (columns / 2) : offset + column, format);
        int[] dots = new int[height == TALL_HEIGHT ? TALL_HEIGHT : HEIGHT];
        text.append(readCell(chip, chip.codeAt(address), format, dots));
        dots[dots.length - 1] |= chip.underlines(address) ? FULL_ROW : 0;
        drawing.put(column, top, height, dots, chip.blinks(address));
      } else {
        text.append(' ');
      }
    }
    return text.toString();
  }

  private static int linesOf(Format format) {
    return switch (format) {
      case ONE_LINE, TALL_FONT, DOUBLE_HEIGHT -> 1;
      case TWO_LINES, UPPER_DOUBLE, LOWER_DOUBLE -> 2;
      case THREE_LINES -> 3;
    };
  }

  /** Fills in a cell's rows of dots, and returns what it reads as. */
  private String readCell(CharacterChip chip, int code, Format format, int[] dots) {
    int glyph = chip.glyphAddress(code, format);
    if (glyph < 0) {
      Bitmap shape = format == Format.TALL_FONT ? rom.tallShape(code) : rom.shape(code);
      for (int y = 0; y < dots.length; y++) {
        for (int x = 0; x < WIDTH; x++) {
          dots[y] = (dots[y] << 1) | Chip.bit(shape.isLit(x, y));
        }
      }
      return rom.text(code);
    }
    Arrays.setAll(dots, y -> chip.glyphRow(glyph + y));
    boolean fitsFont = Arrays.stream(dots, HEIGHT, dots.length).allMatch(row -> row == 0);
    return Font.small()
        .identify(Bitmap.of(WIDTH, HEIGHT, (x, y) -> isLit(dots[y], x)))
        .filter(text -> fitsFont)
        .orElse("\uFFFD");
  }

  private static boolean isLit(int row, int x) {
    return (row & (0x10 >> x)) != 0;
  }

  private Bitmap bitmap(byte[] cellRows) {
    return Bitmap.of(
        WIDTH * columns,
        cellRows.length / columns,
        (x, y) -> isLit(cellRows[y * columns + x / WIDTH], x % WIDTH));
  }

  /** Both phases of the glass, a byte for each row of each cell. */
  private final class Drawing {
    final byte[] steady;
    final byte[] blinking;
    boolean blinks;

    Drawing(int height) {
      steady = new byte[height * columns];
      blinking = new byte[steady.length];
    }

    void put(int column, int top, int height, int[] dots, boolean blink) {
      blinks |= blink;
      for (int y = 0; y < height; y++) {
        int index = (top + y) * columns + column;
        steady[index] = (byte) dots[y * dots.length / height];
        blinking[index] = blink ? FULL_ROW : steady[index];
      }
    }
  }
}
