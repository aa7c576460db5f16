package lcdgate.modbus.internal.field;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import lcdgate.api.config.Names;
import lcdgate.api.config.TextFile;
import lcdgate.api.config.Values;

/** How registers hold a value. Its bytes are given with the most significant first. */
sealed interface ValueType {
  int registers();

  /** Empty if the bytes say that there is no value. */
  Optional<String> decode(byte[] bytes);

  /**
   * The bytes for a value.
   *
   * @throws IllegalArgumentException if the value does not fit
   */
  byte[] encode(String value);

  static ValueType parse(String given) {
    String name = given.toLowerCase(Locale.ROOT);
    if (name.matches("u?int(16|32|64)")) {
      return new Whole(
          Integer.parseInt(name.substring(name.length() - 2)) / 16, name.startsWith("i"));
    } else if (name.matches("float(32|64)")) {
      return new Floating(name.endsWith("32") ? 2 : 4);
    } else if (name.matches("bit\\d+")) {
      return new Bit(Values.integer(name.substring(3), 0, 15));
    } else if (name.matches("text\\d+")) {
      return new Text(Values.integer(name.substring(4), 1, Text.MOST_REGISTERS));
    }
    throw new IllegalArgumentException(
        "unknown type %s (known: %s)"
            .formatted(
                Names.quote(given),
                "uint16, int16, uint32, int32, uint64, int64, float32, float64, bit0 to bit15, textN"));
  }

  private static BigDecimal number(String value) {
    if (!Pattern.matches("[-+]?\\d{1,400}(\\.\\d{1,400})?", value.strip())) {
      throw new IllegalArgumentException(Names.quote(value) + " is not a number");
    }
    return new BigDecimal(value.strip()).stripTrailingZeros();
  }

  /** An integer, in two's complement if it is signed. */
  record Whole(int registers, boolean signed) implements ValueType {
    @Override
    public Optional<String> decode(byte[] bytes) {
      return Optional.of((signed ? new BigInteger(bytes) : new BigInteger(1, bytes)).toString());
    }

    @Override
    public byte[] encode(String value) {
      BigDecimal number = number(value);
      BigInteger limit = BigInteger.ONE.shiftLeft(16 * registers - (signed ? 1 : 0));
      BigInteger least = signed ? limit.negate() : BigInteger.ZERO;
      BigInteger whole = number.toBigInteger();
      if (number.scale() > 0 || whole.compareTo(least) < 0 || whole.compareTo(limit) >= 0) {
        throw new IllegalArgumentException(
            "%s is not a whole number from %s to %s"
                .formatted(Names.quote(value), least, limit.subtract(BigInteger.ONE)));
      }
      byte[] all = ByteBuffer.allocate(Long.BYTES).putLong(whole.longValue()).array();
      return Arrays.copyOfRange(all, Long.BYTES - 2 * registers, Long.BYTES);
    }
  }

  /** An IEEE 754 number. Sensors report a fault as NaN or as an infinity. */
  record Floating(int registers) implements ValueType {
    @Override
    public Optional<String> decode(byte[] bytes) {
      ByteBuffer in = ByteBuffer.wrap(bytes);
      // A float that is widened first gains digits: 0.1 would be 0.10000000149011612.
      String digits =
          registers == 2 ? Float.toString(in.getFloat()) : Double.toString(in.getDouble());
      return List.of("NaN", "Infinity", "-Infinity").contains(digits)
          ? Optional.empty()
          : Optional.of(new BigDecimal(digits).stripTrailingZeros().toPlainString());
    }

    @Override
    public byte[] encode(String value) {
      BigDecimal number = number(value);
      ByteBuffer out = ByteBuffer.allocate(2 * registers);
      byte[] bytes =
          (registers == 2 ? out.putFloat(number.floatValue()) : out.putDouble(number.doubleValue()))
              .array();
      if (decode(bytes).isEmpty()) {
        throw new IllegalArgumentException(
            Names.quote(value) + " is too large for a float" + 16 * registers);
      }
      return bytes;
    }
  }

  /** One bit of a register; 0 is the least significant. */
  record Bit(int index) implements ValueType {
    @Override
    public int registers() {
      return 1;
    }

    @Override
    public Optional<String> decode(byte[] bytes) {
      return Optional.of(Integer.toString((ByteBuffer.wrap(bytes).getChar() >> index) & 1));
    }

    @Override
    public byte[] encode(String value) {
      return ByteBuffer.allocate(2).putChar((char) (Values.flag(value) ? 1 << index : 0)).array();
    }
  }

  /** Two bytes a register, up to the first zero. */
  record Text(int registers) implements ValueType {
    /** What one request can read. */
    static final int MOST_REGISTERS = 125;

    @Override
    public Optional<String> decode(byte[] bytes) {
      int length = 0;
      while (length < bytes.length && bytes[length] != 0) {
        length++;
      }
      return Optional.of(TextFile.decode(Arrays.copyOf(bytes, length)).strip());
    }

    @Override
    public byte[] encode(String value) {
      byte[] bytes = value.getBytes(StandardCharsets.UTF_8);
      if (bytes.length > 2 * registers) {
        throw new IllegalArgumentException(
            Names.quote(value) + " is longer than " + 2 * registers + " bytes");
      }
      return Arrays.copyOf(bytes, 2 * registers);
    }
  }
}
