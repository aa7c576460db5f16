package lcdgate.linux.internal;

import static lcdgate.linux.internal.Faults.assertFault;
import static lcdgate.spi.port.PortException.Kind.BUSY;
import static lcdgate.spi.port.PortException.Kind.NO_DEVICE;
import static lcdgate.spi.port.PortException.Kind.OTHER;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lcdgate.spi.port.GpioPort;
import lcdgate.spi.port.PortException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Both versions of the GPIO interface must move the same lines in the same way. */
class GpioLinesTest extends OnFakeKernel {
  private static final List<String> LINES = List.of("25", "4", "GPIO17", "0");
  private static final long FIRST = 1 << 25;
  private static final long SECOND = 1 << 4;
  private static final long THIRD = 1 << 17;
  private static final long FOURTH = 1;

  private FakeGpioChip chip(boolean v1Only) {
    FakeGpioChip chip = add("gpiochip0", new FakeGpioChip("gpiochip0", "pinctrl", "GPIO"));
    chip.v1Only = v1Only;
    return chip;
  }

  private GpioPort open(long levels) throws PortException {
    return board.gpio(dev("gpiochip0"), LINES, levels);
  }

  @ParameterizedTest(name = "v1 only: {0}")
  @ValueSource(booleans = {false, true})
  void claimsAtTheGivenLevelsAndMovesAllLinesInOneCall(boolean v1Only) throws PortException {
    FakeGpioChip chip = chip(v1Only);
    try (GpioPort port = open(0b0101)) {
      port.set(0b1010);
      assertThat(chip.history).containsExactly(FIRST | THIRD, SECOND | FOURTH);
      assertThat(port.get()).isEqualTo(0b1010);
      assertThat(chip.consumers).containsOnlyKeys(0, 4, 17, 25).containsValue("lcdgate");
    }
    assertThat(chip.consumers).isEmpty();
  }

  @ParameterizedTest(name = "v1 only: {0}")
  @ValueSource(booleans = {false, true})
  void turnsSomeLinesRoundAndBack(boolean v1Only) throws PortException {
    FakeGpioChip chip = chip(v1Only);
    chip.outside = THIRD;
    try (GpioPort port = open(0)) {
      for (int round = 0; round < 2; round++) {
        port.direct(0b1100, 0b0001);
        assertThat(chip.outputs).isEqualTo(FIRST | SECOND);
        port.set(0b1011);
        assertThat(port.get()).isEqualTo(0b0111);

        port.direct(0, 0b1000);
        assertThat(chip.driven()).isEqualTo(FOURTH);
        port.set(0b0110);
        assertThat(chip.driven()).isEqualTo(SECOND | THIRD);
        assertThat(chip.consumers).hasSize(4);
      }
    }
    assertThat(chip.consumers).isEmpty();
  }

  @Test
  void onAnOldKernelDataThatWasReadMovesBeforeTheEnable() throws PortException {
    FakeGpioChip chip = chip(true);
    try (GpioPort port = open(0)) {
      port.direct(0b1100, 0);
      port.direct(0, 0);
      chip.history.clear();
      port.set(0b0101);
      port.set(0b0100);
    }
    assertThat(chip.history).containsExactly(THIRD, THIRD | FIRST, THIRD);
  }

  @ParameterizedTest(name = "v1 only: {0}")
  @ValueSource(booleans = {false, true})
  void aBusyLineNamesItsHolder(boolean v1Only) {
    chip(v1Only).consumers.put(17, "w1-gpio");
    assertFault(
        () -> open(0),
        BUSY,
        "line 17 of " + dev("gpiochip0") + " is busy, in use by 'w1-gpio'",
        "choose another pin");
  }

  @ParameterizedTest(name = "v1 only: {0}")
  @ValueSource(booleans = {false, true})
  void aReservedLineIsExplained(boolean v1Only) {
    chip(v1Only).reserved = SECOND;
    assertFault(() -> open(0), OTHER, "refuses lines [25, 4, 17, 0]", "reserved");
  }

  @ParameterizedTest(name = "v1 only: {0}")
  @ValueSource(booleans = {false, true})
  void aChipThatGoesAndComesBackIsClaimedAgain(boolean v1Only) throws PortException {
    chip(v1Only);
    try (GpioPort port = open(0)) {
      kernel.nodes.clear();
      assertFault(() -> port.set(1), NO_DEVICE, "is gone");
      assertFault(port::get, NO_DEVICE, "is gone");
      assertFault(() -> port.direct(0b1100, 0), NO_DEVICE, "is gone");
    }
    FakeGpioChip again = chip(v1Only);
    open(0b0010).close();
    assertThat(again.history).containsExactly(SECOND);
  }

  @ParameterizedTest(name = "v1 only: {0}")
  @ValueSource(booleans = {false, true})
  void aSignalLosesNoChange(boolean v1Only) throws PortException {
    FakeGpioChip chip = chip(v1Only);
    try (GpioPort port = open(0)) {
      kernel.signals = 2;
      port.set(0b0001);
    }
    assertThat(chip.history).containsExactly(0L, FIRST);
  }
}
