package lcdgate.mqtt.internal.connection;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where the broker is. Neither its text nor its errors repeat credentials that a URL holds. */
public record BrokerUrl(boolean tls, String host, int port, String username, String password) {
  private static final Pattern FORM =
      Pattern.compile(
          "(?:(?<scheme>\\w+)://)?(?:(?<user>[^:]*)(?::(?<password>.*))?@)?"
              + "(?:(?<name>[\\w.-]+)|\\[(?<ipv6>[\\w:.%-]+)])(?::(?<port>\\d{1,5}))?/?");
  private static final int LONGEST = 4096;

  static BrokerUrl parse(String text) {
    Matcher url = FORM.matcher(text);
    if (text.length() > LONGEST || !url.matches()) {
      throw new IllegalArgumentException("not of the form tcp://HOST:1883 or ssl://HOST:8883");
    }
    boolean tls =
        switch (Objects.toString(url.group("scheme"), "tcp").toLowerCase(Locale.ROOT)) {
          case "tcp", "mqtt" -> false;
          case "ssl", "tls", "mqtts" -> true;
          default -> throw new IllegalArgumentException("must start with tcp:// or ssl://");
        };
    int port = Integer.parseInt(Objects.toString(url.group("port"), tls ? "8883" : "1883"));
    if (port < 1 || port > 65_535) {
      throw new IllegalArgumentException("the port is outside 1 to 65535");
    }
    String host = Objects.toString(url.group("name"), url.group("ipv6"));
    return new BrokerUrl(
        tls, host, port, unescape(url.group("user")), unescape(url.group("password")));
  }

  private static String unescape(@Nullable String part) {
    // A plus sign is itself here, and so is a percent sign that starts no escape.
    String escaped =
        Objects.toString(part, "").replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B");
    return URLDecoder.decode(escaped, StandardCharsets.UTF_8);
  }

  @Override
  public String toString() {
    return (tls ? "ssl://" : "tcp://")
        + (host.contains(":") ? "[" + host + "]" : host)
        + ":"
        + port;
  }
}
