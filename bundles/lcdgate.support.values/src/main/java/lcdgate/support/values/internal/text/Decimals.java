package lcdgate.support.values.internal.text;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import lcdgate.api.config.Names;

/** Reads numbers in decimal arithmetic, so that 41500 times 0.001 is 41.5 and no nearby number. */
public final class Decimals {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,30}([.,]\\d{0,30})?|\\.\\d{1,30})([eE][-+]?\\d{1,2})?");

  /** 1,234 is a thousand times more in one country than in the next. */
  private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

  private Decimals() {}

  public static Optional<BigDecimal> find(String text) {
    String plain = text.strip().replace('\u2212', '-');
    return NUMBER.matcher(plain).matches() && !AMBIGUOUS.matcher(plain).matches()
        ? Optional.of(new BigDecimal(plain.replace(',', '.')))
        : Optional.empty();
  }

  public static BigDecimal parse(String text) {
    return find(text)
        .orElseThrow(
            () -> new IllegalArgumentException(Names.quote(text) + " is not a number such as 3.3"));
  }
}
