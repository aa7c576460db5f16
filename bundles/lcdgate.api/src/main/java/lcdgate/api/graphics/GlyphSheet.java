package lcdgate.api.graphics;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Glyphs of 5 by 8 dots from text resources, each packed in a long: a row to a byte, top first. */
final class GlyphSheet {
  static final int WIDTH = 5;
  static final int HEIGHT = 8;

  /** What {@link #get} answers for a character that is not on the sheet. */
  static final long NONE = -1;

  private final long[] keys;
  private final long[] glyphs;

  GlyphSheet(Map<String, Long> drawings) {
    keys = drawings.keySet().stream().mapToLong(GlyphSheet::key).sorted().toArray();
    glyphs = new long[keys.length];
    drawings.forEach((name, dots) -> glyphs[Arrays.binarySearch(keys, key(name))] = dots);
  }

  long get(String name) {
    int index = name.length() > 3 ? -1 : Arrays.binarySearch(keys, key(name));
    return index < 0 ? NONE : glyphs[index];
  }

  /** The names of every glyph, shortest and lowest first. */
  List<String> names() {
    List<String> names = new ArrayList<>();
    for (long key : keys) {
      StringBuilder name = new StringBuilder();
      for (long rest = key; rest != 1; rest >>>= Character.SIZE) {
        name.insert(0, (char) rest);
      }
      names.add(name.toString());
    }
    return names;
  }

  /** Up to three chars behind a leading 1, which keeps the length. */
  private static long key(String name) {
    long key = 1;
    for (int i = 0; i < name.length(); i++) {
      key = key << Character.SIZE | name.charAt(i);
    }
    return key;
  }

  /** Reads blocks: a line of names, then rows of dots in the same order, then an empty line. */
  static Map<String, Long> drawings(String... resources) {
    Map<String, Long> drawings = new HashMap<>();
    for (String resource : resources) {
      List<String> names = List.of();
      int y = 0;
      for (List<String> words : lines(resource)) {
        if (words.isEmpty() || names.isEmpty()) {
          names = words;
          y = 0;
          continue;
        }
        if (words.size() != names.size() || y == HEIGHT) {
          throw new IllegalStateException(resource + ": a row does not fit the block " + names);
        }
        for (int i = 0; i < names.size(); i++) {
          long row = Long.parseLong(words.get(i).replace('.', '0').replace('#', '1'), 2);
          drawings.merge(names.get(i), row << shift(y), (above, below) -> above | below);
        }
        y++;
      }
    }
    return drawings;
  }

  /** The words of each line that is no comment, with {@code U+XXXX} turned into its character. */
  static List<List<String>> lines(String resource) {
    String text;
    try (InputStream in = Objects.requireNonNull(GlyphSheet.class.getResourceAsStream(resource))) {
      text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException("the built-in font's " + resource + " cannot be read", e);
    }
    List<List<String>> lines = new ArrayList<>();
    for (String line : text.lines().toList()) {
      if (!line.startsWith("//")) {
        List<String> words = new ArrayList<>();
        for (String word : line.split(" ", -1)) {
          if (!word.isEmpty()) {
            words.add(word.startsWith("U+") ? spelt(word) : word);
          }
        }
        lines.add(words);
      }
    }
    return lines;
  }

  private static String spelt(String codes) {
    StringBuilder text = new StringBuilder();
    for (String code : codes.substring(2).split("\\+", -1)) {
      text.appendCodePoint(Integer.parseInt(code, 16));
    }
    return text.toString();
  }

  static int shift(int y) {
    return (HEIGHT - 1 - y) * Byte.SIZE;
  }

  static Bitmap unpack(long dots) {
    return Bitmap.of(WIDTH, HEIGHT, (x, y) -> (dots >>> (shift(y) + WIDTH - 1 - x) & 1) != 0);
  }

  static long pack(Bitmap dots) {
    long packed = 0;
    for (int y = 0; y < HEIGHT; y++) {
      for (int x = 0; x < WIDTH; x++) {
        packed |= dots.isLit(x, y) ? 1L << (shift(y) + WIDTH - 1 - x) : 0;
      }
    }
    return packed;
  }
}
