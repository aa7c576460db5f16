package lcdgate.transport.spi.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import lcdgate.api.config.Settings;
import lcdgate.spi.Bus;
import lcdgate.spi.TransportProvider;
import lcdgate.spi.Wiring;
import lcdgate.spi.port.Circuit;
import lcdgate.spi.port.Claim;
import lcdgate.spi.port.PortException;
import lcdgate.spi.port.PortProvider;
import lcdgate.spi.port.SpiPort;
import lcdgate.support.transport.GpioPins;
import lcdgate.support.transport.PinKeys;
import lcdgate.support.transport.PlainWiring;
import lcdgate.support.transport.SerialTiming;
import lcdgate.support.transport.TransportKeys;
import org.osgi.service.component.annotations.Component;

/** A four-line serial module on an SPI device, with RS on a GPIO line. */
@Component(property = TransportProvider.TRANSPORT + "=spi")
public final class SpiTransport implements TransportProvider {
  @Override
  public Optional<Wiring> configure(String name, Bus bus, Settings settings) {
    SerialTiming serial = SerialTiming.read(bus, settings).orElse(null);
    if (serial == null) {
      return TransportKeys.cannotCarry(name, bus, settings);
    }
    String device = TransportKeys.device(settings);
    String chip = chip(settings);
    Circuit circuit =
        PinKeys.ofLines(settings)
            .whenEmulated("rs", "reset", "backlight")
            .required("rs")
            .optional("reset", "backlight")
            .colour()
            .circuit("spi");
    TransportKeys.writeOnly(settings);
    List<Claim> claims = new ArrayList<>(GpioPins.claims(chip, circuit));
    claims.add(0, new Claim(device, Claim.Kind.DEVICE, "", OptionalInt.empty()));
    return Optional.of(
        new PlainWiring(
            circuit,
            claims,
            (board, backlight) -> {
              SpiPort port = board.spi(device, serial.mode(), serial.hertz());
              try {
                return new SpiLink(port, GpioPins.open(board, chip, circuit, backlight), serial);
              } catch (PortException | RuntimeException e) {
                port.close();
                throw e;
              }
            }));
  }

  private static String chip(Settings settings) {
    if (!settings.has("gpio") && !TransportKeys.isEmulated(settings)) {
      settings.problem("gpio", "missing: name the GPIO chip that has pin.rs");
    }
    return TransportKeys.deviceName(settings, "gpio").orElse(PortProvider.EMULATOR);
  }
}
