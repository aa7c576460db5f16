package lcdgate.lcdproc.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import lcdgate.testkit.TestGateway;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Whose turn it is. Server and display share a virtual clock, so the machine's speed is no matter.
 */
class TurnsTest {
  @AutoClose private final Rig rig = new Rig(TestGateway.inVirtualTime());
  private TestClient client;

  @BeforeEach
  void showAScreen() throws IOException {
    client = rig.start(Rig.SIZE_8X2).clientShowing("first");
    showsAfter(0, "first");
  }

  /** A round trip on each side of the step lets the server finish what it has to do. */
  private void showsAfter(int millis, String row) throws IOException {
    client.ask("");
    rig.gateway.advance(Duration.ofMillis(millis));
    client.ask("");
    rig.glass().showsRows(row);
  }

  @Test
  void equalsTakeTurnsInTheOrderOfAdding() throws IOException {
    client.addScreen("t", "second", "-duration 16");
    showsAfter(0, "second");
    client.addScreen("u", "third", "-duration 8");
    showsAfter(0, "third");
    showsAfter(900, "third");
    showsAfter(200, "first");
    showsAfter(3700, "first");
    showsAfter(300, "second");
    showsAfter(2000, "third");
    client.hears(
        "listen s",
        "ignore s",
        "listen t",
        "ignore t",
        "listen u",
        "ignore u",
        "listen s",
        "ignore s",
        "listen t",
        "ignore t",
        "listen u");
  }

  @Test
  void alertsDoNotTakeTurns() throws IOException {
    client.addScreen("a", "early", "-priority alert -duration 1");
    client.addScreen("b", "late", "-priority alert -duration 1");
    showsAfter(5000, "early");
    client.hears("listen s", "ignore s", "listen a");
    client.tell("screen_del a");
    showsAfter(0, "late");
  }

  @Test
  void aScreenThatIsHiddenWhileItIsBuiltNeverCoversAnother() throws IOException {
    TestClient other = rig.client().tell("screen_add t");
    showsAfter(100, "first");
    other.tell("screen_set t -priority hidden");
    showsAfter(100, "first");
    assertThat(rig.display.screens()).hasSize(2);
    assertThat(client.events()).containsExactly("listen s");
  }
}
