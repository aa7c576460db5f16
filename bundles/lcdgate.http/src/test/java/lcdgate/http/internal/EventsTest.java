package lcdgate.http.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.time.Duration;
import java.util.stream.Stream;
import lcdgate.api.Display;
import lcdgate.api.Emulation;
import lcdgate.http.internal.server.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;

@Timeout(90)
class EventsTest {
  // HTTP/1.0 keeps chunk sizes out of the stream.
  private static final String ASK = Site.head("GET /api/events HTTP/1.0");

  @RegisterExtension final Site site = new Site();

  private static BufferedReader reader(Socket socket) throws IOException {
    return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
  }

  /** Reads on to an event of this kind that holds all of the parts. */
  private static void awaitEvent(BufferedReader in, String kind, String... parts)
      throws IOException {
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      if (line.equals("event: " + kind) && Stream.of(parts).allMatch(in.readLine()::contains)) {
        return;
      }
    }
    throw new AssertionError("the stream ended without " + kind);
  }

  @Test
  void aStreamTellsHowThingsStandAndThenEachChange() throws IOException {
    Display front = site.online("front", Site.SMALL);
    BufferedReader in = reader(site.open(ASK));
    awaitEvent(in, "state", "\"id\":\"front\"", "\"state\":\"online\"");
    awaitEvent(in, "hardware", "\"columns\":8");
    awaitEvent(in, "frame", "\"source\":\"emulator\"");

    site.put("/api/displays/front/screens/note", "data: x");
    awaitEvent(in, "frame", "\"text\":[\"data: x \"");
    front.emulation().orElseThrow().inject(Emulation.Fault.UNPLUG);
    awaitEvent(in, "state", "\"state\":\"offline\"", "no answer");
    site.display("late", Site.SEGMENT);
    awaitEvent(in, "hardware", "\"id\":\"late\"");
    site.remove(front);
    awaitEvent(in, "removed", "{\"id\":\"front\"}");
  }

  @Test
  void aStreamOutlivesTheTimeOfARequest() {
    site.restart(Site.TOKEN, new Limits(Duration.ofMillis(1500), 64));
    // The first comment comes after two seconds.
    Site.eventually(
        () -> assertThat(reader(site.open(ASK)).lines().anyMatch(":"::equals)).isTrue());
  }

  @Test
  void aStreamPastTheLimitIsRefusedUntilAReaderLeaves() throws IOException {
    site.restart(Site.TOKEN, new Limits(Site.PATIENCE, 1));
    site.online("front", Site.SMALL);
    assertThat(site.call("HEAD", "/api/events").status()).isEqualTo(200);
    Site.eventually(() -> assertThat(site.get("/metrics").text()).contains("event_streams 0"));
    Socket first = site.open(ASK);
    awaitEvent(reader(first), "frame");
    assertThat(site.get("/api/events").field("detail")).contains("limit of 1 event streams");

    first.close();
    site.put("/api/displays/front/screens/note", "x");
    Site.eventually(() -> assertThat(site.get("/metrics").text()).contains("event_streams 0"));
    awaitEvent(reader(site.open(ASK)), "frame");
  }

  @Test
  void fiftyStalledReadersHoldUpNobody() throws IOException {
    Display front = site.online("front", Site.SMALL);
    site.online("graphic", Site.GRAPHIC);
    for (int i = 0; i < 50; i++) {
      site.open(ASK);
    }
    Site.eventually(() -> assertThat(site.get("/metrics").text()).contains("event_streams 50"));

    BufferedReader in = reader(site.open(ASK));
    site.put("/api/displays/front/screens/note", "through");
    site.gateway.assertThat(front).showsRows("through", "");
    awaitEvent(in, "frame", "through");
  }

  @Test
  void aReaderWhoseBuffersAreFullIsCutOff() {
    site.restart(Site.TOKEN, new Limits(Duration.ofSeconds(2), 64));
    String profile = "controller = HD44780\nsize = 8x2\ninfo.text = " + "x".repeat(200_000);
    site.gateway.withModule("WORDY", profile);
    for (int i = 0; i < 40; i++) {
      site.display("d" + i, "module = WORDY", "transport = pcf8574");
    }
    Site.eventually(() -> assertThat(reader(site.open(ASK)).readLine()).contains("200 OK"));
    Site.eventually(() -> assertThat(site.get("/metrics").text()).contains("event_streams 0"));
  }
}
