package lcdgate.transport.i2c.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import lcdgate.api.config.Settings;
import lcdgate.spi.Bus;
import lcdgate.spi.Link;
import lcdgate.spi.TransportProvider;
import lcdgate.spi.Wiring;
import lcdgate.spi.port.Board;
import lcdgate.spi.port.Circuit;
import lcdgate.spi.port.Claim;
import lcdgate.spi.port.PortException;
import lcdgate.support.transport.AddressHints;
import lcdgate.support.transport.I2cPlace;
import lcdgate.support.transport.I2cTarget;
import lcdgate.support.transport.PlainWiring;
import lcdgate.support.transport.TransportKeys;
import org.osgi.service.component.annotations.Component;

/** A controller that is itself a target on an I2C bus. */
@Component(property = TransportProvider.TRANSPORT + "=i2c")
public final class I2cTransport implements TransportProvider {
  @Override
  public Optional<Wiring> configure(String name, Bus bus, Settings settings) {
    if (!(bus instanceof Bus.I2c i2c)) {
      return TransportKeys.cannotCarry(name, bus, settings);
    }
    I2cPlace place =
        I2cPlace.read(settings, i2c.addresses().get(0), i2c.addresses(), i2c.maxHertz());
    TransportKeys.writeOnly(settings);
    List<Claim> claims =
        i2c.subaddresses().isEmpty()
            ? List.of(place.claim(OptionalInt.empty()))
            : i2c.subaddresses().stream().map(part -> place.claim(OptionalInt.of(part))).toList();
    Map<Integer, String> others = new HashMap<>();
    i2c.addresses().forEach(address -> others.put(address, "is that this module's address?"));
    AddressHints hints = new AddressHints(place.address(), others);
    return Optional.of(
        new PlainWiring(
            new Circuit("i2c", OptionalInt.of(place.address()), Map.of(), false, place.hertz()),
            claims,
            (board, backlight) -> open(board, place, hints, i2c)));
  }

  private static Link open(Board board, I2cPlace place, AddressHints hints, Bus.I2c bus)
      throws PortException {
    I2cTarget target = new I2cTarget(board, place, hints);
    try {
      int hertz = target.hertz().orElse(0);
      if (hertz > bus.maxHertz()) {
        throw new PortException(
            PortException.Kind.OTHER,
            place.device()
                + " runs at "
                + hertz
                + " Hz, above this controller's limit of "
                + bus.maxHertz()
                + " Hz (lower the bus's clock-frequency in the device tree)");
      }
      return new I2cLink(target, place.address());
    } catch (PortException e) {
      target.close();
      throw e;
    }
  }
}
