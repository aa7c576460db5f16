package lcdgate.testkit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import lcdgate.api.Geometry;
import lcdgate.api.content.Content;
import lcdgate.api.content.Cursor;
import lcdgate.api.graphics.Bitmap;
import lcdgate.api.graphics.Font;

/**
 * A sketch for character cells.
 *
 * @param cells all rows on end, with codes 0 to 7 for the slots
 */
public record Letters(Geometry glass, String cells, List<Bitmap> slots, Optional<Cursor> cursor)
    implements Sketch {
  public static final int SLOTS = 8;

  /** Every ROM has these, at their ASCII codes. */
  private static final String ALPHABET = "ABCXYZabcxyz0189+-";

  /** In content, private-use characters name the slots' glyphs. */
  private static final char FIRST_NAME = '\ue000';

  public static Letters blank(Geometry glass) {
    return of(glass, " ".repeat(glass.columns() * glass.rows()));
  }

  public static Letters of(Geometry glass, String cells) {
    Random shapes = new Random(0);
    List<Bitmap> slots = IntStream.range(0, SLOTS).mapToObj(slot -> shape(shapes)).toList();
    return new Letters(glass, cells, slots, Optional.empty());
  }

  /** Every cell and every slot in use, which makes the most work for a refresh. */
  public static Letters crowded(Geometry glass) {
    StringBuilder cells = new StringBuilder();
    for (int at = 0; at < glass.columns() * glass.rows(); at++) {
      cells.append(at < SLOTS ? (char) at : ALPHABET.charAt(at % ALPHABET.length()));
    }
    return of(glass, cells.toString());
  }

  public static Bitmap shape(Random random) {
    return Bitmap.of(5, 8, (x, y) -> random.nextBoolean());
  }

  @Override
  public Letters changed(Random random) {
    char[] next = cells.toCharArray();
    int first = random.nextInt(next.length);
    int length = random.nextBoolean() ? next.length : 1 + random.nextInt(next.length);
    int sparseness = 1 + random.nextInt(2) * random.nextInt(12);
    boolean wipes = random.nextInt(5) == 0;
    for (int i = 0; i < length; i += 1 + random.nextInt(sparseness)) {
      next[(first + i) % next.length] = wipes ? ' ' : code(random);
    }
    List<Bitmap> shapes = new ArrayList<>(slots);
    for (int count = random.nextInt(2) * random.nextInt(SLOTS); count > 0; count--) {
      shapes.set(random.nextInt(SLOTS), shape(random));
    }
    Cursor moved =
        new Cursor(
            random.nextInt(glass.columns()),
            random.nextInt(glass.rows()),
            List.of(Cursor.Style.values()).get(random.nextInt(3)));
    return new Letters(
        glass, new String(next), shapes, Optional.of(moved).filter(it -> random.nextInt(3) == 0));
  }

  private static char code(Random random) {
    return random.nextInt(4) == 0
        ? (char) random.nextInt(SLOTS)
        : ALPHABET.charAt(random.nextInt(ALPHABET.length()));
  }

  private List<String> rows(String all) {
    return IntStream.range(0, glass.rows())
        .mapToObj(row -> all.substring(row * glass.columns(), (row + 1) * glass.columns()))
        .toList();
  }

  @Override
  public Content content() {
    StringBuilder text = new StringBuilder();
    cells.chars().forEach(code -> text.append((char) (code < SLOTS ? FIRST_NAME + code : code)));
    Content content = Content.text(rows(text.toString()));
    for (int slot = 0; slot < SLOTS; slot++) {
      content = content.withGlyph(Character.toString(FIRST_NAME + slot), slots.get(slot));
    }
    return cursor.map(content::withCursor).orElse(content);
  }

  /** What a cell looks like, without the cursor. */
  public Bitmap cell(int at) {
    char code = cells.charAt(at);
    return code < SLOTS ? slots.get(code) : Font.small().glyph(String.valueOf(code)).orElseThrow();
  }

  @Override
  public Bitmap dots() {
    return draw(false);
  }

  @Override
  public Bitmap blinkDots() {
    return draw(true);
  }

  private Bitmap draw(boolean blinkPhase) {
    Bitmap[] shapes =
        IntStream.range(0, cells.length()).mapToObj(this::cell).toArray(Bitmap[]::new);
    int cursorCell = cursor.map(at -> at.row() * glass.columns() + at.column()).orElse(-1);
    Cursor.Style style = cursor.map(Cursor::style).orElse(Cursor.Style.BOTH);
    boolean underline = style != Cursor.Style.BLINKING_BLOCK;
    boolean block = blinkPhase && style != Cursor.Style.UNDERLINE;
    return Bitmap.of(
        glass.width(),
        glass.height(),
        (x, y) -> {
          int at = y / 8 * glass.columns() + x / 5;
          return shapes[at].isLit(x % 5, y % 8)
              || (at == cursorCell && (block || (underline && y % 8 == 7)));
        });
  }
}
