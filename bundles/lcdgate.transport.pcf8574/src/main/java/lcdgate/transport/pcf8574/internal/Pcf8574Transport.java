package lcdgate.transport.pcf8574.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcdgate.api.config.Settings;
import lcdgate.spi.Bus;
import lcdgate.spi.TransportProvider;
import lcdgate.spi.Wiring;
import lcdgate.support.transport.Expander;
import lcdgate.support.transport.PinMap;
import org.osgi.service.component.annotations.Component;

/** A 4-bit parallel bus behind a PCF8574 or PCF8574A. */
@Component(property = TransportProvider.TRANSPORT + "=pcf8574")
public final class Pcf8574Transport implements TransportProvider {
  private static final int FIRST_ADDRESS = 0x20;
  private static final int FIRST_A_ADDRESS = 0x38;
  private static final int ALL_JUMPERS_OPEN = 7;

  private static final PinMap COMMON =
      PinMap.of("common", "pin.rs=0 pin.rw=1 pin.e=2 pin.data=4,5,6,7 pin.backlight=3");
  private static final PinMap MJKDZ =
      PinMap.of(
          "mjkdz",
          "pin.rs=6 pin.rw=5 pin.e=4 pin.data=0,1,2,3 pin.backlight=7 backlight.active=low");
  private static final PinMap LCDPROC =
      PinMap.of(
          "lcdproc",
          "pin.rs=4 pin.rw=5 pin.e=6 pin.data=0,1,2,3 pin.backlight=7 backlight.active=low");

  @Override
  public Optional<Wiring> configure(String name, Bus bus, Settings settings) {
    List<Integer> addresses =
        Stream.of(FIRST_ADDRESS, FIRST_A_ADDRESS)
            .flatMap(first -> IntStream.rangeClosed(first, first + ALL_JUMPERS_OPEN).boxed())
            .toList();
    return new Expander(
            "pcf8574",
            Byte.SIZE,
            FIRST_ADDRESS + ALL_JUMPERS_OPEN,
            addresses,
            List.of(COMMON, MJKDZ, LCDPROC),
            Optional.of(COMMON),
            Pcf8574Transport::otherAddresses,
            Pcf8574Pins::new)
        .configure(bus, settings);
  }

  /** The other variant with the same jumpers, then the addresses that backpacks are sold with. */
  private static Map<Integer, String> otherAddresses(int address) {
    boolean variantA = address >= FIRST_A_ADDRESS;
    int own = variantA ? FIRST_A_ADDRESS : FIRST_ADDRESS;
    int other = variantA ? FIRST_ADDRESS : FIRST_A_ADDRESS;
    String otherVariant = variantA ? "is this a PCF8574 without the A?" : "is this a PCF8574A?";
    Map<Integer, String> otherAddresses = new LinkedHashMap<>();
    otherAddresses.put(other + address - own, otherVariant);
    otherAddresses.put(own + ALL_JUMPERS_OPEN, "are the address jumpers all open?");
    otherAddresses.put(other + ALL_JUMPERS_OPEN, otherVariant);
    otherAddresses.put(FIRST_ADDRESS, "is this a PCF8574 with A0 to A2 all low?");
    return otherAddresses;
  }
}
