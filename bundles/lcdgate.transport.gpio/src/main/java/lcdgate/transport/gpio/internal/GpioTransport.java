package lcdgate.transport.gpio.internal;

import java.util.Optional;
import lcdgate.api.config.Settings;
import lcdgate.spi.Bus;
import lcdgate.spi.Link;
import lcdgate.spi.TransportProvider;
import lcdgate.spi.Wiring;
import lcdgate.spi.port.Circuit;
import lcdgate.spi.port.PortException;
import lcdgate.support.transport.GpioPins;
import lcdgate.support.transport.ParallelLink;
import lcdgate.support.transport.PinKeys;
import lcdgate.support.transport.PlainWiring;
import lcdgate.support.transport.TransportKeys;
import org.osgi.service.component.annotations.Component;

/** A parallel bus on the lines of one GPIO chip. */
@Component(property = TransportProvider.TRANSPORT + "=gpio")
public final class GpioTransport implements TransportProvider {
  @Override
  public Optional<Wiring> configure(String name, Bus bus, Settings settings) {
    Bus.Parallel parallel = bus.as(Bus.Parallel.class).orElse(null);
    if (parallel == null) {
      return TransportKeys.cannotCarry(name, bus, settings);
    }
    String chip = TransportKeys.device(settings);
    Circuit circuit = PinKeys.ofLines(settings).parallel(parallel).circuit("gpio");
    // Off unless asked for: a 5 V module that drives the bus can damage a 3.3 V host.
    boolean reads = TransportKeys.readBack(settings, circuit, false);
    return Optional.of(
        new PlainWiring(
            circuit,
            GpioPins.claims(chip, circuit),
            (board, backlight) ->
                link(GpioPins.open(board, chip, circuit, backlight), parallel.timing(), reads)));
  }

  private static Link link(GpioPins pins, Bus.Timing timing, boolean reads) throws PortException {
    if (reads) {
      try {
        // An old kernel claims the lines anew to turn some round, which must not happen mid-frame.
        pins.direct(pins.layout().dataLines(), pins.levels(), 0);
      } catch (PortException e) {
        pins.close();
        throw e;
      }
    }
    return new ParallelLink(pins, timing, reads);
  }
}
