package lcdgate.transport.mcp230xx.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import lcdgate.api.config.Settings;
import lcdgate.spi.Bus;
import lcdgate.spi.TransportProvider;
import lcdgate.spi.Wiring;
import lcdgate.support.transport.Expander;
import lcdgate.support.transport.PinMap;
import org.osgi.service.component.annotations.Component;

/** A parallel bus behind an MCP23008 or MCP23017. */
@Component(
    property = {
      TransportProvider.TRANSPORT + "=mcp23008",
      TransportProvider.TRANSPORT + "=mcp23017"
    })
public final class Mcp230xxTransport implements TransportProvider {
  private static final int FIRST_ADDRESS = 0x20;
  private static final int LAST_ADDRESS = 0x27;
  private static final PinMap ADAFRUIT =
      new PinMap("adafruit", 1, OptionalInt.empty(), 2, 3, 7, false);

  @Override
  public Optional<Wiring> configure(String name, Bus bus, Settings settings) {
    int ports = name.equalsIgnoreCase("mcp23017") ? 2 : 1;
    return new Expander(
            ports == 1 ? "mcp23008" : "mcp23017",
            ports * Byte.SIZE,
            FIRST_ADDRESS,
            IntStream.rangeClosed(FIRST_ADDRESS, LAST_ADDRESS).boxed().toList(),
            List.of(ADAFRUIT),
            ports == 1 ? Optional.of(ADAFRUIT) : Optional.empty(),
            silent ->
                new TreeMap<>(
                    Map.of(
                        FIRST_ADDRESS,
                        "are A0 to A2 all low?",
                        LAST_ADDRESS,
                        "are A0 to A2 all high?")),
            (target, layout) -> new Mcp230xxPins(target, layout, ports))
        .configure(bus, settings);
  }
}
