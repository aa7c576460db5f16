package lcdgate.transport.i2c.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import lcdgate.api.config.Settings;
import lcdgate.spi.Bus;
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
    Optional<Bus.ControlBytes> framed = bus.as(Bus.ControlBytes.class);
    if (framed.isPresent()) {
      return Optional.of(withControlBytes(framed.get(), settings));
    }
    return bus.as(Bus.I2c.class)
        .map(unframed -> unframed(unframed, settings))
        .or(() -> TransportKeys.cannotCarry(name, bus, settings));
  }

  private static Wiring unframed(Bus.I2c bus, Settings settings) {
    I2cPlace place =
        I2cPlace.read(settings, bus.addresses().get(0), bus.addresses(), bus.maxHertz());
    TransportKeys.writeOnly(settings);
    List<Claim> claims =
        bus.subaddresses().isEmpty()
            ? List.of(place.claim(OptionalInt.empty()))
            : bus.subaddresses().stream().map(part -> place.claim(OptionalInt.of(part))).toList();
    AddressHints hints = hints(place, bus.addresses());
    return new PlainWiring(
        circuit(place),
        claims,
        (board, backlight) ->
            new UnframedLink(open(board, place, hints, bus.maxHertz()), place.address()));
  }

  private static Wiring withControlBytes(Bus.ControlBytes bus, Settings settings) {
    I2cPlace place =
        I2cPlace.read(settings, bus.addresses().get(0), bus.addresses(), bus.maxHertz());
    if (!bus.readable()) {
      TransportKeys.writeOnly(settings);
    }
    boolean reads = bus.readable() && settings.flag(TransportKeys.READ_BACK, true);
    List<I2cPlace> lights = RgbBacklight.read(settings, place);
    // Trying another address reads it, which a chip of this kind may not bear.
    AddressHints hints = hints(place, bus.readable() ? bus.addresses() : List.of());
    return new PlainWiring(
        circuit(place),
        Stream.concat(Stream.of(place), lights.stream())
            .map(used -> used.claim(OptionalInt.empty()))
            .toList(),
        !lights.isEmpty(),
        (board, backlight) ->
            new ControlByteLink(
                open(board, place, hints, bus.maxHertz()),
                place.address(),
                reads,
                new RgbBacklight(board, lights, backlight)));
  }

  private static Circuit circuit(I2cPlace place) {
    return new Circuit("i2c", OptionalInt.of(place.address()), Map.of(), false, place.hertz());
  }

  private static AddressHints hints(I2cPlace place, List<Integer> addresses) {
    Map<Integer, String> others = new HashMap<>();
    addresses.forEach(address -> others.put(address, "is that this module's address?"));
    return new AddressHints(place.address(), others);
  }

  private static I2cTarget open(Board board, I2cPlace place, AddressHints hints, int maxHertz)
      throws PortException {
    I2cTarget target = new I2cTarget(board, place, hints);
    int hertz = target.hertz().orElse(0);
    if (hertz > maxHertz) {
      target.close();
      throw new PortException(
          PortException.Kind.OTHER,
          place.device()
              + " runs at "
              + hertz
              + " Hz, above this controller's limit of "
              + maxHertz
              + " Hz (lower the bus's clock-frequency in the device tree)");
    }
    return target;
  }
}
