package lcdgate.modbus.internal.device;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import lcdgate.api.source.Reading;
import lcdgate.api.source.Receiver;
import lcdgate.modbus.internal.field.ModbusField;
import lcdgate.modbus.internal.field.Order;

/** The values of one poll or one write, which are pushed together. */
public final class FieldUpdate {
  private final Map<String, Reading> readings = new HashMap<>();
  private final Map<String, Set<String>> missingByCause = new HashMap<>();

  public void add(ModbusField field, int[] content, Order order, Duration age) {
    field
        .decode(content, order)
        .ifPresentOrElse(
            text -> readings.put(field.argument(), new Reading(text, age)),
            () -> addMissing(field, "the registers hold NaN or an infinity"));
  }

  public void addMissing(ModbusField field, String why) {
    missingByCause.computeIfAbsent(why, any -> new HashSet<>()).add(field.argument());
  }

  /** The missing ones go first, so that no new value is judged beside an outdated one. */
  public void pushTo(Receiver receiver) {
    missingByCause.forEach((why, arguments) -> receiver.missing(arguments, why));
    if (!readings.isEmpty()) {
      receiver.arrived(readings);
    }
  }
}
