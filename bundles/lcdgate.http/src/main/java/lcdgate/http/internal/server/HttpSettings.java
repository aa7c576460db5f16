package lcdgate.http.internal.server;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.Optional;
import javax.net.ssl.SSLContext;
import lcdgate.api.config.Names;
import lcdgate.api.config.Settings;
import lcdgate.support.config.DeclaredKeys;
import lcdgate.support.frontend.PemFiles;
import org.jspecify.annotations.Nullable;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.AttributeType;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The {@code lcdgate.http} configuration. An empty token asks for a random one. */
public record HttpSettings(
    InetSocketAddress address, String token, @Nullable Path certificate, @Nullable Path key) {
  public static final String PID = "lcdgate.http";

  private static final String LOOPBACK = "127.0.0.1";
  private static final String OCTET = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";

  @ObjectClassDefinition(name = "lcdgate HTTP", description = "The browser page and the HTTP API")
  public @interface Keys {
    @AttributeDefinition(description = "The TCP port", min = "1", max = "65535", required = false)
    int port() default 8780;

    @AttributeDefinition(
        description = "The IP address to listen on; 0.0.0.0 for all",
        required = false)
    String bind() default LOOPBACK;

    @AttributeDefinition(
        description = "What clients must present; if unset, a random one is kept in http.token",
        type = AttributeType.PASSWORD,
        required = false)
    String token();

    @AttributeDefinition(
        description = "A PEM file with the server's certificate and its chain; turns TLS on",
        required = false)
    String tls_certificate();

    @AttributeDefinition(
        description = "A PEM file with its private key, if that is not in the certificate's file",
        required = false)
    String tls_key();

    @AttributeDefinition(
        description = "Allows an address beyond loopback without TLS",
        required = false)
    boolean insecure() default false;
  }

  /** Leaves what is wrong in {@code settings}. Does not open the TLS files. */
  public static HttpSettings read(Settings settings) {
    DeclaredKeys keys = new DeclaredKeys(Keys.class, settings);
    InetAddress bind = keys.parse("bind", HttpSettings::numeric, InetAddress::getHostAddress);
    HttpSettings read =
        new HttpSettings(
            new InetSocketAddress(bind, keys.integer("port", 1, 65_535)),
            settings.secret("token").orElse("").strip(),
            settings.file("tls.certificate").orElse(null),
            settings.file("tls.key").orElse(null));
    if (!read.token.isEmpty() && !Token.isSendable(read.token)) {
      settings.problem("token", Token.RULE);
    }
    if (read.certificate == null && read.key != null) {
      settings.problem("tls.certificate", "missing; tls.key is of no use without it");
    }
    boolean insecure = keys.flag("insecure");
    if (read.isExposed() && !insecure) {
      settings.problem(
          "bind",
          bind.getHostAddress()
              + " would let the token cross the network in the clear: set tls.certificate and"
              + " tls.key, or insecure = on");
    }
    settings.rejectUnknownKeys();
    return read;
  }

  /** Brackets keep the JDK from asking a name server about what is not a number. */
  private static InetAddress numeric(String word) {
    if (word.equalsIgnoreCase("localhost")) {
      return numeric(LOOPBACK);
    }
    boolean asItIs = word.matches(OCTET + "(\\." + OCTET + "){3}|\\[.*");
    try {
      return InetAddress.getByName(asItIs ? word : "[" + word + "]");
    } catch (UnknownHostException e) {
      throw new IllegalArgumentException(
          Names.quote(word) + " is not an IP address such as 127.0.0.1, 0.0.0.0 or ::1", e);
    }
  }

  /** Whether it speaks plain HTTP beyond this machine. */
  boolean isExposed() {
    return certificate == null && !address.getAddress().isLoopbackAddress();
  }

  /** Reads the TLS files as they are now; empty for plain HTTP. */
  Optional<SSLContext> tls() throws IOException {
    return certificate == null
        ? Optional.empty()
        : Optional.of(PemFiles.context(null, certificate, key));
  }

  public void checkTlsFiles(Settings settings) {
    try {
      tls();
    } catch (IOException e) {
      settings.problem("tls", String.valueOf(e.getMessage()));
    }
  }

  /** Its URL, which leaves the token out. */
  @Override
  public String toString() {
    String host = address.getAddress().getHostAddress();
    return (certificate == null ? "http://" : "https://")
        + (host.contains(":") ? "[" + host + "]" : host)
        + ":"
        + address.getPort()
        + "/";
  }
}
