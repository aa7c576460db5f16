package lcdgate.api.graphics;

import java.util.Arrays;
import java.util.Optional;

/** Glyphs from a file, packed so that a font with all of Unicode's first plane fits the heap. */
final class PackedTypeface implements Typeface {
  /** Before a glyph's rows come its advance, width, height, and left and bottom offsets. */
  static final int HEADER_BYTES = 5;

  private final int ascent;
  private final int descent;
  private final long[] index;
  private final byte[] glyphs;

  /** Each entry of the index is a code point, and in its low half the glyph's start; sorted. */
  PackedTypeface(int ascent, int descent, long[] index, byte[] glyphs) {
    this.ascent = ascent;
    this.descent = descent;
    this.index = index;
    this.glyphs = glyphs;
  }

  boolean isEmpty() {
    return index.length == 0;
  }

  int lowestCodePoint() {
    return (int) (index[0] >> Integer.SIZE);
  }

  int highestCodePoint() {
    return (int) (index[index.length - 1] >> Integer.SIZE);
  }

  @Override
  public int height() {
    return ascent + descent;
  }

  @Override
  public Optional<Glyph> glyph(String character) {
    if (character.codePointCount(0, character.length()) != 1) {
      return Optional.empty();
    }
    long codePoint = character.codePointAt(0);
    int found = Arrays.binarySearch(index, codePoint << Integer.SIZE);
    int first = found < 0 ? -found - 1 : found;
    return first < index.length && index[first] >> Integer.SIZE == codePoint
        ? Optional.of(glyphAt((int) index[first]))
        : Optional.empty();
  }

  @Override
  public Optional<String> identify(Bitmap dots) {
    return Arrays.stream(index)
        .filter(entry -> glyphAt((int) entry).dots().equals(dots))
        .mapToObj(entry -> Character.toString((int) (entry >> Integer.SIZE)))
        .findFirst();
  }

  private Glyph glyphAt(int start) {
    int advance = Byte.toUnsignedInt(glyphs[start]);
    int width = Byte.toUnsignedInt(glyphs[start + 1]);
    int rows = Byte.toUnsignedInt(glyphs[start + 2]);
    int left = glyphs[start + 3];
    int top = ascent - glyphs[start + 4] - rows;
    int stride = (width + 7) / 8;
    Bitmap ink =
        Bitmap.of(
            width,
            rows,
            (x, y) -> (glyphs[start + HEADER_BYTES + y * stride + x / 8] & (0x80 >> (x % 8))) != 0);
    int overhang = Math.min(0, left);
    Canvas cell = new Canvas(Math.max(advance, left + width) - overhang, height());
    return new Glyph(cell.bitmap(left - overhang, top, ink).toBitmap(), overhang, advance);
  }
}
