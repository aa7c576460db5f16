package lcdgate.shell.internal.show;

import java.util.ArrayList;
import java.util.List;
import lcdgate.api.graphics.Bitmap;

/** Dots and text as framed lines of a terminal. */
final class DotArt {
  /** The bit of each dot of a Braille character, row by row. */
  private static final int[] BRAILLE_BITS = {0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80};

  private DotArt() {}

  /** In half blocks, which are easier to read, or in Braille if those do not fit. */
  static List<String> fitted(Bitmap dots, TerminalSize room) {
    return room.frames(dots.width(), (dots.height() + 1) / 2) ? halfBlocks(dots) : braille(dots);
  }

  /** A character for 1 by 2 dots. */
  static List<String> halfBlocks(Bitmap dots) {
    List<String> rows = new ArrayList<>();
    for (int y = 0; y < dots.height(); y += 2) {
      StringBuilder row = new StringBuilder();
      for (int x = 0; x < dots.width(); x++) {
        row.append(" ▀▄█".charAt((dots.isLit(x, y) ? 1 : 0) + (dots.isLit(x, y + 1) ? 2 : 0)));
      }
      rows.add(row.toString());
    }
    return framed(rows, dots.width());
  }

  /** A character for 2 by 4 dots. */
  static List<String> braille(Bitmap dots) {
    List<String> rows = new ArrayList<>();
    for (int y = 0; y < dots.height(); y += 4) {
      StringBuilder row = new StringBuilder();
      for (int x = 0; x < dots.width(); x += 2) {
        int bits = 0;
        for (int dot = 0; dot < BRAILLE_BITS.length; dot++) {
          bits |= dots.isLit(x + dot % 2, y + dot / 2) ? BRAILLE_BITS[dot] : 0;
        }
        // Some fonts draw the empty Braille character as eight rings.
        row.append(bits == 0 ? ' ' : (char) (0x2800 + bits));
      }
      rows.add(row.toString());
    }
    return framed(rows, (dots.width() + 1) / 2);
  }

  static List<String> framed(List<String> rows, int width) {
    List<String> lines = new ArrayList<>();
    lines.add("┌" + "─".repeat(width) + "┐");
    rows.forEach(row -> lines.add("│" + padded(row, width) + "│"));
    lines.add("└" + "─".repeat(width) + "┘");
    return lines;
  }

  /** What is too wide goes on below. A terminal's own wrapping would mix the rows. */
  static List<String> folded(List<String> lines, int columns) {
    int longest = lines.stream().mapToInt(String::length).max().orElse(0);
    if (lines.stream().allMatch(line -> width(line) <= columns)) {
      return lines;
    }
    List<String> folded = new ArrayList<>();
    for (int from = 0; from < longest; from += columns) {
      for (String line : lines) {
        if (from < line.length()) {
          folded.add(line.substring(from, Math.min(line.length(), from + columns)));
        }
      }
    }
    return folded;
  }

  static String padded(String line, int width) {
    return line + " ".repeat(Math.max(0, width - width(line)));
  }

  static int width(String line) {
    return (int)
        line.codePoints().filter(c -> Character.getType(c) != Character.NON_SPACING_MARK).count();
  }
}
