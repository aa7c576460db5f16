package lcdgate.menus.internal.file;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** What an item may be set to. A code is a value after its scale, and before its map. */
public sealed interface Choices {
  /** The code after up (1) or down (-1). From a code that is missing or not allowed, too. */
  String turn(Optional<String> code, int by);

  boolean allows(String code);

  /** A few characters that tell the operator the bounds; may be empty. */
  String hint();

  /** Numbers, which stop at the ends. */
  record Range(BigDecimal least, BigDecimal most, BigDecimal step) implements Choices {
    @Override
    public String turn(Optional<String> code, int by) {
      BigDecimal turned =
          code.flatMap(Range::number)
              .map(number -> number.add(step.multiply(BigDecimal.valueOf(by))))
              .orElse(least);
      return plain(turned.max(least).min(most));
    }

    @Override
    public boolean allows(String code) {
      return number(code)
          .filter(n -> n.compareTo(least) >= 0 && n.compareTo(most) <= 0)
          .isPresent();
    }

    @Override
    public String hint() {
      return plain(least) + ".." + plain(most);
    }

    /** Empty if the code is no plain decimal number. */
    public static Optional<BigDecimal> number(String code) {
      return code.matches("[-+]?\\d{1,40}(\\.\\d{1,40})?")
          ? Optional.of(new BigDecimal(code))
          : Optional.empty();
    }

    private static String plain(BigDecimal number) {
      return number.stripTrailingZeros().toPlainString();
    }
  }

  /** The codes of a map in their order, which wrap round. */
  record Codes(List<String> codes) implements Choices {
    @Override
    public String turn(Optional<String> code, int by) {
      int now = code.map(codes::indexOf).orElse(-1);
      return codes.get(now < 0 ? 0 : Math.floorMod(now + by, codes.size()));
    }

    @Override
    public boolean allows(String code) {
      return codes.contains(code);
    }

    @Override
    public String hint() {
      return "";
    }
  }
}
