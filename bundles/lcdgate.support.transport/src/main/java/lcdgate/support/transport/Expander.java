package lcdgate.support.transport;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import lcdgate.api.config.Settings;
import lcdgate.spi.Bus;
import lcdgate.spi.TransportProvider;
import lcdgate.spi.Wiring;
import lcdgate.spi.port.Circuit;
import lcdgate.spi.port.PortException;

/**
 * A kind of I2C port expander with a parallel module behind it. Immutable.
 *
 * @param name its name as a transport
 * @param addresses those that it can have
 * @param usualMap the map to assume if the user gives neither a map nor pins
 * @param otherAddresses for an address that is silent, others to try and what to ask if one answers
 */
public record Expander(
    String name,
    int pinCount,
    int usualAddress,
    List<Integer> addresses,
    List<PinMap> maps,
    Optional<PinMap> usualMap,
    IntFunction<Map<Integer, String>> otherAddresses,
    BiFunction<I2cTarget, PinLayout, ExpanderPins> pins) {

  /** See {@link TransportProvider#configure}. */
  public Optional<Wiring> configure(Bus bus, Settings settings) {
    Bus.Parallel parallel = bus.as(Bus.Parallel.class).orElse(null);
    if (parallel == null || (!parallel.nibbles() && pinCount <= Byte.SIZE)) {
      return TransportKeys.cannotCarry(name, bus, settings);
    }
    I2cPlace place = I2cPlace.read(settings, usualAddress, addresses, I2cPlace.FASTEST_HERTZ);
    PinMap.choose(settings, maps, usualMap);
    Circuit circuit =
        PinKeys.ofExpander(settings, pinCount)
            .parallel(parallel)
            .panelKeys()
            .circuit(name, OptionalInt.of(place.address()), place.hertz());
    boolean reads = TransportKeys.readBack(settings, circuit, true);
    AddressHints hints = new AddressHints(place.address(), otherAddresses.apply(place.address()));
    return Optional.of(
        new PlainWiring(
            circuit,
            List.of(place.claim(OptionalInt.empty())),
            (board, backlight) ->
                new ParallelLink(
                    open(new I2cTarget(board, place, hints), circuit, backlight),
                    parallel.timing(),
                    reads)));
  }

  private Pins open(I2cTarget target, Circuit circuit, boolean backlight) throws PortException {
    try {
      ExpanderPins opened = pins.apply(target, PinLayout.ofExpander(circuit));
      opened.start(backlight);
      return opened;
    } catch (PortException | RuntimeException e) {
      target.close();
      throw e;
    }
  }
}
