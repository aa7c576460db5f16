package lcdgate.support.values;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.OptionalInt;

/** Takes a source's number to the unit and the decimals that a page shows. */
public record Conversion(
    BigDecimal factor, BigDecimal divisor, BigDecimal offset, OptionalInt decimals) {
  private static final int USUAL_MOST_DECIMALS = 3;

  Field.Value apply(BigDecimal raw) {
    BigDecimal number = raw.multiply(factor).divide(divisor, MathContext.DECIMAL128).add(offset);
    BigDecimal rounded =
        number.setScale(decimals.orElse(USUAL_MOST_DECIMALS), RoundingMode.HALF_UP);
    String text = (decimals.isPresent() ? rounded : rounded.stripTrailingZeros()).toPlainString();
    return new Field.Value(text, Optional.of(number));
  }
}
