package lcdgate.core.internal.render.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits text into what a reader counts as characters, each in one spelling. */
final class Graphemes {
  private static final Pattern GRAPHEME = Pattern.compile("\\X");
  private static final String JOINER = "\u200d";

  /**
   * A terminal's colour and cursor codes, its titles and links, and its choice of character set.
   */
  private static final Pattern TERMINAL_CODE =
      Pattern.compile("\\e(\\[[0-?]*+[ -/]*+[@-~]|\\][^\\a\\e]*+(\\a|\\e\\\\)|[()][0-B])");

  /** Normalising takes the square of this, and no script piles up as many marks. */
  private static final int LONGEST = 32;

  private Graphemes() {}

  /**
   * The graphemes in composed form. Every kind of space and line end becomes a space, and what has
   * no shape is left out unless {@code kept} accepts it.
   */
  static List<String> of(String text, Predicate<String> kept) {
    StringBuilder visible = new StringBuilder(text.length());
    String plain = kept.test("\u001b") ? text : TERMINAL_CODE.matcher(text).replaceAll("");
    for (int c : plain.replace("\r\n", "\n").codePoints().toArray()) {
      if (!isSpace(c) && !isInvisible(c)) {
        visible.appendCodePoint(Character.getType(c) == Character.SURROGATE ? '?' : c);
      } else if (kept.test(Character.toString(c)) || c == JOINER.charAt(0)) {
        visible.appendCodePoint(c);
      } else if (isSpace(c)) {
        visible.append(' ');
      }
    }
    List<String> graphemes = new ArrayList<>();
    for (Matcher next = GRAPHEME.matcher(visible); next.find(); ) {
      String grapheme = next.group().replace(JOINER, "");
      if (grapheme.length() > LONGEST) {
        graphemes.add(composed(Character.toString(grapheme.codePointAt(0))));
      } else if (!grapheme.isEmpty()) {
        graphemes.add(composed(grapheme));
      }
    }
    return graphemes;
  }

  static String composed(String text) {
    return text.chars().allMatch(c -> c < 0x300)
        ? text
        : Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /** The ordinary form of a full-width or styled character; any other is returned as it is. */
  static String ordinary(String grapheme) {
    String folded = Normalizer.normalize(grapheme, Normalizer.Form.NFKC);
    boolean oneForOne = folded.charAt(0) != ' ' && GRAPHEME.matcher(folded).matches();
    return oneForOne && !isSmallFigure(grapheme) ? folded : grapheme;
  }

  /** The several characters that a ligature or a squared unit stands for; else empty. */
  static String speltOut(String grapheme) {
    String folded = Normalizer.normalize(grapheme, Normalizer.Form.NFKC);
    boolean word = Character.isLetter(folded.charAt(0)) || folded.charAt(0) == '°';
    return word && !GRAPHEME.matcher(folded).matches() ? folded : "";
  }

  /** Whether it is raised, lowered or circled, and so no part of a number beside it. */
  static boolean isSmallFigure(String grapheme) {
    int c = grapheme.codePointAt(0);
    return Character.getType(c) == Character.OTHER_NUMBER || (c >= '⁰' && c <= '₎');
  }

  private static boolean isSpace(int c) {
    return Character.isSpaceChar(c) || (c >= '\t' && c <= '\r') || c == 0x85;
  }

  private static boolean isInvisible(int c) {
    int type = Character.getType(c);
    return type == Character.CONTROL
        || type == Character.FORMAT
        || (c >= 0xFE00 && c <= 0xFE0F) // variation selectors
        || (c >= 0xE0000 && c <= 0xE0FFF) // tags, and more variation selectors
        || (c >= 0x180B && c <= 0x180F) // Mongolian variation selectors
        || c == 0x034F // grapheme joiner
        || c == 0x3164 // Hangul fillers
        || c == 0xFFA0;
  }
}
