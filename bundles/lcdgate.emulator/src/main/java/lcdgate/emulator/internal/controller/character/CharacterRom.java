package lcdgate.emulator.internal.controller.character;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import lcdgate.api.graphics.Bitmap;
import lcdgate.api.graphics.Font;
import lcdgate.emulator.internal.module.ModuleSpec;

/**
 * A character generator: what each code reads as, and its dots. The ROM called NAME is the resource
 * NAME.txt, with 16 cells a line and {@code --} for a blank one. The tables are model-made.
 */
public final class CharacterRom {
  /** The cells that are no single character, so that the font has no glyph for them. */
  private static final Map<String, Bitmap> OWN_SHAPES =
      Map.of(
          "⁻¹", Bitmap.parse("...#. ##.#. ...#. ..... ..... ..... ..... ....."),
          "x\u0304", Bitmap.parse("##### ..... #...# .#.#. ..#.. .#.#. #...# ....."));

  /** The cells of A00 that reach below the eighth row, as the 5x10 font shows them. */
  private static final Map<Integer, String> DESCENDERS =
      Map.of(
          0xE2, "..... ..... .###. #...# ####. #...# ####. #.... #.... #....",
          0xE4, "..... ..... #...# #...# #...# #..## ###.# #.... #.... #....",
          0xE6, "..... ..... ..##. .#..# #...# #...# ####. #.... #.... #....",
          0xE7, "..... ..... .#### #...# #...# #...# .#### ....# ....# .###.",
          0xEA, "...#. ..... ..##. ...#. ...#. ...#. ...#. ...#. #..#. .##..",
          0xF0, "..... ..... ####. #...# #...# #...# ####. #.... #.... #....",
          0xF1, "..... ..... .#### #...# #...# #...# .#### ....# ....# ....#",
          0xF9, "..... ..... #...# #...# #...# #...# .#### ....# ....# .###.");

  private static final Bitmap MISSING = Bitmap.of(5, 8, (x, y) -> (x + y) % 2 == 0);

  private final String name;
  private final String[] texts;
  private final Map<Integer, Bitmap> shapes = new ConcurrentHashMap<>();

  private CharacterRom(String name, String table) {
    this.name = name;
    texts =
        Stream.of(table.strip().split("\\s", -1))
            .map(cell -> cell.equals("--") ? " " : cell)
            .toArray(String[]::new);
  }

  /** The ROM that the key {@code rom} names, or else the controller's usual one. */
  static CharacterRom of(ModuleSpec spec, String usual) {
    return spec.word("rom").flatMap(CharacterRom::named).or(() -> named(usual)).orElseThrow();
  }

  public static Optional<CharacterRom> named(String given) {
    String name = given.toUpperCase(Locale.ROOT);
    try (InputStream table = CharacterRom.class.getResourceAsStream(name + ".txt")) {
      return table == null
          ? Optional.empty()
          : Optional.of(
              new CharacterRom(name, new String(table.readAllBytes(), StandardCharsets.UTF_8)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String text(int code) {
    return texts[code];
  }

  public Bitmap shape(int code) {
    return shapes.computeIfAbsent(code, key -> draw(texts[key]));
  }

  public Bitmap tallShape(int code) {
    String descending = name.equals("A00") ? DESCENDERS.get(code) : null;
    return descending == null ? shape(code) : Bitmap.parse(descending);
  }

  private static Bitmap draw(String text) {
    Bitmap own = OWN_SHAPES.get(text);
    return own != null ? own : Font.small().glyph(text).orElse(MISSING);
  }
}
