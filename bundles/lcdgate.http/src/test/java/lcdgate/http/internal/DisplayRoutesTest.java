package lcdgate.http.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import lcdgate.api.Display;
import lcdgate.api.Status;
import lcdgate.http.internal.Site.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class DisplayRoutesTest {
  @RegisterExtension final Site site = new Site();

  private Answer health() {
    return site.send("GET", "/health", new byte[0]);
  }

  @Test
  void aDisplayTellsItsStateStackWiringAndFrame() {
    site.online("front", Site.SMALL);
    site.put("/api/displays/front/screens/note?wait&ttl=1h", "Pump 2");

    JsonObject front = site.get("/api/displays/front").object();
    assertThat(front.get("module").getAsString()).isEqualTo("JHB0802A");
    assertThat(front.get("state").getAsString()).isEqualTo("online");
    assertThat(front.get("screens").toString())
        .contains("\"name\":\"note\",\"owner\":\"http\",\"priority\":\"info\",\"showing\":true")
        .contains("secondsLeft");
    assertThat(front.getAsJsonObject("hardware").get("pins").toString()).contains("\"db4\":\"4\"");
    assertThat(front.getAsJsonObject("frame").get("text").toString())
        .isEqualTo("[\"Pump 2  \",\"        \"]");
  }

  @Test
  void anInvalidDisplayIsListedWithItsReasonAndHasNoPicture() {
    site.display("typo", "module = JHD842B", "transport = pcf8574");
    assertThat(site.get("/api/displays").text()).contains("\"state\":\"invalid\"", "JHD824B");
    assertThat(site.get("/api/displays/typo/glass.png").status()).isEqualTo(409);
  }

  @Test
  void healthFollowsTheDisplaysAndNamesNothing() {
    Display front = site.online("front", Site.SMALL);
    assertThat(health().status()).isEqualTo(200);

    assertThat(site.call("POST", "/api/displays/front/faults/unplug").status()).isEqualTo(204);
    site.gateway.assertThat(front).is(Status.State.OFFLINE);
    assertThat(health().text())
        .isEqualTo("{\"title\":\"Service Unavailable\",\"status\":503,\"detail\":\"unhealthy\"}\n");
    assertThat(site.send("HEAD", "/health", new byte[0]).status()).isEqualTo(503);

    site.call("POST", "/api/displays/front/faults/replug");
    site.gateway.assertThat(front).is(Status.State.ONLINE);
    assertThat(health().text()).isEqualTo("{\"status\":\"ok\"}\n");
  }

  @Test
  void healthFailsForAConfiguredDisplayThatHasNoService() {
    assertThat(health().status()).isEqualTo(200);
    site.configuredDisplays = 1;
    assertThat(health().status()).isEqualTo(503);
  }

  @Test
  void onlyAnEmulatedDisplayTakesTheFaultsThatItCanHave() {
    site.posingAsReal("real", Site.SMALL);
    site.online("cog", Site.COG);
    assertThat(site.call("POST", "/api/displays/real/faults/unplug").status()).isEqualTo(409);
    assertThat(site.call("POST", "/api/displays/cog/faults/slip-nibble").status()).isEqualTo(404);
  }

  @Test
  void metricsAreWellFormedWhateverANameHolds() {
    site.gateway.withModule("A\"B\\C", "controller = HD44780\nsize = 8x2");
    Display front =
        site.online("front", "module = A\"B\\C", "transport = pcf8574", "refresh = off");
    site.put("/api/displays/front/screens/note?wait", "x");

    String metrics = site.get("/metrics").text();
    assertThat(metrics.lines())
        .contains(
            "lcdgate_display_online{display=\"front\"} 1",
            "lcdgate_display_state{display=\"front\",state=\"offline\"} 0",
            "lcdgate_display_screens{display=\"front\"} 1",
            "# TYPE lcdgate_display_frames_total counter",
            "lcdgate_display_frames_total{display=\"front\"} " + front.status().counters().frames(),
            "lcdgate_http_requests_total{code=\"200\"} 1")
        .allMatch(
            line ->
                line.matches("# (HELP|TYPE) \\w+ .+")
                    || line.matches("\\w+(\\{(\\w+=\"([^\"\\\\]|\\\\.)*\",?)+})? \\d+"));
    assertThat(metrics).contains("module=\"A\\\"B\\\\C\"");
  }
}
