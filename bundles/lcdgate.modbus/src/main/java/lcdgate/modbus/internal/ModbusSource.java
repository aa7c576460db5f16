package lcdgate.modbus.internal;

import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import lcdgate.api.config.Names;
import lcdgate.api.source.Reading;
import lcdgate.api.source.Receiver;
import lcdgate.api.source.ValueSource;
import lcdgate.api.source.ValueWriter;
import lcdgate.modbus.internal.client.Lines;
import lcdgate.modbus.internal.device.Device;
import lcdgate.modbus.internal.device.DeviceHealth;
import lcdgate.modbus.internal.device.DeviceSettings;
import lcdgate.modbus.internal.field.ModbusField;
import lcdgate.modbus.internal.server.ServerDevice;
import lcdgate.spi.serial.SerialPorts;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/**
 * The source {@code modbus}: hands each field to the device that it names. Its low ranking lets a
 * user's own source keep that prefix.
 */
@Component(
    service = {ValueSource.class, ValueWriter.class, ModbusSource.class},
    property = {ValueSource.PREFIX + "=modbus", "service.ranking:Integer=-1000"})
public final class ModbusSource implements ValueSource, ValueWriter {
  private static final Logger LOG = System.getLogger(ModbusSource.class.getName());

  /** At the start, a page may be loaded this much sooner than its device. */
  private static final long GRACE_SECONDS = 3;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  volatile @Nullable SerialPorts serialPorts;

  private final Lines lines = new Lines(() -> Optional.ofNullable(serialPorts));
  private final Map<String, Device> devices = new HashMap<>();

  /** The arguments and devices in use that are known to be wrong or missing, each logged once. */
  private final Set<String> reported = new HashSet<>();

  private Map<String, List<ModbusField>> fieldsByDevice = Map.of();
  private @Nullable Receiver receiver;

  @Override
  public Optional<Reading> read(String argument) throws IOException {
    throw new IOException("Modbus values are pushed to a watch, and cannot be read singly");
  }

  @Override
  public void check(String argument) {
    var unused = new ModbusField(argument);
  }

  @Override
  public synchronized boolean watch(Set<String> arguments, Receiver to) {
    receiver = to;
    fieldsByDevice = new HashMap<>();
    for (String argument : arguments) {
      try {
        ModbusField field = new ModbusField(argument);
        fieldsByDevice.computeIfAbsent(field.device(), any -> new ArrayList<>()).add(field);
      } catch (IllegalArgumentException e) {
        to.missing(Set.of(argument), String.valueOf(e.getMessage()));
        warnOnce(argument, Names.quote(argument) + ": " + e.getMessage());
      }
    }
    reported.removeIf(each -> !arguments.contains(each) && !fieldsByDevice.containsKey(each));
    devices.keySet().forEach(this::handOver);
    if (!devices.keySet().containsAll(fieldsByDevice.keySet())) {
      CompletableFuture.delayedExecutor(GRACE_SECONDS, TimeUnit.SECONDS, Runnable::run)
          .execute(this::reportUnknownDevices);
    }
    return true;
  }

  private synchronized void reportUnknownDevices() {
    for (String name : fieldsByDevice.keySet()) {
      if (!devices.containsKey(name)) {
        pushMissing(name, unknown(name));
        warnOnce(name, unknown(name));
      }
    }
  }

  private void warnOnce(String subject, String problem) {
    if (reported.add(subject)) {
      LOG.log(Level.WARNING, () -> "modbus: " + problem);
    }
  }

  private static String unknown(String name) {
    return "no device "
        + Names.quote(name)
        + ": it needs a valid etc/lcdgate.modbus-NAME.cfg of that name";
  }

  @Override
  public void write(String argument, String value) throws IOException {
    try {
      ModbusField field = new ModbusField(argument);
      Device device = device(field.device());
      if (!device.settings().writable()) {
        throw new IOException("writable is off in lcdgate.modbus-" + field.device() + ".cfg");
      }
      device.write(field, field.encode(value, device.settings().order()));
    } catch (IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private synchronized Device device(String name) throws IOException {
    Device device = devices.get(name);
    if (device == null) {
      throw new IOException(unknown(name));
    }
    return device;
  }

  synchronized void configure(String name, DeviceSettings settings, DeviceHealth health) {
    Device old = devices.get(name);
    if (old != null && (old.settings().equals(settings) || old.adopt(settings))) {
      return;
    }
    health.restart();
    // The new one opens first, so that a connection that both use stays open.
    devices.put(
        name,
        settings.server() ? new ServerDevice(settings, health) : lines.open(settings, health));
    if (old != null) {
      old.close();
      pushMissing(name, "the device's configuration has just changed");
    }
    handOver(name);
  }

  synchronized void remove(String name) {
    Device device = devices.remove(name);
    if (device != null) {
      device.close();
      pushMissing(name, unknown(name));
    }
  }

  private void handOver(String name) {
    Device device = devices.get(name);
    if (device != null && receiver != null) {
      device.watch(fieldsByDevice.getOrDefault(name, List.of()), receiver);
    }
  }

  private void pushMissing(String name, String why) {
    List<ModbusField> fields = fieldsByDevice.get(name);
    if (fields != null && receiver != null) {
      receiver.missing(fields.stream().map(ModbusField::argument).collect(Collectors.toSet()), why);
    }
  }

  @Deactivate
  synchronized void deactivate() {
    fieldsByDevice = Map.of();
  }
}
