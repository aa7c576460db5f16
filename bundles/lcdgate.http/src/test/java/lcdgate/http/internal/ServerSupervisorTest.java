package lcdgate.http.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLHandshakeException;
import lcdgate.api.config.Settings;
import lcdgate.api.config.TextFile;
import lcdgate.http.internal.routes.Routes;
import lcdgate.http.internal.server.HttpSettings;
import lcdgate.http.internal.server.Limits;
import lcdgate.http.internal.server.ServerSupervisor;
import lcdgate.support.frontend.PemFiles;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ServerSupervisorTest {
  private static final String TOKEN = "token = " + Site.TOKEN;

  private final Logger logger = Logger.getLogger(HttpSettings.PID);
  private final List<String> log = new CopyOnWriteArrayList<>();
  private final Handler recorder =
      new Handler() {
        @Override
        public void publish(LogRecord line) {
          log.add(line.getMessage());
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
      };

  @RegisterExtension final Site services = new Site();

  @TempDir Path folder;
  private Path tokenFile;
  private ServerSupervisor supervisor;
  private int port;

  @BeforeEach
  void setUp() throws IOException {
    logger.addHandler(recorder);
    tokenFile = folder.resolve("data/http.token");
    supervisor =
        new ServerSupervisor(tokenFile, token -> Routes.handler(services, token, Limits.USUAL));
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
  }

  @AfterEach
  void tearDown() {
    supervisor.close();
    logger.removeHandler(recorder);
    assertThat(log).noneMatch(line -> line.contains(Site.TOKEN));
  }

  private static Settings settings(String... lines) {
    return Settings.of(entries(lines));
  }

  private static Map<String, String> entries(String... lines) {
    return TextFile.entries(String.join("\n", lines), problem -> {});
  }

  private void configure(String... lines) {
    supervisor.configure(entries("port = " + port, String.join("\n", lines)));
  }

  private int status(String token) throws IOException {
    return status(token, null);
  }

  /** Over TLS, if there is a certificate to trust. */
  private int status(String token, Path trusted) throws IOException {
    URI uri =
        URI.create((trusted == null ? "http" : "https") + "://127.0.0.1:" + port + "/metrics");
    HttpURLConnection connection = (HttpURLConnection) uri.toURL().openConnection();
    if (connection instanceof HttpsURLConnection secure) {
      secure.setSSLSocketFactory(PemFiles.context(trusted, null, null).getSocketFactory());
    }
    connection.setRequestProperty("Authorization", "Bearer " + token);
    connection.setRequestProperty("Connection", "close");
    try {
      return connection.getResponseCode();
    } finally {
      connection.disconnect();
    }
  }

  private Path newCertificate(String copy) throws Exception {
    List<String> command = new ArrayList<>(List.of(Programs.needed("openssl").getPath()));
    command.addAll(
        List.of(
            ("req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=" + copy)
                .concat(" -addext subjectAltName=IP:127.0.0.1 -keyout key.pem -out cert.pem")
                .split(" ", -1)));
    assertThat(new ProcessBuilder(command).directory(folder.toFile()).start().waitFor()).isZero();
    return Files.copy(folder.resolve("cert.pem"), folder.resolve(copy));
  }

  @Test
  void withoutATokenARandomOneIsKeptForItsOwnerOnly() throws IOException {
    configure();
    String token = Files.readString(tokenFile).strip();
    assertThat(token).hasSize(48);
    assertThat(status("")).isEqualTo(401);
    assertThat(status(token)).isEqualTo(200);
    assertThat(Files.getPosixFilePermissions(tokenFile))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    assertThat(log).anyMatch(line -> line.contains(tokenFile.toString()));
    assertThat(log).noneMatch(line -> line.contains(token));

    supervisor.close();
    assertThatThrownBy(() -> status(token)).isInstanceOf(ConnectException.class);
    Files.setPosixFilePermissions(tokenFile, PosixFilePermissions.fromString("rw-r--r--"));
    configure();
    assertThat(status(token)).isEqualTo(200);
    assertThat(Files.getPosixFilePermissions(tokenFile)).hasSize(2);

    Files.delete(tokenFile);
    supervisor.reconcile();
    assertThat(status(token)).isEqualTo(401);
    assertThat(status(Files.readString(tokenFile).strip())).isEqualTo(200);
  }

  @Test
  void aGoodEditAppliesAndABadOneChangesNothing() throws IOException {
    configure("token = the-first-token-of-two");
    configure(TOKEN);
    configure("tokn = the-third");
    assertThat(status("the-first-token-of-two")).isEqualTo(401);
    assertThat(status(Site.TOKEN)).isEqualTo(200);
    assertThat(log).anyMatch(line -> line.contains("did you mean token?"));
    assertThat(tokenFile).doesNotExist();
  }

  @Test
  void aPortThatIsTakenIsLoggedOnceAndAwaited() throws IOException {
    try (ServerSocket other = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
      configure(TOKEN);
      supervisor.reconcile();
      assertThat(log).singleElement().asString().contains(":" + other.getLocalPort(), "Retrying");
    }
    supervisor.reconcile();
    assertThat(status(Site.TOKEN)).isEqualTo(200);
  }

  @Test
  void anEditToATakenPortOrAnAbsentAddressLeavesTheServerRunning() throws IOException {
    configure(TOKEN);
    int first = port;
    try (ServerSocket other = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      configure(TOKEN, "bind = 192.0.2.1", "insecure = on");
      assertThat(status(Site.TOKEN)).isEqualTo(200);
      supervisor.configure(entries(TOKEN, "port = " + other.getLocalPort()));
      assertThat(status(Site.TOKEN)).isEqualTo(200);
      assertThat(log).filteredOn(line -> line.contains("Serving as before")).hasSize(2);
      port = other.getLocalPort();
    }
    supervisor.reconcile();
    assertThat(status(Site.TOKEN)).isEqualTo(200);
    port = first;
    assertThatThrownBy(() -> status(Site.TOKEN)).isInstanceOf(ConnectException.class);
  }

  @Test
  void anUnforeseenFailureIsLoggedOnceAndDoesNotEndTheRetries() {
    supervisor =
        new ServerSupervisor(
            tokenFile,
            token -> {
              throw new IllegalStateException("unforeseen");
            });
    configure(TOKEN);
    supervisor.reconcile();
    assertThat(log).singleElement().asString().contains("unforeseen", "Retrying");
  }

  @Test
  void tlsWaitsForItsFilesAndFollowsARenewal() throws Exception {
    configure(
        TOKEN,
        "tls.certificate = " + folder.resolve("cert.pem"),
        "tls.key = " + folder.resolve("key.pem"));
    assertThatThrownBy(() -> status(Site.TOKEN)).isInstanceOf(ConnectException.class);

    Path first = newCertificate("first");
    supervisor.reconcile();
    assertThat(status(Site.TOKEN, first)).isEqualTo(200);

    Files.writeString(folder.resolve("key.pem"), "half written");
    supervisor.reconcile();
    assertThat(status(Site.TOKEN, first)).isEqualTo(200);

    Path second = newCertificate("the-second");
    supervisor.reconcile();
    assertThat(status(Site.TOKEN, second)).isEqualTo(200);
    assertThatThrownBy(() -> status(Site.TOKEN, first)).isInstanceOf(SSLHandshakeException.class);
  }

  @Test
  void theDefaultIsLoopbackAndTheCheckHidesTheToken() {
    Settings settings = settings(TOKEN);
    new HttpCheck().check("", settings);
    assertThat(settings.inForce())
        .containsEntry("bind", "127.0.0.1")
        .containsEntry("port", "8780")
        .containsEntry("token", "(hidden)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"bind = LocalHost", "bind = ::1", "bind = 0.0.0.0\ninsecure = Yes"})
  void theCheckAccepts(String lines) {
    Settings settings = settings(lines);
    new HttpCheck().check("", settings);
    assertThat(settings.problems()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "bind = 0.0.0.0, insecure = on",
    "bind = ::, insecure = on",
    "bind = gateway.example, is not an IP address",
    "bind = 300.1.1.1, is not an IP address",
    "port = 65536, outside 1 to 65535",
    "token = two words, without spaces",
    "tls.key = key.pem, tls.certificate: missing",
    "tls.certificate = nowhere.pem, nowhere.pem does not exist"
  })
  void theCheckRefuses(String line, String cause) {
    Settings settings = settings(line);
    new HttpCheck().check("", settings);
    assertThat(settings.problems()).anyMatch(problem -> problem.contains(cause));
  }
}
