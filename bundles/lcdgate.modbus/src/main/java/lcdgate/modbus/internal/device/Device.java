package lcdgate.modbus.internal.device;

import java.io.IOException;
import java.util.List;
import lcdgate.api.source.Receiver;
import lcdgate.modbus.internal.field.ModbusField;

/** What one configuration makes: a device that is polled, or a server. Thread-safe. */
public interface Device {
  /** Replaces the fields in use, whose values go to {@code receiver}. Returns at once. */
  void watch(List<ModbusField> fields, Receiver receiver);

  /** Writes the content of a field's addresses, once, and pushes what they then hold. */
  void write(ModbusField field, int[] content) throws IOException;

  DeviceSettings settings();

  /** Takes an edit without a new start, if it can. */
  default boolean adopt(DeviceSettings edited) {
    return false;
  }

  /** Nothing is pushed after this. */
  void close();
}
