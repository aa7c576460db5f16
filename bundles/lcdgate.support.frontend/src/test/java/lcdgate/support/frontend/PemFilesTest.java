package lcdgate.support.frontend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as OpenSSL writes them. */
class PemFilesTest {
  private static final String OPENSSL = "/usr/bin/openssl";
  private static final String SEC1 = "ecparam -genkey -name prime256v1 -out ";

  @TempDir Path folder;

  @BeforeEach
  void needsOpenssl() {
    assumeTrue(
        Files.isExecutable(Path.of(OPENSSL)) || "true".equals(System.getenv("CI")),
        "needs Debian's openssl");
  }

  private void openssl(String arguments) throws Exception {
    ProcessBuilder command = new ProcessBuilder((OPENSSL + " " + arguments).split(" ", -1));
    assertThat(command.directory(folder.toFile()).start().waitFor()).as(arguments).isZero();
  }

  private Path certify() throws Exception {
    openssl("req -x509 -key key -subj /CN=gateway -out cert");
    return folder.resolve("cert");
  }

  private static void assertHandshake(SSLContext server, Path trusted) throws Exception {
    InetAddress loopback = InetAddress.getLoopbackAddress();
    try (ServerSocket listener =
            server.getServerSocketFactory().createServerSocket(0, 1, loopback);
        Socket client =
            PemFiles.context(trusted, null, null)
                .getSocketFactory()
                .createSocket(loopback, listener.getLocalPort());
        Socket accepted = listener.accept()) {
      FutureTask<Integer> heard = new FutureTask<>(() -> accepted.getInputStream().read());
      new Thread(heard).start();
      client.getOutputStream().write(42);
      assertThat(heard.get()).isEqualTo(42);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "genrsa -out key 2048",
        "genrsa -traditional -out key 2048",
        SEC1 + "key",
        "genpkey -algorithm ed25519 -out key"
      })
  void everyUsualKindOfKeyServes(String making) throws Exception {
    openssl(making);
    Path certificate = certify();
    assertHandshake(PemFiles.context(null, certificate, folder.resolve("key")), certificate);
  }

  @Test
  void oneFileFromWindowsMayHoldBoth() throws Exception {
    openssl(SEC1 + "key");
    Path certificate = certify();
    String text =
        "A note\n" + Files.readString(folder.resolve("key")) + Files.readString(certificate);
    Path both =
        Files.writeString(
            folder.resolve("both"), text.replace("\n", " \r\n"), StandardCharsets.UTF_16);
    assertHandshake(PemFiles.context(null, both, null), certificate);
  }

  @ParameterizedTest
  @CsvSource({
    SEC1 + "other, cert, other, other is not the key of the first certificate",
    "genpkey -algorithm ed25519 -out other, cert, other, other is not the key",
    "pkey -in key -aes128 -passout pass:secret -out other, cert, other, other has a pass phrase",
    "ec -in key -aes128 -passout pass:secret -out other, cert, other, other has a pass phrase",
    "x509 -in cert -outform der -out other, other, key, other holds no PEM certificate",
    "version, cert, cert, cert holds no PEM private key",
    "version, cert, other, other does not exist"
  })
  void aRefusalNamesTheFileAndTheCause(String making, String certificate, String key, String cause)
      throws Exception {
    openssl(SEC1 + "key");
    certify();
    openssl(making);
    assertThatIOException()
        .isThrownBy(() -> PemFiles.context(null, folder.resolve(certificate), folder.resolve(key)))
        .withMessageContaining(cause);
  }

  @Test
  void aDamagedCertificateIsNamed() throws IOException {
    String pem = "-----BEGIN CERTIFICATE-----\nAAAA\n-----END CERTIFICATE-----\n";
    Path ca = Files.writeString(folder.resolve("ca"), pem);
    assertThatIOException()
        .isThrownBy(() -> PemFiles.context(ca, null, null))
        .withMessageContaining("ca is damaged");
  }
}
