package lcdgate.http.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.SocketException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import lcdgate.api.Display;
import lcdgate.http.internal.Site.Answer;
import lcdgate.http.internal.server.Limits;
import lcdgate.http.internal.server.Upload;
import lcdgate.support.frontend.ScreenBody;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LimitsTest {
  private static final String NOTE = "/api/displays/front/screens/note";
  private static final String PUT = "PUT " + NOTE + " HTTP/1.1";
  private static final String HEALTH = "GET /health HTTP/1.1\r\n\r\n";
  private static final String HALF_A_PICTURE =
      Site.head(PUT, "Content-Type: image/png", "Content-Length: 100000") + "\u0089PNG";
  private static final List<String> HALF_SENT =
      List.of(
          "GE",
          "GET /health HTTP/1.1\r\nHost: x",
          Site.head(PUT, "Content-Length: 100") + "half",
          Site.head(PUT, "Transfer-Encoding: chunked") + "4\r\nhalf\r\n",
          PUT + "\r\nContent-Length: 100\r\n\r\nno token");

  @RegisterExtension final Site site = new Site();

  /** The start of the status line; empty if the server hangs up. */
  private static String status(Socket socket) throws IOException {
    return read(socket, 12);
  }

  private static String read(Socket socket, int most) throws IOException {
    try {
      return new String(socket.getInputStream().readNBytes(most), ISO_8859_1);
    } catch (SocketException reset) {
      return "";
    }
  }

  @Test
  void fiftyHalfSentRequestsHoldUpNobody() throws IOException {
    site.restart(Site.TOKEN, new Limits(Duration.ofHours(1), 64));
    Display front = site.online("front", Site.GRAPHIC);
    for (int i = 0; i < 50; i++) {
      site.open(i < 10 ? HALF_A_PICTURE : HALF_SENT.get(i % HALF_SENT.size()));
    }
    site.put(NOTE, "image/png", ScreenRoutesTest.encode(ScreenRoutesTest.pattern(), "png"));
    site.gateway.assertThat(front).showsDots(ScreenRoutesTest.pattern());
  }

  @Test
  void aHalfSentRequestIsCutOffAndShowsNothing() throws IOException {
    Display front = site.online("front", Site.SMALL);
    site.restart(Site.TOKEN, new Limits(Duration.ofMillis(300), 64));
    for (Socket socket : HALF_SENT.stream().map(site::open).toList()) {
      assertThat(read(socket, Integer.MAX_VALUE)).doesNotContain("200 OK");
    }
    assertThat(front.screens()).isEmpty();
  }

  @Test
  void aBodyThatEndsEarlyShowsNothing() throws IOException {
    Display front = site.online("front", Site.SMALL);
    Socket socket = site.open(Site.head(PUT, "Content-Length: 100") + "half");
    socket.shutdownOutput();
    assertThat(status(socket)).doesNotContain("200");
    assertThat(front.screens()).isEmpty();
  }

  @Test
  void aBodyPastItsLimitIsRefusedBeforeItIsSent() throws IOException {
    site.online("front", Site.SMALL);
    for (String type : List.of("text/plain", "image/png", "application/octet-stream")) {
      Socket socket =
          site.open(Site.head(PUT, "Content-Type: " + type, "Content-Length: 9000000000"));
      assertThat(status(socket)).isEqualTo("HTTP/1.1 413");
    }
  }

  @Test
  void aClientThatSendsItAllTheSameHearsWhy() throws IOException {
    site.online("front", Site.SMALL);
    Answer answer = site.put(NOTE, "text/plain", new byte[20_000_000]);
    assertThat(answer.field("detail")).contains("limit of " + ScreenBody.MAX_BYTES);

    String chunks = ("1000\r\n" + "x".repeat(0x1000) + "\r\n").repeat(32);
    assertThat(status(site.open(Site.head(PUT, "Transfer-Encoding: chunked") + chunks)))
        .isEqualTo("HTTP/1.1 413");
  }

  @Test
  void largeScreensTogetherCannotFillTheHeap() {
    site.online("front", Site.SMALL);
    site.online("back", Site.SMALL);
    String large = "{\"rows\": [{\"sparkline\": [" + "1,".repeat(16_000) + "1]}]}";
    for (int i = 0; i < 10; i++) {
      assertThat(site.put(NOTE + i, large).status()).isEqualTo(200);
    }
    String other = "/api/displays/back/screens/note";
    assertThat(site.put(other, large).field("detail")).contains("limit of 4 MiB");
    assertThat(site.put(other + "-alarm?priority=alert&ttl=1ms", large).status()).isEqualTo(200);

    assertThat(site.put(NOTE + "0?ttl=1ms", large).status()).isEqualTo(200);
    Site.eventually(() -> assertThat(site.put(other, large).status()).isEqualTo(200));
  }

  @Test
  void deepJsonIsRefused() {
    site.online("front", Site.SMALL);
    assertThat(site.put(NOTE, "{\"rows\":" + "[".repeat(30_000)).field("detail"))
        .contains("limit of 16 levels");
  }

  @Test
  void aHeadPastItsLimitEndsTheConnection() throws IOException {
    String cookie = "Cookie: " + "x".repeat(8192);
    assertThat(status(site.open(Site.head("GET /health HTTP/1.1", cookie)))).isEmpty();
  }

  @Test
  void largeBodiesShareOneBudgetAndShortOnesNeedNone() throws IOException {
    Semaphore budget = Upload.newBudget();
    try (Upload hog = received(budget, Limits.PICTURE_BYTES)) {
      assertThatThrownBy(() -> received(budget, 60_000)).hasMessageContaining("try again");
      assertThat(received(budget, 8192).stream().readAllBytes()).hasSize(8192);
      assertThat(hog.stream().readAllBytes()).hasSize(Limits.PICTURE_BYTES);
    }
    assertThat(received(budget, 60_000).stream().readAllBytes()).hasSize(60_000);
  }

  private static Upload received(Semaphore budget, int size) throws IOException {
    Upload upload = new Upload(budget);
    upload.receive(new ByteArrayInputStream(new byte[size]), size);
    return upload;
  }

  @Test
  void aConnectionPastTheLimitIsClosedAndAbandonedOnesFreeTheirPlace() throws IOException {
    site.restart(Site.TOKEN, new Limits(Duration.ofHours(1), 64));
    site.online("front", Site.SMALL);
    List<String> abandoned = new ArrayList<>(HALF_SENT);
    abandoned.add("HEAD /health HTTP/1.1\r\nContent-Length: 100\r\n\r\nhalf");
    abandoned.add(HEALTH);
    List<Socket> sockets = new ArrayList<>();
    for (int i = 0; i < Limits.CONNECTIONS; i++) {
      sockets.add(site.open(abandoned.get(i % abandoned.size())));
    }
    assertThat(status(site.open(""))).isEmpty();

    for (Socket socket : sockets) {
      socket.setSoLinger(true, 0);
      socket.close();
    }
    for (int i = 0; i < Limits.CONNECTIONS; i++) {
      Site.eventually(() -> assertThat(status(site.open(HEALTH))).isEqualTo("HTTP/1.1 200"));
    }
  }
}
