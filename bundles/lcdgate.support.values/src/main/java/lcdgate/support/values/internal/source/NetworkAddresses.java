package lcdgate.support.values.internal.source;

import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lcdgate.api.config.Names;
import lcdgate.api.source.Reading;
import lcdgate.api.source.ValueSource;

/** The address of a network interface that is up; with no name, of the default route's. */
final class NetworkAddresses implements ValueSource {
  private static final int METRIC = 6;
  private static final int MASK = 7;

  private final Path routes;

  NetworkAddresses(Path proc) {
    this.routes = proc.resolve("net/route");
  }

  @Override
  public Optional<Reading> read(String name) throws IOException {
    for (NetworkInterface candidate : name.isEmpty() ? outwardFirst() : named(name)) {
      Optional<InetAddress> best =
          candidate.inetAddresses().min(Comparator.comparingInt(NetworkAddresses::rank));
      if (candidate.isUp() && best.isPresent() && rank(best.get()) < 3) {
        return Optional.of(new Reading(spelt(best.get())));
      }
    }
    return Optional.empty();
  }

  /**
   * IPv4 comes first as it fits a glass. Every IPv6 interface has a link-local address: no news.
   */
  private static int rank(InetAddress address) {
    return (address instanceof Inet4Address ? 0 : 2) + (address.isLinkLocalAddress() ? 1 : 0);
  }

  static String spelt(InetAddress address) {
    String text = address.getHostAddress().split("%", 2)[0];
    for (int zeros = 8; zeros > 1 && !text.contains("::"); zeros--) {
      text = text.replaceFirst("(^|:)0(:0){" + (zeros - 1) + "}(:|$)", "::");
    }
    return text;
  }

  private static List<NetworkInterface> named(String name) throws IOException {
    NetworkInterface found = NetworkInterface.getByName(name);
    if (found == null) {
      List<String> known =
          NetworkInterface.networkInterfaces().map(NetworkInterface::getName).toList();
      throw new IOException("no address, or " + Names.unknown("interface", name, known));
    }
    return List.of(found);
  }

  private List<NetworkInterface> outwardFirst() throws IOException {
    List<NetworkInterface> all = new ArrayList<>();
    for (NetworkInterface candidate : Collections.list(NetworkInterface.getNetworkInterfaces())) {
      if (!candidate.isLoopback()) {
        all.add(candidate);
      }
    }
    String outward = defaultRoute();
    all.sort(Comparator.comparingInt(each -> each.getName().equals(outward) ? 0 : each.getIndex()));
    return all;
  }

  private String defaultRoute() throws IOException {
    if (!Files.isReadable(routes)) {
      return "";
    }
    try (Stream<String> lines = Files.lines(routes)) {
      return lines
          .map(line -> line.split("\t", -1))
          .filter(route -> route.length > MASK && route[MASK].equals("00000000"))
          .min(Comparator.comparingLong(route -> Long.parseLong(route[METRIC])))
          .map(route -> route[0])
          .orElse("");
    }
  }
}
