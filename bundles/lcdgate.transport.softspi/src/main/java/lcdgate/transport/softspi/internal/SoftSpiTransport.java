package lcdgate.transport.softspi.internal;

import java.util.Optional;
import lcdgate.api.config.Settings;
import lcdgate.spi.Bus;
import lcdgate.spi.TransportProvider;
import lcdgate.spi.Wiring;
import lcdgate.spi.port.Circuit;
import lcdgate.support.transport.GpioPins;
import lcdgate.support.transport.PinKeys;
import lcdgate.support.transport.PlainWiring;
import lcdgate.support.transport.SerialTiming;
import lcdgate.support.transport.TransportKeys;
import org.osgi.service.component.annotations.Component;

/** A four-line serial module on GPIO lines alone. */
@Component(property = TransportProvider.TRANSPORT + "=soft-spi")
public final class SoftSpiTransport implements TransportProvider {
  @Override
  public Optional<Wiring> configure(String name, Bus bus, Settings settings) {
    SerialTiming serial = SerialTiming.read(bus, settings).orElse(null);
    if (serial == null) {
      return TransportKeys.cannotCarry(name, bus, settings);
    }
    String chip = TransportKeys.device(settings);
    Circuit circuit =
        PinKeys.ofLines(settings)
            .whenEmulated("cs", "clock", "data", "rs", "reset", "backlight")
            .required("cs", "clock", "data", "rs")
            .optional("reset", "backlight")
            .colour()
            .circuit("soft-spi");
    TransportKeys.writeOnly(settings);
    return Optional.of(
        new PlainWiring(
            circuit,
            GpioPins.claims(chip, circuit),
            (board, backlight) ->
                new SoftSpiLink(GpioPins.open(board, chip, circuit, backlight), serial)));
  }
}
