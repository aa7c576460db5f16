package lcdgate.transport.i2c.internal;

import static lcdgate.spi.port.PortException.Kind.TOO_LONG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import lcdgate.spi.Batch;
import lcdgate.spi.Bus;
import lcdgate.spi.Link;
import lcdgate.spi.TransportProvider;
import lcdgate.spi.port.PortException;
import lcdgate.support.transport.fixture.Setup;
import lcdgate.support.transport.fixture.TransportContract;
import org.junit.jupiter.api.Test;

class I2cTest extends TransportContract {

  private Link open(String keys) throws PortException {
    return setup("i2c", Setup.SEGMENTS, keys).open(board);
  }

  @Override
  protected TransportProvider provider() {
    return new I2cTransport();
  }

  @Test
  void aWholeFrameIsOneMessage() throws PortException {
    try (Link link = open("")) {
      assertThat(board.open).containsExactly("i2c /dev/x 0x38");
      link.send(Setup.batch(0, "cc8 ce0 c00" + " d5a".repeat(20)));
      assertThat(link.traffic()).isEqualTo(24);
    }
    assertThat(board.written()).containsExactly("c8 e0 00" + " 5a".repeat(20));
    assertThat(board.open).isEmpty();
  }

  @Test
  void aPauseEndsTheMessageAndIsKept() throws PortException {
    Batch batch = Setup.batch(0, "c48");
    batch.pause(1_000_000);
    batch.pause(0);
    batch.command(0x70, 500_000);
    try (Link link = open("")) {
      link.send(batch);
      link.send(Setup.batch(0, "c78"));
    }
    assertThat(board.written()).containsExactly("48", "70", "78");
    assertThat(board.messages.get(1).start() - board.messages.get(0).end()).isEqualTo(1_000_000);
    assertThat(board.messages.get(2).start() - board.messages.get(1).end()).isEqualTo(500_000);
  }

  @Test
  void aMessageIsNeverSplitButTheDriverLearnsTheLimit() throws PortException {
    board.longestMessage = 8;
    try (Link link = open("")) {
      assertThat(link.traits().longestMessage()).isEqualTo(128);
      for (int length : new int[] {129, 9, 9}) {
        assertThatThrownBy(() -> link.send(Setup.batch(0, "c00" + " d00".repeat(length - 1))))
            .isInstanceOfSatisfying(
                PortException.class, e -> assertThat(e.kind()).isSameAs(TOO_LONG));
      }
      assertThat(link.traits().longestMessage()).isEqualTo(8);
    }
    assertThat(board.messages).isEmpty();
  }

  @Test
  void aCheckIsTheAddressAlone() throws PortException {
    try (Link link = open("")) {
      assertThat(link.check()).isTrue();
      assertThat(board.busBits).isEqualTo(11);
      board.answering.remove(0x38);
      board.answering.add(0x39);
      assertThatThrownBy(link::check)
          .hasMessage(
              "no answer from 0x38 on /dev/x (0x39 answers: is that this module's address?)");
    }
  }

  @Test
  void aBusThatIsTooFastForTheChipIsRefused() throws PortException {
    board.hertz = 400_000;
    board.tellsHertz = true;
    assertThatThrownBy(() -> open(""))
        .hasMessageContainingAll("/dev/x runs at 400000 Hz", "limit of 100000 Hz", "device tree");
    assertThat(board.open).isEmpty();
    try (Link link = open("bus.clock=100000")) {
      assertThat(link.check()).as("the user knows better than sysfs").isTrue();
    }
  }

  @Test
  void aWaitLongerThanAByteEndsTheMessageAndIsKept() throws PortException {
    Batch batch = Setup.batch(90_000, "c01 c02");
    batch.command(0x03, 2_000_000);
    batch.command(0x04, 0);
    try (Link link = open("bus.clock=100000")) {
      link.send(batch);
    }
    assertThat(board.written()).containsExactly("01 02 03", "04");
    assertThat(board.messages.get(1).start() - board.messages.get(0).end()).isEqualTo(2_000_000);
  }

  @Test
  void aTraceShowsTheBytesThatWereSent() throws PortException {
    String stop = "0";
    assertThat(trace(setup("i2c", Setup.SEGMENTS, "bus.clock=100k"), "scl", true, "sda"))
        .isEqualTo("01110000" + "0" + "11000101" + "0" + "01000001" + "0" + stop);
  }

  @Test
  void carriesOnlyItsKindOfModule() {
    assertCarriesOnly("i2c", "segments");
  }

  @Test
  void claimsWhatItUses() {
    assertThat(claims(setup("i2c", new Bus.I2c(List.of(0x38), List.of(2, 3), 100_000), "")))
        .containsExactly("/dev/x ADDRESS 0x38/2", "/dev/x ADDRESS 0x38/3");
  }
}
