package lcdgate.mqtt.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What comes back after the gateway, the broker or the network was away, and what must not. */
class RetainedTest extends WithBroker {
  @Test
  void retainedScreensReturnAfterARestartAndAnAlertOfUnknownAgeDoesNot() throws IOException {
    startBoth();
    broker.retain(SCREEN + "shift", "Shift B");
    broker.retain(FLEET_SCREEN + "shift", "the fleet's");
    broker.retain(SCREEN + "alarm", alert("OVERHEAT", "1h"));
    gateway.shows("OVERHEAT");
    gateway.close();
    broker.awaitLast(STATUS, "offline");

    gateway = new Gateway(folder);
    connect();
    catchUp();
    assertThat(gateway.screens()).containsExactly("shift");
    gateway.shows("Shift B");
    gateway.logs("not showing retained");
  }

  @Test
  void aKeptScreenReturnsAfterARestartWithoutTheBroker() throws IOException {
    startBoth();
    broker.publish(SCREEN + "reading", "41.5");
    broker.publish(SCREEN + "name", "{\"rows\": [\"Cabinet 7\"], \"keep\": true}");
    catchUp();
    assertThat(gateway.board.stored().toCompletableFuture().join()).isEmpty();
    gateway.close();

    gateway = new Gateway(folder);
    assertThat(gateway.screens()).containsExactly("name");
    gateway.shows("Cabinet 7");
  }

  @Test
  void itStartsWithoutABrokerAndOutlivesOne() throws IOException {
    gateway.configure(url());
    gateway.logs("cannot connect to tcp://127.0.0.1:" + broker.port());
    broker.start();
    broker.retain(SCREEN + "shift", "Shift B");
    gateway.shows("Shift B");
    broker.retain(SCREEN + "running", alert("RUNNING", "1h"));
    Gateway.eventually(() -> assertThat(gateway.screens()).containsExactly("running", "shift"));
    Duration left = gateway.front.screens().get(0).remaining().orElseThrow();
    long measuredAt = System.nanoTime();

    broker.stop();
    gateway.logs("lost tcp://");
    gateway.shows("RUNNING");
    broker.start();
    Gateway.eventually(
        () -> assertThat(gateway.log).filteredOn(line -> line.contains("connected to")).hasSize(2));
    broker.awaitLast(STATUS, "online");
    catchUp();
    assertThat(gateway.screens()).containsExactly("running", "shift");
    Duration passed = Duration.ofNanos(System.nanoTime() - measuredAt);
    assertThat(gateway.front.screens().get(0).remaining().orElseThrow())
        .as("its ttl has not restarted")
        .isLessThanOrEqualTo(left.minus(passed));
  }

  @Test
  void whatHappenedDuringAnOutageIsMadeUp() throws IOException {
    broker.start();
    broker.retain(SCREEN + "cleared", "cleared meanwhile");
    broker.retain(SCREEN + "changed", "before");
    try (Relay network = new Relay(broker.port())) {
      gateway.configure("url = " + network.url());
      broker.awaitLast(STATUS, "online");
      broker.publish(SCREEN + "live", "never retained");
      broker.retain(SCREEN + "late", "retained while connected");
      broker.retain(SCREEN + "over", alert("OVER", "3s"));
      gateway.shows("OVER");
      Gateway.eventually(() -> assertThat(gateway.screens()).doesNotContain("over"));

      network.cut();
      broker.awaitLast(STATUS, "offline");
      broker.retain(SCREEN + "cleared", "");
      broker.retain(SCREEN + "late", "");
      broker.retain(SCREEN + "changed", "{\"rows\": [\"after\"], \"priority\": \"foreground\"}");
      broker.retain(SCREEN + "missed", alert("MISSED", "1h"));
      network.mend();
      gateway.shows("MISSED");
      assertThat(gateway.screens()).doesNotContain("over");
      Gateway.eventually(
          () -> assertThat(gateway.screens()).containsExactly("missed", "changed", "live"));
      assertThat(gateway.front.screens().get(0).remaining().orElseThrow())
          .isLessThan(Duration.ofSeconds(3599));
    }
  }

  @Test
  void aBrokerThatHasLostItsMemoryClearsNothingAndHearsTheStatusAgain() throws IOException {
    broker.start();
    broker.retain(SCREEN + "shift", "Shift B");
    connect();
    gateway.shows("Shift B");
    broker.stop();
    broker.forgetRetained();
    broker.start();
    broker.awaitLast("lcdgate/gw1/front/status", "\"state\":\"online\"");
    gateway.displays.advance(Duration.ofSeconds(2));
    gateway.shows("Shift B");
  }

  @Test
  void clearingTheGatewaysScreenOrTheFleetsLeavesTheOther() throws IOException {
    broker.start();
    broker.retain(FLEET_SCREEN + "shift", "the fleet's");
    broker.retain(SCREEN + "shift", "own");
    connect();
    gateway.shows("own");
    broker.retain(SCREEN + "shift", "");
    gateway.shows("the fleet's");

    broker.retain(SCREEN + "shift", "own again");
    broker.retain(FLEET_SCREEN + "shift", "the fleet's newest");
    gateway.shows("the fleet's newest");
    broker.retain(FLEET_SCREEN + "shift", "");
    gateway.shows("own again");
    broker.retain(FLEET_SCREEN + "shift", "");
    catchUp();
    assertThat(gateway.screens()).containsExactly("shift");
  }

  @Test
  void aGatewayCanDismissTheFleetsScreen() throws IOException {
    broker.start();
    broker.retain(FLEET_SCREEN + "shift", "the fleet's");
    connect();
    gateway.shows("the fleet's");
    broker.publish(SCREEN + "shift", "");
    catchUp();
    catchUp();
    assertThat(gateway.screens()).isEmpty();
  }

  @Test
  void aScreenThatWasClearedWhileTheBundleWasStoppedGoes() throws IOException {
    broker.start();
    broker.retain(SCREEN + "cleared", "cleared meanwhile");
    broker.retain(SCREEN + "kept", "still retained");
    connect();
    broker.publish(SCREEN + "live", "never retained");
    catchUp();

    gateway.restartBundle();
    broker.retain(SCREEN + "cleared", "");
    assertThat(gateway.screens()).containsExactlyInAnyOrder("cleared", "kept", "live");
    gateway.configure(url());
    Gateway.eventually(
        () -> assertThat(gateway.screens()).containsExactlyInAnyOrder("kept", "live"));
  }

  @Test
  void theRetainedScreensOfAFormerNameGo() throws IOException {
    broker.start();
    broker.retain(SCREEN + "own", "for gw1");
    broker.retain(FLEET_SCREEN + "fleet", "for all");
    connect();
    catchUp();
    assertThat(gateway.screens()).containsExactlyInAnyOrder("own", "fleet");

    gateway.mqtt.configure(Map.of("gateway", "gw2", "url", "tcp://127.0.0.1:" + broker.port()));
    Gateway.eventually(() -> assertThat(gateway.screens()).containsExactly("fleet"));
  }

  @Test
  void aDisplayThatIsAddedLaterGetsItsRetainedScreens() throws IOException {
    broker.start();
    broker.retain("lcdgate/all/back/screen/shift", "Shift B");
    connect();
    catchUp();
    gateway.displays.assertThat(gateway.add("back")).showsRows("Shift B");
  }

  @Test
  void anOutageIsMadeUpOverASlowNetworkToo() throws IOException {
    broker.start();
    broker.retain(SCREEN + "cleared", "cleared meanwhile");
    broker.retain(SCREEN + "changed", "before");
    try (Relay network = new Relay(broker.port())) {
      gateway.configure("url = " + network.url());
      Gateway.eventually(() -> assertThat(gateway.screens()).hasSize(2));

      network.cut();
      broker.awaitLast(STATUS, "offline");
      broker.retain(SCREEN + "cleared", "");
      broker.retain(SCREEN + "changed", "after");
      network.delay(Duration.ofSeconds(1));
      network.mend();

      Gateway.eventually(() -> assertThat(gateway.screens()).containsExactly("changed"));
      gateway.shows("after");
    }
  }
}
