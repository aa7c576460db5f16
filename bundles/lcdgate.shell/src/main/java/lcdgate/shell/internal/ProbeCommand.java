package lcdgate.shell.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import lcdgate.api.ModuleCatalog;
import lcdgate.api.config.Names;
import lcdgate.spi.port.PortException;
import lcdgate.spi.port.PortProvider;
import lcdgate.spi.port.ScanResult;
import org.apache.felix.service.command.Descriptor;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Finds out what is on an I2C bus. */
@Component(
    service = ProbeCommand.class,
    property = {Replies.SCOPE, Replies.FUNCTION + "probe"})
public final class ProbeCommand {
  private final BundleContext context;
  private final ModuleCatalog catalog;

  @Activate
  public ProbeCommand(BundleContext context, @Reference ModuleCatalog catalog) {
    this.catalog = catalog;
    this.context = context;
  }

  @Descriptor(
      "lcd:probe DEVICE: lists what answers at the display addresses of one I2C bus; writes no data")
  public String probe(String... words) throws PortException, InvalidSyntaxException {
    String device = new Arguments("lcd:probe DEVICE", words).get(0);
    List<ProbeHint> hints = catalog.modules().stream().flatMap(ProbeHint::of).toList();
    if (hints.isEmpty()) {
      throw new IllegalStateException("no installed module says where it is found on I2C");
    }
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
      return report(
          device, hints, context.getService(reference).scanInDetail(device, addresses(hints)));
    } finally {
      context.ungetService(reference);
    }
  }

  /** All but the settings are comments, so that the report can be saved as a display's file. */
  static String report(String device, List<ProbeHint> hints, List<ScanResult> results) {
    List<String> lines = new ArrayList<>();
    List<ProbeHint.Match> best = new ArrayList<>();
    for (ScanResult found : results) {
      List<ProbeHint.Match> matches =
          hints.stream()
              .filter(hint -> hint.addresses().contains(found.address()))
              .map(hint -> new ProbeHint.Match(hint, found))
              .sorted(ProbeHint.Match.LIKELIEST_FIRST)
              .toList();
      if (found.kind() == ScanResult.Kind.ANSWERS && !matches.isEmpty()) {
        lines.add("# " + hex(found.address()) + " answers: " + describe(matches));
        best.add(matches.get(0));
      }
    }
    if (best.isEmpty()) {
      List<Integer> silent = new ArrayList<>(addresses(hints));
      silent.removeAll(results.stream().map(ScanResult::address).toList());
      String where = ranges(silent);
      lines.add("# nothing answers at " + where + " on " + device + ": check power, SDA and SCL");
    }
    list(results, ScanResult.Kind.IN_USE)
        .ifPresent(owned -> lines.add("# in use by a kernel driver, and left alone: " + owned));
    list(results, ScanResult.Kind.UNTESTED)
        .ifPresent(
            untested ->
                lines.add(
                    "# this adapter cannot test "
                        + untested
                        + ": a module that takes only writes may still be there"));
    best.stream()
        .min(ProbeHint.Match.LIKELIEST_FIRST)
        .ifPresent(match -> lines.addAll(configuration(device, match)));
    return Replies.lines(lines);
  }

  private static String describe(List<ProbeHint.Match> matches) {
    return matches.stream()
        .map(
            match ->
                match.hint().module()
                    + " on "
                    + match.hint().transport()
                    + (match.hasItsStatus() ? " (its status byte says so)" : ""))
        .collect(Collectors.joining(", or "));
  }

  private static List<String> configuration(String device, ProbeHint.Match match) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "# An answer does not prove a display. If it is one, start etc/lcdgate.display-front.cfg so:");
    lines.add("module = " + match.hint().module());
    lines.addAll(match.hint().keys());
    lines.add("transport = " + match.hint().transport());
    lines.add("device = " + device);
    lines.add("address = " + hex(match.found().address()));
    return lines;
  }

  private static List<Integer> addresses(List<ProbeHint> hints) {
    return hints.stream().flatMap(hint -> hint.addresses().stream()).distinct().sorted().toList();
  }

  private static Optional<String> list(List<ScanResult> results, ScanResult.Kind kind) {
    return results.stream()
        .filter(found -> found.kind() == kind)
        .map(found -> hex(found.address()))
        .reduce((left, right) -> left + ", " + right);
  }

  private static String ranges(List<Integer> sorted) {
    StringBuilder text = new StringBuilder();
    for (int address : sorted) {
      if (!sorted.contains(address - 1)) {
        text.append(text.isEmpty() ? "" : " or ").append(hex(address));
      } else if (!sorted.contains(address + 1)) {
        text.append(" to ").append(hex(address));
      }
    }
    return text.toString();
  }

  private static String hex(int address) {
    return "0x" + HexFormat.of().toHexDigits((byte) address);
  }
}
