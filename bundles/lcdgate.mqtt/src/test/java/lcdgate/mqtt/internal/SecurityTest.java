package lcdgate.mqtt.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** Passwords and TLS, with certificates that each test has made for itself. */
class SecurityTest extends WithBroker {
  private static final String PASSWORD = "s3cr3t #p@ss";

  private void authority(String name) throws IOException {
    certificate(name, "-subj /CN=" + name);
  }

  private void issue(String name, String host) throws IOException {
    certificate(
        name,
        "-subj /CN="
            + name
            + " -CA ca.pem -CAkey ca.key -addext basicConstraints=CA:FALSE -addext subjectAltName="
            + host);
  }

  private void certificate(String name, String options) throws IOException {
    broker.run(
        "openssl req -x509 -nodes -days 2 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -keyout %s.key -out %s.pem %s"
            .formatted(name, name, options)
            .split(" ", -1));
  }

  private void startWithTls(String host, String more) throws IOException {
    authority("ca");
    issue("broker", host);
    broker.start(
        "allow_anonymous true", "cafile ca.pem", "certfile broker.pem", "keyfile broker.key", more);
  }

  private void configureTls(String... lines) {
    gateway.configure(
        "url = ssl://127.0.0.1:" + broker.port(),
        String.join("\n", lines).replace("= ", "= " + folder + "/"));
  }

  private void works() throws IOException {
    broker.awaitLast(STATUS, "online");
    broker.publish(SCREEN + "s", "through");
    gateway.shows("through");
  }

  @Test
  void thePasswordIsSentAndNeverRepeated() throws IOException {
    broker.run("mosquitto_passwd", "-c", "-b", "passwords", "plant", PASSWORD);
    broker.start("password_file passwords");
    gateway.configure(url(), "username = plant", "password = wrong-s3cr3t");
    gateway.logs("not authorized: check username, password");
    assertThat(broker.heard(STATUS)).isEmpty();
    gateway.configure(url(), "username = plant", "password = " + PASSWORD);
    works();
    gateway.configure("url = ws://plant:s3cr3t@127.0.0.1", "pasword = s3cr3t");
    gateway.logs("did you mean password?");
    gateway.mqtt.stop();
    broker.awaitLast(STATUS, "offline");
    gateway.configure("url = tcp://plant:s3cr3t%20%23p@ss@127.0.0.1:" + broker.port());
    works();
    assertThat(gateway.log).noneMatch(line -> line.contains("s3cr3t"));
    assertThat(folder.resolve("heard")).content().contains("JHD824B").doesNotContain("s3cr3t");
  }

  @Test
  void onlyABrokerFromTheTrustedAuthorityIsUsed() throws IOException {
    startWithTls("IP:127.0.0.1", "");
    authority("stranger");
    configureTls("tls.ca = stranger.pem");
    gateway.logs("not signed by a trusted authority");
    assertThat(broker.heard(STATUS)).isEmpty();
    configureTls("tls.ca = ca.pem");
    works();
  }

  @Test
  void aCertificateForAnotherHostIsRefused() throws IOException {
    startWithTls("DNS:localhost", "");
    configureTls("tls.ca = ca.pem");
    gateway.logs("TLS: No subject alternative names matching IP address 127.0.0.1");
    assertThat(broker.heard(STATUS)).isEmpty();
    gateway.configure(
        "url = ssl://localhost:" + broker.port(), "tls.ca = " + folder.resolve("ca.pem"));
    works();
  }

  @Test
  void aClientCertificateIsShownAndMayArriveAfterTheStart() throws IOException {
    startWithTls("IP:127.0.0.1", "require_certificate true");
    configureTls("tls.ca = ca.pem");
    gateway.logs("does the broker want a tls.certificate?");
    gateway.mqtt.stop();
    configureTls("tls.ca = ca.pem", "tls.certificate = gw1.pem", "tls.key = gw1.key");
    gateway.logs("gw1.pem");
    assertThat(broker.heard(STATUS)).isEmpty();
    issue("gw1", "DNS:gw1");
    works();
    String keyLine = Files.readAllLines(folder.resolve("gw1.key")).get(1);
    configureTls("tls.ca = gw1.key", "tls.certificate = gw1.pem", "tls.key = gw1.key");
    gateway.logs("keeping the last good configuration: tls");
    assertThat(gateway.log).noneMatch(line -> line.contains(keyLine));
  }

  @Test
  void aPlainUrlForATlsPortIsPointedOut() throws IOException {
    startWithTls("IP:127.0.0.1", "");
    gateway.configure(url());
    gateway.logs("does this port need ssl://?");
    assertThat(broker.heard(STATUS)).isEmpty();
  }

  @Test
  void tlsIsNeverGivenUpForAPlainBroker() throws IOException {
    broker.start();
    configureTls();
    gateway.logs("cannot connect to ssl://");
    assertThat(broker.heard(STATUS)).isEmpty();
  }
}
