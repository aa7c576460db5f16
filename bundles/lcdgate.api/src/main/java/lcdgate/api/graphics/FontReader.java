package lcdgate.api.graphics;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Reader;
import java.util.HexFormat;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a font file a line at a time, and packs its glyphs. A fault is an {@link
 * IllegalArgumentException}, at {@link #lineNumber()}.
 */
abstract class FontReader {
  static final int MAX_MEBIBYTES = 16;

  private static final int MAX_PACKED_BYTES = 3 << 20;
  private static final int MAX_LINE = 4096;

  /** A glyph's ink: its size, and the offset of its bottom left corner from the pen. */
  record Box(int width, int height, int left, int bottom) {}

  /** Dots above and below the baseline. */
  int ascent;

  int descent;

  private final Reader text;
  private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
  private final char[] buffer = new char[MAX_LINE];
  private LongStream.Builder index = LongStream.builder();
  private int buffered;
  private int next;
  private long position;
  private int lineNumber;
  private int previous;
  private boolean ended;

  FontReader(Reader text) {
    this.text = text;
  }

  /** Reads on to the end of the next glyph, and packs it; false if the font has no more. */
  abstract boolean readGlyph() throws IOException;

  /** A reader for text that starts at a glyph of the font that this one has read to its end. */
  abstract FontReader resumingAt(Reader later);

  /** The next glyphs, up to so many. */
  final PackedTypeface read(int most) throws IOException {
    packed.reset();
    index = LongStream.builder();
    for (int count = 0; count < most && !ended; count++) {
      ended = !readGlyph();
      require(packed.size() <= MAX_PACKED_BYTES, "the glyphs pass the limit of 3 MiB of dots");
    }
    return new PackedTypeface(
        ascent, descent, index.build().sorted().toArray(), packed.toByteArray());
  }

  final boolean hasEnded() {
    return ended;
  }

  /** How many characters have been read. */
  final long position() {
    return position;
  }

  final int lineNumber() {
    return lineNumber;
  }

  /** Starts a glyph, whose rows follow. One with a negative code point cannot be looked up. */
  final void packHeader(int codePoint, int advance, Box box) {
    if (codePoint >= 0) {
      index.add(((long) codePoint << Integer.SIZE) | packed.size());
    }
    packed.write(advance);
    packed.write(box.width);
    packed.write(box.height);
    packed.write(box.left);
    packed.write(box.bottom);
  }

  final void packRows(String hex, int from, int to) {
    packed.writeBytes(HexFormat.of().parseHex(hex, from, to));
  }

  /** The next line without outer spaces; null at the end of the file. */
  final @Nullable String line() throws IOException {
    StringBuilder line = new StringBuilder();
    int c = character();
    if (previous == '\r' && c == '\n') {
      c = character();
    }
    lineNumber++;
    if (c < 0) {
      return null;
    }
    for (; c >= 0 && c != '\n' && c != '\r'; c = character()) {
      require(line.length() < MAX_LINE, "not a font: over " + MAX_LINE + " characters in a line");
      line.append(c == 0x1A ? ' ' : (char) c);
    }
    previous = c;
    return line.toString().strip();
  }

  /** A reader locks itself for each call, which is too slow for millions of single characters. */
  private int character() throws IOException {
    if (next >= buffered) {
      buffered = text.read(buffer);
      next = 0;
    }
    position += buffered > 0 ? 1 : 0;
    return buffered > 0 ? buffer[next++] : -1;
  }

  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
