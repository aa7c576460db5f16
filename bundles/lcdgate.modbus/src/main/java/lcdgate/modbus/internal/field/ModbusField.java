package lcdgate.modbus.internal.field;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import lcdgate.api.config.Names;
import lcdgate.api.config.Values;
import org.jspecify.annotations.Nullable;

/** The argument of a field, such as {@code plc/holding/12/float32/cdab} or {@code plc/40013}. */
public final class ModbusField {
  /** The mask of a write that replaces a whole register. */
  public static final int ALL_BITS = 0xFFFF;

  private static final String FORM =
      "write NAME/TABLE/ADDRESS/TYPE/ORDER, as in plc/holding/10, or NAME/40011";

  private final String argument;
  private final String device;
  private final Span span;
  private final ValueType type;
  private final @Nullable Order order;

  /**
   * Parses an argument.
   *
   * @throws IllegalArgumentException with the cause
   */
  public ModbusField(String argument) {
    this.argument = argument;
    List<String> parts = Stream.of(argument.split("/", 7)).map(String::strip).toList();
    boolean asInManuals = parts.size() > 1 && parts.get(1).matches("\\d+");
    int typeAt = asInManuals ? 2 : 3;
    if (parts.size() < typeAt || parts.size() > typeAt + 2 || parts.contains("")) {
      throw new IllegalArgumentException(Names.quote(argument) + " is no Modbus field: " + FORM);
    }
    device = parts.get(0).toLowerCase(Locale.ROOT);
    Table table = asInManuals ? tableOfNumber(parts.get(1)) : tableNamed(parts.get(1));
    int first =
        asInManuals
            ? addressOfNumber(parts.get(1))
            : Values.integer(parts.get(2), 0, Table.SIZE - 1);
    if (table.holdsBits() && parts.size() > typeAt) {
      throw new IllegalArgumentException("the table " + table + " holds bits, which take no type");
    }
    type =
        table.holdsBits()
            ? new ValueType.Bit(0)
            : ValueType.parse(parts.size() > typeAt ? parts.get(typeAt) : "uint16");
    order = parts.size() > typeAt + 1 ? Order.parse(parts.get(typeAt + 1)) : null;
    span = new Span(table, first, type.registers());
    if (span.end() > Table.SIZE) {
      throw new IllegalArgumentException(span + " is past the last address, " + (Table.SIZE - 1));
    }
  }

  private static Table tableNamed(String name) {
    List<String> known = Stream.of(Table.values()).map(Table::toString).toList();
    String found =
        Names.find(name, known)
            .orElseThrow(() -> new IllegalArgumentException(Names.unknown("table", name, known)));
    return Table.valueOf(found.toUpperCase(Locale.ROOT));
  }

  private static Table tableOfNumber(String number) {
    return Stream.of(Table.values())
        .filter(table -> number.matches(table.digit + "\\d{4,5}"))
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException(Names.quote(number) + " names no table: " + FORM));
  }

  private static int addressOfNumber(String number) {
    int counted = Integer.parseInt(number.substring(1));
    if (counted == 0) {
      throw new IllegalArgumentException(
          number + " is no address: numbers of this form count from 1, as in 40001");
    }
    return counted - 1;
  }

  /** The argument as it was written. */
  public String argument() {
    return argument;
  }

  /** The device's name, in lower case. */
  public String device() {
    return device;
  }

  public Span span() {
    return span;
  }

  /** The value in the content of {@link #span}; empty if that is NaN or an infinity. */
  public Optional<String> decode(int[] content, Order ofDevice) {
    return type.decode(asRegisters().pack(order(ofDevice).apply(content)));
  }

  /**
   * The content of {@link #span} for a value.
   *
   * @throws IllegalArgumentException if the value does not fit, or the table cannot be written
   */
  public int[] encode(String value, Order ofDevice) {
    if (!span.table().isWritable()) {
      throw new IllegalArgumentException("the table " + span.table() + " cannot be written");
    }
    return order(ofDevice).apply(asRegisters().unpack(type.encode(value)));
  }

  /** The bits of each register that a write may change. */
  public int mask(Order ofDevice) {
    return type instanceof ValueType.Bit && !span.table().holdsBits()
        ? encode("1", ofDevice)[0]
        : ALL_BITS;
  }

  private Span asRegisters() {
    return new Span(Table.HOLDING, span.first(), span.count());
  }

  private Order order(Order ofDevice) {
    Order chosen =
        span.table().holdsBits() ? Order.ABCD : Objects.requireNonNullElse(order, ofDevice);
    return type instanceof ValueType.Text ? chosen.forText() : chosen;
  }
}
