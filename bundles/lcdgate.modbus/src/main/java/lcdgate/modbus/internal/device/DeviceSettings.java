package lcdgate.modbus.internal.device;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import lcdgate.api.config.Names;
import lcdgate.api.config.Settings;
import lcdgate.api.config.Values;
import lcdgate.modbus.internal.field.Order;
import lcdgate.spi.serial.SerialPorts;
import lcdgate.spi.serial.SerialPorts.Parity;
import lcdgate.support.config.DeclaredKeys;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** One {@code lcdgate.modbus} configuration. A server's endpoint is where it listens. */
public record DeviceSettings(
    boolean server,
    Endpoint endpoint,
    int unit,
    Duration poll,
    Duration timeout,
    int gap,
    Order order,
    boolean writable) {
  public static final String PID = "lcdgate.modbus";

  private static final int STANDARD_PORT = 502;
  private static final int LAST_SERIAL_UNIT = 247;

  /** The keys and their defaults. */
  @ObjectClassDefinition(
      name = "lcdgate Modbus",
      description = "A device to poll, or a server that a PLC writes to")
  public @interface Metatype {
    @AttributeDefinition(description = "client or server", required = false)
    String role() default "client";

    @AttributeDefinition(
        description = "The device: tcp://HOST:502 or rtu:/dev/ttyUSB0",
        required = false)
    String url();

    @AttributeDefinition(description = "The device's unit id", required = false)
    String unit() default "1";

    @AttributeDefinition(description = "How often the fields in use are read", required = false)
    String poll() default "1s";

    @AttributeDefinition(description = "How long an answer may take", required = false)
    String timeout() default "1s";

    @AttributeDefinition(
        description = "How many unused addresses between two fields may be read to save a request",
        required = false)
    String gap() default "8";

    @AttributeDefinition(description = "The byte order: abcd, cdab, badc or dcba", required = false)
    String order() default "abcd";

    @AttributeDefinition(description = "Whether menus may write", required = false)
    String writable() default "off";

    @AttributeDefinition(description = "The serial line's speed", required = false)
    String baud() default "19200";

    @AttributeDefinition(
        description = "The serial line's parity: none, even or odd",
        required = false)
    String parity() default "even";

    @AttributeDefinition(description = "The serial line's stop bits: 1 or 2", required = false)
    String stopbits() default "1";

    @AttributeDefinition(description = "The server's port", required = false)
    String port() default "" + STANDARD_PORT;

    @AttributeDefinition(
        description = "The server's address. Whoever reaches it can write",
        required = false)
    String bind() default "127.0.0.1";
  }

  /** Leaves what is wrong in {@code settings}. Reads every key, as a console's form posts all. */
  public static DeviceSettings read(Settings settings) {
    DeclaredKeys keys = new DeclaredKeys(Metatype.class, settings);
    boolean server = keys.choice("role", List.of("client", "server")).equals("server");
    Endpoint.Tcp listening =
        new Endpoint.Tcp(
            keys.parse("bind", DeviceSettings::host, host -> host),
            keys.integer("port", 1, 65_535));
    int baud = Integer.parseInt(keys.parse("baud", DeviceSettings::baud, rate -> rate));
    Parity parity =
        Parity.valueOf(
            keys.parse("parity", DeviceSettings::parity, word -> word).toUpperCase(Locale.ROOT));
    int stopBits = keys.integer("stopbits", 1, 2);
    Endpoint endpoint =
        settings
            .<Endpoint>parse(
                "url",
                url ->
                    url.matches("(?i)rtu:/[^\\p{Cc}]{1,255}")
                        ? new Endpoint.Serial(
                            url.replaceFirst("(?i)rtu:/+", "/"), baud, parity, stopBits)
                        : Endpoint.Tcp.parse(url))
            .orElse(listening);
    if (server && settings.has("url")) {
      settings.problem("url", "is for a client; a server has port and bind");
    } else if (!server && listening.port() != STANDARD_PORT) {
      settings.problem("port", "is for role = server; a device's port is part of its url");
    } else if (!server) {
      settings.require("url");
    }
    // On a serial line, unit 0 is a broadcast: every device would take a write.
    boolean serial = endpoint instanceof Endpoint.Serial;
    DeviceSettings read =
        new DeviceSettings(
            server,
            server ? listening : endpoint,
            keys.integer("unit", serial ? 1 : 0, serial ? LAST_SERIAL_UNIT : 255),
            keys.duration("poll", Duration.ofMillis(10), Duration.ofHours(1)),
            keys.duration("timeout", Duration.ofMillis(10), Duration.ofSeconds(30)),
            keys.integer("gap", 0, 2000),
            keys.parse("order", Order::parse, Order::toString),
            keys.flag("writable"));
    settings.rejectUnknownKeys();
    return read;
  }

  private static String host(String text) {
    if (!text.matches("[\\w.-]{1,253}|[\\p{XDigit}.]*(:[\\p{XDigit}.]*){2,7}(%[\\w.-]+)?")) {
      throw new IllegalArgumentException(Names.quote(text) + " is no address, such as 0.0.0.0");
    }
    return text;
  }

  private static String baud(String text) {
    if (SerialPorts.BAUD_RATES.stream().map(String::valueOf).noneMatch(text::equals)) {
      throw new IllegalArgumentException(
          Names.quote(text) + " is none of " + SerialPorts.BAUD_RATES);
    }
    return text;
  }

  /** Manuals often give only the letter, as in 8E1. */
  private static String parity(String text) {
    List<String> words = List.of("none", "even", "odd");
    return words.stream()
        .filter(word -> text.equalsIgnoreCase(word.substring(0, 1)))
        .findFirst()
        .orElseGet(() -> Values.choice(text, words));
  }
}
