package lcdgate.transport.mcp230xx.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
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
      PinMap.of("adafruit", "pin.rs=1 pin.e=2 pin.data=3,4,5,6 pin.backlight=7");
  private static final PinMap PLATE =
      PinMap.of(
          "adafruit-plate",
          "pin.rs=B7 pin.rw=B6 pin.e=B5 pin.data=B4,B3,B2,B1"
              + " pin.red=A6 pin.green=A7 pin.blue=B0 backlight.active=low"
              + " key.enter=A0 key.right=A1 key.down=A2 key.up=A3 key.left=A4");

  @Override
  public Optional<Wiring> configure(String name, Bus bus, Settings settings) {
    int ports = name.equalsIgnoreCase("mcp23017") ? 2 : 1;
    if (ports == 2 && settings.word(PinMap.KEY).filter("adafruit"::equalsIgnoreCase).isPresent()) {
      settings.warning(
          PinMap.KEY,
          "adafruit is the wiring of the MCP23008 backpack: for the plate with five keys, write adafruit-plate");
    }
    return new Expander(
            ports == 1 ? "mcp23008" : "mcp23017",
            ports * Byte.SIZE,
            FIRST_ADDRESS,
            IntStream.rangeClosed(FIRST_ADDRESS, LAST_ADDRESS).boxed().toList(),
            ports == 1 ? List.of(ADAFRUIT) : List.of(ADAFRUIT, PLATE),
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
