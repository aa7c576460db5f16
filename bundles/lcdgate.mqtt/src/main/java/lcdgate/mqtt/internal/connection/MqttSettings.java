package lcdgate.mqtt.internal.connection;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import javax.net.ssl.SSLContext;
import lcdgate.api.config.Names;
import lcdgate.api.config.Settings;
import lcdgate.api.config.TextFile;
import lcdgate.support.config.DeclaredKeys;
import lcdgate.support.frontend.PemFiles;
import org.jspecify.annotations.Nullable;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.AttributeType;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The {@code lcdgate.mqtt} configuration. An empty user name or password is none. */
public record MqttSettings(
    BrokerUrl url,
    String gateway,
    String clientId,
    String username,
    String password,
    Duration keepAlive,
    boolean writable,
    @Nullable Path ca,
    @Nullable Path certificate,
    @Nullable Path key) {
  public static final String PID = "lcdgate.mqtt";

  private static final BrokerUrl NO_URL = new BrokerUrl(false, "", 0, "", "");
  private static final int LONGEST_GATEWAY = 64;
  private static final int LONGEST_CREDENTIAL = 16_384;

  /** The keys and their defaults. */
  @ObjectClassDefinition(name = "lcdgate MQTT", description = "ScreenReceiver and status over MQTT")
  public @interface Metatype {
    @AttributeDefinition(description = "The broker: tcp://HOST:1883, or ssl://HOST:8883 for TLS")
    String url();

    @AttributeDefinition(
        description = "This gateway's name in topics; the host name if unset",
        required = false)
    String gateway();

    @AttributeDefinition(description = "The user name at the broker", required = false)
    String username();

    @AttributeDefinition(
        description = "Its password",
        type = AttributeType.PASSWORD,
        required = false)
    String password();

    @AttributeDefinition(
        description = "The MQTT client id; lcdgate-GATEWAY if unset",
        required = false)
    String client_id();

    @AttributeDefinition(
        description = "How long the connection may be silent before a ping",
        required = false)
    String keepalive() default "30s";

    @AttributeDefinition(description = "Whether menus may publish", required = false)
    String writable() default "off";

    @AttributeDefinition(
        description = "A PEM file of the authorities to trust; the JVM's own if unset",
        required = false)
    String tls_ca();

    @AttributeDefinition(description = "A PEM file with the client certificate", required = false)
    String tls_certificate();

    @AttributeDefinition(
        description = "A PEM file with its key, without a pass phrase",
        required = false)
    String tls_key();
  }

  /** Leaves what is wrong in {@code settings}. Does not open the TLS files. */
  public static MqttSettings read(Settings settings) {
    DeclaredKeys keys = new DeclaredKeys(Metatype.class, settings);
    settings.require("url");
    BrokerUrl url =
        settings.parse(
            "url", NO_URL, BrokerUrl::parse, it -> it.equals(NO_URL) ? "" : it.toString());
    String gateway = gateway(settings);
    MqttSettings read =
        new MqttSettings(
            url,
            gateway,
            settings.parse("client.id", "lcdgate-" + gateway, id -> id, id -> id),
            settings.text("username").orElse(url.username()),
            settings.secret("password").orElse(url.password()),
            keys.duration("keepalive", Duration.ofSeconds(1), Duration.ofHours(1)),
            keys.flag("writable"),
            settings.file("tls.ca").orElse(null),
            settings.file("tls.certificate").orElse(null),
            settings.file("tls.key").orElse(null));
    read.checkLogin(settings);
    if (!url.tls() && !url.equals(NO_URL) && !settings.files().isEmpty()) {
      settings.problem("url", "must start with ssl:// for the TLS files to be used");
    }
    settings.rejectUnknownKeys();
    return read;
  }

  private static String gateway(Settings settings) {
    String name = settings.has("gateway") ? "" : hostName();
    name = settings.parse("gateway", name, word -> word, word -> word);
    if (name.isEmpty()) {
      settings.problem("gateway", "missing, and the host has no name to take its place");
    } else if (name.equalsIgnoreCase(Topics.EVERY_GATEWAY)) {
      settings.problem("gateway", "'all' stands for every gateway; choose another name");
    } else if (name.length() > LONGEST_GATEWAY || !Topics.isLevel(name) || !fitsLogin(name)) {
      settings.problem(
          "gateway",
          "%s must be at most %d characters, without /, +, #, emoji or control characters"
              .formatted(Names.quote(name), LONGEST_GATEWAY));
    }
    return name;
  }

  /** Paho refuses surrogates and all characters from U+FDD0 up, although MQTT allows most. */
  private static boolean fitsLogin(String text) {
    return Topics.isSendable(text) && text.codePoints().allMatch(c -> c < 0xFDD0);
  }

  /** Asks the kernel, since the JDK's way waits for a name server. */
  private static String hostName() {
    try {
      return TextFile.read(Path.of("/proc/sys/kernel/hostname"), 256).strip();
    } catch (IOException notLinux) {
      return "";
    }
  }

  private void checkLogin(Settings settings) {
    if (username.isEmpty() && !password.isEmpty()) {
      settings.problem("username", "missing; MQTT sends no password without one");
    }
    new TreeMap<>(Map.of("client.id", clientId, "username", username, "password", password))
        .forEach(
            (name, value) -> {
              if (value.length() > LONGEST_CREDENTIAL || !fitsLogin(value)) {
                settings.problem(
                    name,
                    "must be at most %d characters, without emoji, full-width or control characters"
                        .formatted(LONGEST_CREDENTIAL));
              }
            });
  }

  /** Reads the TLS files as they are now. */
  SSLContext tlsContext() throws IOException {
    return PemFiles.context(ca, certificate, key);
  }

  public void checkTlsFiles(Settings settings) {
    try {
      if (url.tls()) {
        tlsContext();
      }
    } catch (IOException e) {
      settings.problem("tls", String.valueOf(e.getMessage()));
    }
  }

  @Override
  public String toString() {
    return url + " as " + gateway;
  }
}
