package lcdgate.core.internal.render.text;

import java.util.function.Predicate;
import lcdgate.api.graphics.Bitmap;
import org.jspecify.annotations.Nullable;

/**
 * What one cell is to show. Immutable.
 *
 * @param text how it reads
 * @param dots its own dots, or null to look {@code text} up in the ROM or the font
 * @param standIn what to show if it cannot be drawn, or null for the nearest plain form of the text
 * @param part its place, from 0, among {@code parts} cells that mislead unless all are seen
 */
public record Cell(
    String text, Use use, @Nullable Bitmap dots, @Nullable String standIn, int part, int parts) {
  /** How a cell reads whose dots are no character. */
  public static final String UNREADABLE = "▒";

  private static final Cell[] ASCII = new Cell['~' + 1];

  static {
    for (char c = ' '; c <= '~'; c++) {
      ASCII[c] = new Cell(String.valueOf(c), Use.TEXT, null, null, 0, 1);
    }
  }

  public static final Cell BLANK = ASCII[' '];

  /** What a cell is a piece of. */
  public enum Use {
    TEXT,
    /** A letter of a typeface that takes several cells. Each of them has the whole text. */
    WIDE_LETTER,
    BIG_DIGIT,
    BAR,
    PICTURE
  }

  public static boolean isPrintableAscii(int c) {
    return c >= ' ' && c <= '~';
  }

  /** The shared cell of a printable ASCII character. */
  public static Cell of(char ascii) {
    return ASCII[ascii];
  }

  /** One grapheme. */
  public static Cell of(String text) {
    return text.length() == 1 && isPrintableAscii(text.charAt(0))
        ? ASCII[text.charAt(0)]
        : new Cell(text, Use.TEXT, null, null, 0, 1);
  }

  /** One of the cells of a letter that takes so many. */
  static Cell wide(String text, int part, int parts) {
    return new Cell(text, Use.WIDE_LETTER, null, null, part, parts);
  }

  /** A cell with dots of its own. */
  public static Cell drawn(String text, Use use, Bitmap dots) {
    return new Cell(text, use, dots, null, 0, 1);
  }

  public Cell withStandIn(String plain) {
    return new Cell(text, use, dots, plain, part, parts);
  }

  public Cell asPart(int index, int count) {
    return new Cell(text, use, dots, standIn, index, count);
  }

  /**
   * What it shows as on a glass that can draw only the characters that {@code drawable} accepts.
   */
  public String plainForm(Predicate<String> drawable) {
    return PlainForms.nearest(standIn == null ? text : standIn, drawable);
  }

  /**
   * Whether the {@link #plainForm} keeps the character's look, rather than spelling or losing it.
   */
  public boolean hasLikeForm(Predicate<String> drawable) {
    return PlainForms.alike(standIn == null ? text : standIn, drawable)
        .filter(form -> !form.equals(PlainForms.UNKNOWN))
        .isPresent();
  }

  public boolean isBlank() {
    return dots == null && text.equals(" ");
  }
}
