package lcdgate.http.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import lcdgate.api.Display;
import lcdgate.api.Emulation;
import lcdgate.api.Key;
import lcdgate.api.Screen;
import lcdgate.api.Status;
import lcdgate.api.content.Content;
import lcdgate.api.source.host.SourceHealth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Keys, alarms and sources. */
class PanelRoutesTest {
  static final SourceHealth PLC =
      () ->
          new SourceHealth.Report(
              "modbus",
              "plc",
              true,
              Map.of("requests", 40L, "errors", 2L),
              Optional.of("illegal \"data\" address"));

  @RegisterExtension final Site site = new Site();

  /** The keys that reach a screen, which shows the last of them. */
  static List<Key> keysOf(Display display) {
    List<Key> pressed = new CopyOnWriteArrayList<>();
    Screen screen = display.open("keys");
    screen.takeKeys(
        EnumSet.allOf(Key.class),
        event -> {
          pressed.add(event.key());
          var unused = screen.show(Content.text(event.key().toString()));
        });
    screen.show(Content.text("press")).toCompletableFuture().join();
    return pressed;
  }

  @Test
  void aKeyReachesTheScreenOnTopUnlessTheDisplayIsOffline() {
    Display front = site.online("front", Site.SMALL);
    List<Key> pressed = keysOf(front);
    String keys = "/api/displays/front/keys/";
    assertThat(site.call("POST", keys + "Enter?wait").field("delivery")).isEqualTo("on-glass");
    assertThat(front.glass().orElseThrow().text().get(0)).isEqualTo("enter   ");
    assertThat(site.call("POST", keys + "entr").field("detail")).contains("did you mean enter?");

    front.emulation().orElseThrow().inject(Emulation.Fault.UNPLUG);
    site.gateway.assertThat(front).is(Status.State.OFFLINE);
    assertThat(site.call("POST", keys + "up?wait").field("delivery")).isEqualTo("dropped");
    assertThat(pressed).containsExactly(Key.ENTER);
    assertThat(site.get("/metrics").text())
        .contains("lcdgate_display_reason{display=\"front\",code=\"no-answer\"} 1\n");
  }

  @Test
  void anAlarmIsListedMeasuredAndAcknowledgedWithItsClient() {
    site.alarms = new OneAlarm("WATER");
    assertThat(site.get("/api/alarms").json())
        .isEqualTo(
            JsonParser.parseString(
                """
                [{"name": "leak", "state": "unacknowledged", "severity": "high", "text": "WATER",
                  "raised": "2026-01-02T03:04:05Z"}]"""));
    assertThat(site.get("/metrics").text())
        .contains(
            "lcdgate_alarms_unacknowledged 1\n",
            "lcdgate_alarm_state{alarm=\"leak\",severity=\"high\",state=\"unacknowledged\"} 1\n");
    assertThat(site.call("POST", "/api/alarms/leak/ack").field("state")).isEqualTo("acknowledged");
    assertThat(site.get("/api/alarms/history").text()).contains("\"detail\":\"http 127.0.0.1\"");
  }

  @Test
  void alarmsThatAreNotRunningAreNotReportedAsNone() {
    assertThat(site.get("/api/alarms").text()).isEqualTo("[]\n");
    assertThat(site.call("POST", "/api/alarms/leak/ack").status()).isEqualTo(404);
    site.configuredAlarms = 1;
    assertThat(site.get("/api/alarms").status()).isEqualTo(503);
    assertThat(site.call("POST", "/api/alarms/leak/ack").status()).isEqualTo(503);
    assertThat(site.get("/metrics").text()).doesNotContain("alarms_unacknowledged");
  }

  @Test
  void aSourcesRequestsErrorsAndLastErrorAreTold() {
    site.sources.add(PLC);
    assertThat(site.get("/api/sources").text())
        .contains("\"up\":true", "\"errors\":2,\"requests\":40", "\"lastError\":\"illegal");
    String labels = "{source=\"modbus\",name=\"plc\"";
    assertThat(site.get("/metrics").text())
        .contains(
            "lcdgate_source_up" + labels + "} 1\n",
            "lcdgate_source_requests_total" + labels + "} 40\n",
            "lcdgate_source_last_error" + labels + ",error=\"illegal \\\"data\\\" address\"} 1\n");
  }
}
