package lcdgate.modbus.internal.client;

import java.io.File;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import lcdgate.modbus.internal.device.Device;
import lcdgate.modbus.internal.device.DeviceHealth;
import lcdgate.modbus.internal.device.DeviceSettings;
import lcdgate.modbus.internal.device.Endpoint;
import lcdgate.spi.serial.SerialPorts;

/** Gives the units at one host and port, or on one serial port, the same line. Not thread-safe. */
public final class Lines {
  private final Supplier<Optional<SerialPorts>> serialPorts;
  private final Map<String, Line> lines = new HashMap<>();

  public Lines(Supplier<Optional<SerialPorts>> serialPorts) {
    this.serialPorts = serialPorts;
  }

  public Device open(DeviceSettings settings, DeviceHealth health) {
    lines.values().removeIf(Line::isClosed);
    Endpoint endpoint = settings.endpoint();
    return lines
        .computeIfAbsent(
            endpoint instanceof Endpoint.Serial serial
                ? realPath(serial.path())
                : endpoint.toString(),
            key ->
                new Line(
                    endpoint instanceof Endpoint.Tcp tcp
                        ? new TcpChannel(tcp)
                        : new RtuChannel(serialPorts)))
        .add(settings, health);
  }

  /** A port has several names: /dev/ttyUSB0, and its links under /dev/serial. */
  private static String realPath(String path) {
    try {
      return new File(path).getCanonicalPath();
    } catch (IOException e) {
      return path;
    }
  }
}
