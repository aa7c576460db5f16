package lcdgate.core.internal.render.text;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Knows which characters look alike, and which may stand in for one that cannot be drawn. */
public final class PlainForms {
  /** Stands for a character that has no honest stand-in. */
  public static final String UNKNOWN = "?";

  private static final Map<String, List<String>> LOOK_ALIKES = new HashMap<>();
  private static final Map<String, String> STAND_INS = standIns("plain-forms.txt");
  private static final Map<String, String> SPELLINGS = standIns("latin-spellings.txt");

  static {
    for (List<String> line : TextTable.read("look-alikes.txt")) {
      line.forEach(character -> LOOK_ALIKES.put(character, line));
    }
  }

  private PlainForms() {}

  private static Map<String, String> standIns(String table) {
    Map<String, String> standIns = new HashMap<>();
    for (List<String> line : TextTable.read(table)) {
      line.stream().skip(1).forEach(character -> standIns.put(character, line.get(0)));
    }
    return standIns;
  }

  /** The grapheme itself if it is drawable, else a drawable one of the same shape. */
  public static Optional<String> sameShape(String grapheme, Predicate<String> drawable) {
    return drawable.test(grapheme)
        ? Optional.of(grapheme)
        : LOOK_ALIKES.getOrDefault(grapheme, List.of()).stream().filter(drawable).findFirst();
  }

  /** The drawable character that comes closest without misleading, or {@link #UNKNOWN}. */
  static String nearest(String grapheme, Predicate<String> drawable) {
    return alike(grapheme, drawable).or(() -> spelling(grapheme).filter(drawable)).orElse(UNKNOWN);
  }

  /** A drawable character that looks the same, or like it without its accent or at another size. */
  static Optional<String> alike(String grapheme, Predicate<String> drawable) {
    return sameShape(grapheme, drawable)
        .or(() -> simpler(grapheme).flatMap(simpler -> alike(simpler, drawable)));
  }

  private static Optional<String> spelling(String grapheme) {
    return Optional.ofNullable(SPELLINGS.get(grapheme))
        .or(() -> simpler(grapheme).flatMap(PlainForms::spelling));
  }

  /** One step towards ASCII. */
  private static Optional<String> simpler(String grapheme) {
    String listed = STAND_INS.get(grapheme);
    if (listed != null) {
      return Optional.of(listed);
    }
    String parts = Normalizer.normalize(grapheme, Normalizer.Form.NFKD);
    int base = parts.codePointAt(0);
    // A stroke through a sign turns it into its opposite, and a voicing mark makes another
    // syllable.
    boolean accentsOnly = parts.codePoints().skip(1).allMatch(PlainForms::isAccent);
    if (!accentsOnly || !Character.isLetterOrDigit(base)) {
      return Optional.empty();
    }
    String simpler = Character.toString(base);
    if (Character.isDigit(base)) {
      simpler = String.valueOf(Character.digit(base, 10));
    } else if (simpler.equals(grapheme) && base >= 'а' && base <= 'ӿ') {
      // Small Cyrillic letters are mostly small capitals.
      simpler = Character.toString(Character.toUpperCase(base));
    }
    return simpler.equals(grapheme) ? Optional.empty() : Optional.of(simpler);
  }

  private static boolean isAccent(int c) {
    int type = Character.getType(c);
    return (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK)
        && !Kana.isVoicingMark(c);
  }
}
