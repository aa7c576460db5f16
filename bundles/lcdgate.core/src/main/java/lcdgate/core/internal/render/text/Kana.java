package lcdgate.core.internal.render.text;

import java.text.Normalizer;

/** Spells kana in the half-width forms of the character ROMs. */
final class Kana {
  private static final char FIRST_HALF_WIDTH = '｡';
  private static final char LAST_HALF_WIDTH = 'ﾟ';
  private static final char VOICED = '\u3099';
  private static final char SEMI_VOICED = '\u309a';

  /** In the order of the half-width forms. */
  private static final String FULL_WIDTH =
      "。「」、・ヲァィゥェォャュョッーアイウエオカキクケコサシスセソタチツテト" + "ナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン" + VOICED + SEMI_VOICED;

  /** Kana without a half-width form, and the ones that are customarily written for them. */
  private static final String RARE = "ヮヰヱヵヶ";

  private static final String CUSTOMARY = "ワイエカケ";

  private Kana() {}

  static boolean isVoicingMark(int c) {
    return c == VOICED || c == SEMI_VOICED;
  }

  /** The kana and its voicing mark if it has one; empty for any other grapheme. */
  static String halfWidth(String grapheme) {
    char first = grapheme.charAt(0);
    if ((first < '、' || first > 'ー') && (first < FIRST_HALF_WIDTH || first > LAST_HALF_WIDTH)) {
      return "";
    }
    // A voicing mark that stands alone decomposes into a space and the mark.
    String parts = Normalizer.normalize(grapheme, Normalizer.Form.NFKD).strip();
    StringBuilder spelt = new StringBuilder();
    for (int i = 0; i < parts.length(); i++) {
      int index = FULL_WIDTH.indexOf(katakana(parts.charAt(i)));
      if (index < 0 || i > 1) {
        return "";
      }
      spelt.append((char) (FIRST_HALF_WIDTH + index));
    }
    return spelt.toString();
  }

  private static char katakana(char c) {
    char katakana = c >= 'ぁ' && c <= 'ゖ' ? (char) (c - 'ぁ' + 'ァ') : c;
    int rare = RARE.indexOf(katakana);
    return rare < 0 ? katakana : CUSTOMARY.charAt(rare);
  }
}
