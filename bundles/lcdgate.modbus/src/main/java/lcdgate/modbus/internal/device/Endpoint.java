package lcdgate.modbus.internal.device;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdgate.api.config.Names;
import lcdgate.api.config.Values;
import lcdgate.spi.serial.SerialPorts.Parity;

/** Where a device is reached, or where the server listens. */
public sealed interface Endpoint {
  /** A host and its port. */
  record Tcp(String host, int port) implements Endpoint {
    private static final Pattern FORM =
        Pattern.compile(
            "(?i)(?:tcp://)?(?:(?<name>[\\w.-]{1,253})|\\[(?<ipv6>[\\w:.%-]{2,64})])(?::(?<port>\\d+))?/?");

    static Tcp parse(String url) {
      Matcher parts = FORM.matcher(url);
      if (!parts.matches()) {
        throw new IllegalArgumentException(
            Names.quote(url) + " is not of the form tcp://HOST:502 or rtu:/dev/ttyUSB0");
      }
      return new Tcp(
          Objects.toString(parts.group("name"), parts.group("ipv6")).toLowerCase(Locale.ROOT),
          Values.integer(Objects.toString(parts.group("port"), "502"), 1, 65_535));
    }

    @Override
    public String toString() {
      return "tcp://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }
  }

  /** A serial port, and how characters are sent on it. */
  record Serial(String path, int baud, Parity parity, int stopBits) implements Endpoint {
    /** The time of one character, with its start, parity and stop bits. */
    public long characterNanos() {
      return (9 + (parity == Parity.NONE ? 0 : 1) + stopBits) * 1_000_000_000L / baud;
    }

    @Override
    public String toString() {
      return "rtu:" + path;
    }
  }
}
