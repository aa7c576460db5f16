package lcdgate.support.values;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.OptionalInt;

/** Takes a source's number to the unit and the decimals that a field shows. */
public record Conversion(
    BigDecimal factor, BigDecimal divisor, BigDecimal offset, OptionalInt decimals) {
  private static final int USUAL_MOST_DECIMALS = 3;

  /** Fewer digits than {@link #apply} keeps, so that a third times three is 1 again. */
  private static final MathContext UNDOING = new MathContext(28);

  Field.Value apply(BigDecimal raw) {
    BigDecimal number = raw.multiply(factor).divide(divisor, MathContext.DECIMAL128).add(offset);
    return new Field.Value(format(number), Optional.of(number));
  }

  String format(BigDecimal number) {
    BigDecimal rounded =
        number.setScale(decimals.orElse(USUAL_MOST_DECIMALS), RoundingMode.HALF_UP);
    return (decimals.isPresent() ? rounded : rounded.stripTrailingZeros()).toPlainString();
  }

  BigDecimal undo(BigDecimal number) {
    return number.subtract(offset).multiply(divisor).divide(factor, UNDOING);
  }

  boolean scales() {
    return factor.compareTo(divisor) != 0 || offset.signum() != 0;
  }
}
