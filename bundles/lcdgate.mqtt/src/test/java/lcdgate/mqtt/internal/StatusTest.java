package lcdgate.mqtt.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import lcdgate.api.Display;
import lcdgate.api.Emulation;
import org.junit.jupiter.api.Test;

/** What the fleet hears of a gateway. */
class StatusTest extends WithBroker {
  private static final String FRONT = "lcdgate/gw1/front/status";

  @Test
  void eachDisplayHasARetainedStatusForAsLongAsItExists() throws IOException {
    broker.start();
    broker.retain("lcdgate/gw1/deleted/status", "{}");
    connect();
    broker.awaitLast("lcdgate/gw1/deleted/status", "(null)");
    broker.awaitLast(FRONT, "\"module\":\"JHD824B\"");
    gateway.front.emulation().orElseThrow().inject(Emulation.Fault.UNPLUG);
    broker.awaitLast(FRONT, "\"state\":\"offline\",\"code\":\"no-answer\",\"reason\":\"no answer");
    Display back = gateway.add("back");
    broker.awaitLast("lcdgate/gw1/back/status", "\"state\":\"online\"");
    gateway.board.removeDisplay(back);
    broker.awaitLast("lcdgate/gw1/back/status", "(null)");

    gateway.mqtt.stop();
    broker.stop();
    broker.start();
    broker.awaitLast(STATUS, "offline");
    broker.awaitLast(FRONT, "no answer");
  }

  @Test
  void aSilentNetworkIsNoticedOnBothSides() throws IOException {
    broker.start();
    try (Relay network = new Relay(broker.port())) {
      gateway.configure("url = " + network.url(), "keepalive = 1s");
      broker.awaitLast(STATUS, "online");
      network.fallSilent();
      broker.awaitLast(STATUS, "offline");
      gateway.logs("lost tcp://");
      network.mend();
      broker.awaitLast(STATUS, "online");
      catchUp();
    }
  }

  @Test
  void aBadEditKeepsTheConnectionAndAGoodOneRenamesTheGateway() throws IOException {
    startBoth();
    gateway.configure("url = http://127.0.0.1");
    gateway.logs("keeping the last good configuration: url");
    catchUp();
    gateway.mqtt.configure(Map.of("gateway", "gw2", "url", "127.0.0.1:" + broker.port()));
    broker.awaitLast("lcdgate/gw2/status", "online");
    assertThat(broker.heard(STATUS)).containsExactly("online", "offline");
  }

  @Test
  void stoppingLeavesNoThread() throws IOException {
    startBoth();
    gateway.mqtt.stop();
    Gateway.eventually(
        () ->
            assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().matches("(?i).*mqtt.*")));
  }
}
