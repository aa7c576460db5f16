package lcdgate.lcdproc.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import lcdgate.lcdproc.internal.protocol.ClientLimits;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The quirks that clients rely on, and LCDd's faults that are left out. */
class ProtocolTest {
  @AutoClose private final Rig rig = new Rig();
  private TestClient client;

  @BeforeEach
  void start() throws IOException {
    client = rig.start(Rig.SIZE_8X2).clientShowing("start");
  }

  @Test
  void aLineMayArriveInPieces() throws IOException {
    client.write("widget_set s w 1 1 {in ");
    rig.gateway.advance(Duration.ofMillis(400));
    client.tell("two}\r");
    rig.glass().showsRows("in two");
  }

  @Test
  void aScriptThatHalfClosesStillGetsItsReplies() throws IOException {
    TestClient script = rig.connect();
    script.write("\u00ef\u00bb\u00bfhello\r\n\r\n  \nnoop\r\n");
    script.socket.shutdownOutput();
    assertThat(script.readLine()).startsWith("connect ");
    assertThat(script.readLine()).isEqualTo("noop complete");
    assertThat(script.readLine()).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          widget_set s bar x 1 5          | huh? Invalid coordinates
          screen_set s -backlight purple  | huh? unknown backlight mode
          widget_add s w string           | huh? Widget already exists
          widget_add s x string -in w     | huh? Error finding frame
          widget_set s num 1 x            | huh? Invalid number
          client_set -colour red          | huh? invalid parameter (colour)
          info                            | lcdgate
          """)
  void oneCommandGetsOneReply(String command, String reply) throws IOException {
    assertThat(client.tell("widget_add s bar hbar", "widget_add s num num").ask(command))
        .containsExactly(reply);
    rig.glass().showsRows("start");
  }

  @Test
  void aNumberIsCutWhereTheClientLaidItOut() throws IOException {
    client.tell("widget_set s w 1 1 {Flow 12345}").add("n", "string", "6 2 67890");
    rig.glass().showsRows("Flow 123", "     678");
  }

  @Test
  void anIdCannotForgeALine() throws IOException {
    client.hears("listen s");
    client
        .addScreen("a\\nbye", "", "-priority alert")
        .hears("listen s", "ignore s", "listen a bye");
  }

  @Test
  void aKeyThatOneClientHoldsAloneIsFreeWhenItLeaves() throws IOException {
    client.tell("client_add_key -exclusively Up");
    TestClient other = rig.client();
    assertThat(other.ask("client_add_key Up")).contains("huh? Could not reserve key \"Up\"");
    client.close();
    Rig.eventually(() -> other.tell("client_add_key Up"));
  }

  @Test
  void aBrowsersRequestIsTurnedAwayBeforeItsBody() throws IOException {
    TestClient browser = rig.connect();
    browser.write("POST / HTTP/1.1\r\n\r\nhello\nscreen_add x\n");
    assertThat(browser.readLine()).contains("not HTTP");
    assertThat(browser.readLine()).isNull();
  }

  @Test
  void soIsOneWhoseFirstLineIsPastTheLimit() throws IOException {
    TestClient browser = rig.connect();
    // No more than the server reads at once: closing on unread bytes would reset the connection.
    browser.write("POST /" + "a".repeat(ClientLimits.LINE_BYTES - 5));
    assertThat(browser.readLine()).contains("not HTTP");
    assertThat(browser.readLine()).isNull();
  }
}
