package lcdgate.menus.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import lcdgate.api.source.Reading;
import lcdgate.api.source.Receiver;
import lcdgate.api.source.ValueSource;
import lcdgate.api.source.ValueWriter;

/** The source {@code v}: it pushes its values, and records what is written to it. */
final class Plant implements ValueSource, ValueWriter {
  /** Each as {@code name=value}, the refused ones too. */
  final List<String> writes = new ArrayList<>();

  /** What it makes of a value that is written. */
  UnaryOperator<String> takes = value -> value;

  String refusal;

  private final Map<String, Reading> values = new HashMap<>();
  private Receiver receiver;

  /** Null makes the value missing. */
  void set(String name, String value) {
    values.compute(name, (unused, old) -> value == null ? null : new Reading(value));
    if (receiver != null && value == null) {
      receiver.missing(Set.of(name), "lost");
    } else if (receiver != null) {
      receiver.arrived(Map.of(name, new Reading(value)));
    }
  }

  @Override
  public Optional<Reading> read(String argument) {
    throw new AssertionError("it pushes");
  }

  @Override
  public boolean watch(Set<String> arguments, Receiver to) {
    receiver = to;
    to.arrived(Map.copyOf(values));
    return true;
  }

  @Override
  public void write(String argument, String value) throws IOException {
    writes.add(argument + "=" + value);
    if (refusal != null) {
      throw new IOException(refusal);
    }
    set(argument, takes.apply(value));
  }
}
