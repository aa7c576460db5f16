package lcdgate.lcdproc.internal;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Pattern;
import lcdgate.api.config.Names;
import lcdgate.api.config.Settings;
import lcdgate.support.config.DeclaredKeys;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** One {@code lcdgate.lcdproc} configuration. */
record ServerSettings(String display, InetSocketAddress address, Charset charset) {
  static final String PID = "lcdgate.lcdproc";

  private static final String LOOPBACK = "127.0.0.1";
  private static final Pattern IPV4 =
      Pattern.compile("((25[0-5]|2[0-4]\\d|1?\\d?\\d)(\\.(?!$)|$)){4}");

  @ObjectClassDefinition(
      name = "lcdgate LCDproc server",
      description = "Lets LCDproc clients use one display")
  @interface Metatype {
    @AttributeDefinition(description = "The id of the display that clients draw on")
    String display();

    @AttributeDefinition(description = "The TCP port", min = "1", max = "65535", required = false)
    int port() default 13666;

    @AttributeDefinition(
        description = "The IP address to listen on. The protocol has no authentication.",
        required = false)
    String bind() default LOOPBACK;

    @AttributeDefinition(description = "The character set of clients' text", required = false)
    String charset() default "ISO-8859-1";
  }

  /** Leaves what is wrong in {@code settings}. */
  static ServerSettings read(Settings settings) {
    settings.require("display");
    String display = settings.word("display").orElse("").toLowerCase(Locale.ROOT);
    DeclaredKeys keys = new DeclaredKeys(Metatype.class, settings);
    InetAddress bind = keys.parse("bind", ServerSettings::address, InetAddress::getHostAddress);
    int port = keys.integer("port", 1, 65_535);
    Charset charset = keys.parse("charset", ServerSettings::charset, Charset::name);
    settings.rejectUnknownKeys();
    return new ServerSettings(display, new InetSocketAddress(bind, port), charset);
  }

  /** Takes numbers only, as a name could keep activation waiting for a name server. */
  private static InetAddress address(String word) {
    String text = word.equalsIgnoreCase("localhost") ? LOOPBACK : word;
    try {
      return InetAddress.getByName(
          IPV4.matcher(text).matches() || text.startsWith("[") ? text : "[" + text + "]");
    } catch (UnknownHostException e) {
      throw new IllegalArgumentException(
          Names.quote(word) + " is not an IP address such as 127.0.0.1 or 0.0.0.0", e);
    }
  }

  private static Charset charset(String word) {
    Charset charset;
    try {
      charset = Charset.forName(word.replaceFirst("(?i)^latin[- ]", "latin"));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          Names.quote(word) + " is not a character set such as ISO-8859-1 or UTF-8", e);
    }
    String ascii = "hello \"{0}\"";
    if (!new String(ascii.getBytes(StandardCharsets.US_ASCII), charset).equals(ascii)) {
      throw new IllegalArgumentException(
          charset.name() + " cannot carry the protocol, whose commands are ASCII; try UTF-8");
    }
    return charset;
  }
}
