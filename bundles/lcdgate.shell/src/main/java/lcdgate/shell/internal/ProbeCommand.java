package lcdgate.shell.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcdgate.api.config.Names;
import lcdgate.spi.port.PortException;
import lcdgate.spi.port.PortProvider;
import org.apache.felix.service.command.Descriptor;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** Finds out what is on an I2C bus. */
@Component(
    service = ProbeCommand.class,
    property = {Replies.SCOPE, Replies.FUNCTION + "probe"})
public final class ProbeCommand {
  private static final List<Integer> LCD_ADDRESSES =
      IntStream.concat(IntStream.rangeClosed(0x20, 0x27), IntStream.rangeClosed(0x38, 0x3F))
          .boxed()
          .toList();

  private final BundleContext context;

  @Activate
  public ProbeCommand(BundleContext context) {
    this.context = context;
  }

  @Descriptor(
      "lcd:probe DEVICE: lists what answers at the LCD addresses of one I2C bus; writes no data")
  public String probe(String... words) throws PortException, InvalidSyntaxException {
    String device = new Arguments("lcd:probe DEVICE", words).get(0);
    String served =
        device.equalsIgnoreCase(PortProvider.EMULATOR)
            ? PortProvider.EMULATOR
            : "\\" + PortProvider.ANY_DEVICE;
    ServiceReference<PortProvider> reference =
        context
            .getServiceReferences(
                PortProvider.class, "(" + PortProvider.DEVICE + "=" + served + ")")
            .stream()
            .max(Comparator.naturalOrder())
            .orElseThrow(
                () ->
                    new IllegalStateException(
                        "no bundle provides the ports for " + Names.quote(device)));
    try {
      return report(device, context.getService(reference).scan(device, LCD_ADDRESSES));
    } finally {
      context.ungetService(reference);
    }
  }

  /** All but the settings are comments, so that the report can be saved as a display's file. */
  static String report(String device, List<Integer> answering) {
    if (answering.isEmpty()) {
      return Replies.safe(
          "nothing answers at 0x20 to 0x27 or 0x38 to 0x3f on "
              + device
              + ": check power, SDA and SCL");
    }
    List<String> lines = new ArrayList<>();
    answering.forEach(address -> lines.add("# " + hex(address) + " answers: " + guess(address)));
    lines.add(
        "# An answer does not prove an LCD. If it is one, start etc/lcdgate.display-front.cfg so:");
    int likeliest =
        Stream.of(0x27, 0x3F, 0x38)
            .filter(answering::contains)
            .findFirst()
            .orElse(answering.get(0));
    lines.addAll(
        isSegmentAddress(likeliest)
            ? List.of("module = JHB7019A", "transport = i2c")
            : List.of(
                "module = HD44780",
                "size = 16x2",
                "transport = " + (likeliest == 0x20 ? "mcp23008" : "pcf8574")));
    lines.addAll(List.of("device = " + device, "address = " + hex(likeliest)));
    return Replies.lines(lines);
  }

  private static String guess(int address) {
    if (isSegmentAddress(address)) {
      return "a PCF8576C (JHB7019A), or a PCF8574A backpack";
    }
    return address < 0x38
        ? "a PCF8574 backpack, an MCP23008 or an MCP23017"
        : "a PCF8574A backpack";
  }

  private static boolean isSegmentAddress(int address) {
    return address == 0x38 || address == 0x39;
  }

  private static String hex(int address) {
    return "0x" + Integer.toHexString(address);
  }
}
