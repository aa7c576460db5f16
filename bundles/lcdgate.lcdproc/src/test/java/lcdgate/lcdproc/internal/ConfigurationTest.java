package lcdgate.lcdproc.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.Map;
import lcdgate.api.Display;
import lcdgate.api.config.Settings;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ConfigurationTest {
  @AutoClose private final Rig rig = new Rig();

  private static Settings checked(Map<String, String> keys) {
    Settings settings = Settings.of(keys);
    new ServerCheck().check("front", settings);
    return settings;
  }

  @Test
  void theDefaultsAreLoopbackAndLatin1() {
    assertThat(checked(Map.of("Display", "Front")).inForce())
        .containsAllEntriesOf(
            Map.of("bind", "127.0.0.1", "port", "13666", "charset", "ISO-8859-1"));
  }

  @Test
  void everyProblemIsNamed() {
    assertThat(
            checked(Map.of("port", "70000", "bind", "eth0", "charset", "UTF-16", "dispaly", "a"))
                .problems())
        .extracting(problem -> problem.split("[: ]", -1)[0])
        .containsExactly("display", "bind", "port", "charset", "unknown");
  }

  @Test
  void aBadEditKeepsTheClientsAndAGoodOneMovesThem() throws IOException {
    TestClient client = rig.start(Rig.SIZE_8X2).clientShowing("kept");
    rig.configure(Map.of("port", "many"));
    assertThat(rig.log)
        .anyMatch(line -> line.contains("keeping the last good configuration: port"));
    client.tell("widget_set s w 1 1 still");
    rig.glass().showsRows("still");

    Display back = rig.gateway.display("back", Rig.SIZE_40X2);
    rig.server.addDisplay(back);
    rig.configure(Map.of("display", "BACK"));
    rig.gateway.assertThat(back).showsRows("still");
    rig.glass().showsRows();
  }

  @Test
  void aPortThatIsTakenIsTriedAgain() throws IOException {
    try (ServerSocket holder = new ServerSocket(rig.port, 1, InetAddress.getLoopbackAddress())) {
      rig.start(Rig.SIZE_8X2);
      assertThat(rig.log)
          .singleElement()
          .asString()
          .contains("cannot listen on 127.0.0.1:" + holder.getLocalPort());
    }
    Rig.eventually(() -> assertThat(rig.log).last().asString().contains("listening on"));
    rig.clientShowing("at last");
    rig.glass().showsRows("at last");
  }

  @Test
  void anEditToATakenPortLeavesTheServerRunning() throws IOException {
    TestClient client = rig.start(Rig.SIZE_8X2).clientShowing("kept");
    try (ServerSocket holder = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      rig.configure(Map.of("port", holder.getLocalPort()));
      assertThat(rig.log)
          .last()
          .asString()
          .contains("port: cannot listen on 127.0.0.1:" + holder.getLocalPort());
    }
    client.tell("widget_set s w 1 1 still");
    rig.glass().showsRows("still");
    rig.client().addScreen("s", "new", "-priority alert");
    rig.glass().showsRows("new");
  }

  @Test
  void anEditOfBindAloneMovesTheServer() throws IOException {
    rig.start(Rig.SIZE_8X2).configure(Map.of("bind", "127.0.0.2"));
    assertThat(rig.log).last().asString().contains("listening on 127.0.0.2:" + rig.port);
  }

  @Test
  void aGreetingWaitsForADisplayThatIsStarting() throws IOException {
    Display display = rig.gateway.display("front", Rig.SIZE_8X2);
    rig.configure(Map.of());
    TestClient client = rig.connect();
    client.write("hello\n");
    rig.gateway.advance(Duration.ofMillis(100));
    rig.server.addDisplay(display);
    assertThat(client.readLine()).contains("wid 8 hgt 2");
  }

  @Test
  void withoutADisplayClientsAreServedAndTheLogSaysWhyNothingShows() throws IOException {
    rig.configure(Map.of());
    rig.clientShowing("early");
    Rig.eventually(() -> assertThat(rig.log).anyMatch(line -> line.contains("is missing")));
    rig.plugIn(Rig.SIZE_8X2);
    rig.glass().showsRows("early");
  }

  @Test
  void stoppingEndsTheScreensAndFreesThePort() throws IOException {
    rig.start(Rig.SIZE_8X2).clientShowing("gone");
    rig.glass().showsRows("gone");
    rig.server.stop();
    rig.glass().showsRows();
    rig.configure(Map.of());
    assertThat(rig.log).hasSize(2).allMatch(line -> line.contains("listening on"));
  }
}
