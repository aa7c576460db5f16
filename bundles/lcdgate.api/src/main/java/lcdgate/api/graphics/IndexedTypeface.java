package lcdgate.api.graphics;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A font that stays in its file. Memory holds only where each block of glyphs starts, and the range
 * of code points in it: about 30 kB for all of Unifont.
 */
final class IndexedTypeface implements Typeface {
  private static final int GLYPHS_IN_A_BLOCK = 64;

  private record Block(long offset, int lowest, int highest) {}

  private final Path file;
  private final Charset charset;
  private final FontReader whole;
  private final List<Block> blocks = new ArrayList<>();

  private IndexedTypeface(Path file, Charset charset, FontReader whole) {
    this.file = file;
    this.charset = charset;
    this.whole = whole;
  }

  /** Checks the whole file, and notes where its glyphs are. */
  static Typeface open(Path file) throws IOException {
    UserFile.check(file, FontReader.MAX_MEBIBYTES);
    try (BufferedInputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      UserFile.Encoding encoding = UserFile.encoding(in);
      BufferedReader text = new BufferedReader(new InputStreamReader(in, encoding.charset()));
      FontReader reader = isBdf(text) ? new BdfReader(text, false) : new HexReader(text);
      IndexedTypeface typeface = new IndexedTypeface(file, encoding.charset(), reader);
      try {
        while (!reader.hasEnded()) {
          long offset = encoding.offsetOf(reader.position());
          PackedTypeface glyphs = reader.read(GLYPHS_IN_A_BLOCK);
          if (!glyphs.isEmpty()) {
            typeface.blocks.add(
                new Block(offset, glyphs.lowestCodePoint(), glyphs.highestCodePoint()));
          }
        }
        FontReader.require(!typeface.blocks.isEmpty(), "the font has no glyph with a code");
      } catch (IllegalArgumentException e) {
        throw new IOException(file + ", line " + reader.lineNumber() + ": " + e.getMessage(), e);
      }
      return typeface;
    }
  }

  private static boolean isBdf(BufferedReader text) throws IOException {
    char[] start = new char[256];
    text.mark(start.length);
    int length = Math.max(0, text.read(start));
    text.reset();
    return new String(start, 0, length).matches("(?is)\\s*(STARTFONT|COMMENT).*");
  }

  @Override
  public int height() {
    return whole.ascent + whole.descent;
  }

  @Override
  public Optional<Glyph> glyph(String character) {
    int code = character.isEmpty() ? -1 : character.codePointAt(0);
    return blocks.stream()
        .filter(block -> block.lowest() <= code && code <= block.highest())
        .flatMap(block -> read(block).flatMap(glyphs -> glyphs.glyph(character)).stream())
        .findFirst();
  }

  @Override
  public Optional<String> identify(Bitmap dots) {
    return blocks.stream()
        .flatMap(block -> read(block).flatMap(glyphs -> glyphs.identify(dots)).stream())
        .findFirst();
  }

  /** Empty if the file has gone or changed, which leaves the caller with its fallback glyphs. */
  private Optional<PackedTypeface> read(Block block) {
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(block.offset());
      return Optional.of(
          whole.resumingAt(new InputStreamReader(in, charset)).read(GLYPHS_IN_A_BLOCK));
    } catch (IOException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }
}
