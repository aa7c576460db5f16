package lcdgate.emulator.internal.controller.character;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcdgate.api.graphics.Bitmap;
import lcdgate.api.graphics.Font;

/** The character generators: what each code reads as, and its dots. The tables are model-made. */
public final class CharacterRom {
  public static final CharacterRom A00 =
      new CharacterRom(
          "A00",
          " ".repeat(32)
              + japaneseAscii()
              + " ".repeat(32)
              + kana('°')
              + "αäβεμσρg√⁻jˣ¢£ñö"
              + "pqθ∞ΩüΣπxy千万円÷ █",
          Map.of(0xE9, "⁻¹", 0xF8, "x\u0304"));
  public static final CharacterRom A02 =
      new CharacterRom(
          "A02",
          " ".repeat(16)
              + "▶◀“”⏫⏬●↲↑↓→←≤≥▲▼"
              + range(' ', '~')
              + "⌂"
              + "БДЖЗИЙЛПУЦЧШЩЪЫЭ"
              + "α♪ΓπΣσ♬τ🔔ΘΩδ∞♥ε∩"
              + "‖¡¢£¤¥¦§ƒ©ª«ЮЯ®‘"
              + "°±²³₧μ¶·ω¹º»¼½¾¿"
              + range('À', 'ÿ').replace('Ø', 'Φ'),
          Map.of());
  public static final CharacterRom ST7036_0A =
      new CharacterRom(
          "ST7036-0A",
          "⌠⌡∞∇↵↑↓→←┌┐└┘·®©"
              + "™†§¶ΓΔΘΛΞΠΣΥΦΨΩα"
              + japaneseAscii()
              + "ÇüéâäàåçêëèïîìÄÅ"
              + "ÉæÆôöòûùÿÖÜñÑªº¿"
              + kana('ﾟ')
              + "áíóú¢£¥₧ƒ¡ÃãÕõØø"
              + "˙¨°`´½¼×÷≤≥«»≠√‾",
          Map.of());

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

  private CharacterRom(String name, String characters, Map<Integer, String> longer) {
    this.name = name;
    texts = characters.codePoints().mapToObj(Character::toString).toArray(String[]::new);
    longer.forEach((code, text) -> texts[code] = text);
  }

  public static Optional<CharacterRom> named(String name) {
    return Stream.of(A00, A02, ST7036_0A).filter(rom -> rom.name.equalsIgnoreCase(name)).findAny();
  }

  public String text(int code) {
    return texts[code];
  }

  public Bitmap shape(int code) {
    return shapes.computeIfAbsent(code, key -> draw(texts[key]));
  }

  public Bitmap tallShape(int code) {
    String descending = equals(A00) ? DESCENDERS.get(code) : null;
    return descending == null ? shape(code) : Bitmap.parse(descending);
  }

  private static Bitmap draw(String text) {
    Bitmap own = OWN_SHAPES.get(text);
    return own != null ? own : Font.small().glyph(text).orElse(MISSING);
  }

  private static String japaneseAscii() {
    return range(' ', '}').replace('\\', '¥') + "→←";
  }

  private static String kana(char last) {
    return " " + range('｡', 'ﾞ') + last;
  }

  private static String range(char first, char last) {
    return IntStream.rangeClosed(first, last)
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }
}
