package lcdgate.linux.internal;

import static lcdgate.linux.internal.Faults.assertFault;
import static lcdgate.spi.port.PortException.Kind.NO_DEVICE;
import static lcdgate.spi.port.PortException.Kind.NO_PERMISSION;
import static lcdgate.spi.port.PortException.Kind.OTHER;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import lcdgate.spi.port.Claim;
import lcdgate.spi.port.PortException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Finding chips and lines by what people call them. */
class GpioNamesTest extends OnFakeKernel {
  private FakeGpioChip chip(int number, String label, String linePrefix) {
    return add("gpiochip" + number, new FakeGpioChip("gpiochip" + number, label, linePrefix));
  }

  private void raise(String device, String... lines) throws PortException {
    board.gpio(device, List.of(lines), -1).close();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 4, 512})
  void aLabelFindsItsChipUnderAnyNumber(int number) throws IOException {
    FakeGpioChip other = chip(1, "raspberrypi-exp-gpio", "EXP");
    FakeGpioChip wanted = chip(number, "pinctrl-rp1", "GPIO");
    Files.createFile(Path.of(dev("gpiochip" + number)));
    raise("PINCTRL-RP1", "3");
    assertThat(wanted.driven()).isEqualTo(1 << 3);
    assertThat(other.history).isEmpty();
  }

  @Test
  void aCompatibilityLinkIsNoSecondChip() throws PortException {
    FakeGpioChip chip = add("gpiochip4", chip(0, "pinctrl-rp1", "GPIO"));
    raise("pinctrl-rp1", "3");
    assertThat(chip.driven()).isEqualTo(1 << 3);
  }

  @Test
  void aLabelThatFitsNoneOrSeveralIsRefused() {
    assertFault(() -> raise("pinctrl-rp1", "3"), NO_DEVICE, "load the chip's driver");
    chip(0, "pinctrl-rp1", "GPIO");
    assertFault(() -> raise("pinctrl-rpi", "3"), NO_DEVICE, "did you mean pinctrl-rp1?");
    chip(2, "pinctrl-rp1", "GPIO");
    assertFault(() -> raise("pinctrl-rp1", "3"), OTHER, dev("gpiochip0"), dev("gpiochip2"));
  }

  @Test
  void aLabelOnAChipThatCannotBeOpenedReportsThat() {
    kernel.openErrors.put(dev("gpiochip0"), Uapi.EACCES);
    assertFault(() -> raise("pinctrl-rp1", "3"), NO_PERMISSION, dev("gpiochip0"));
  }

  @ParameterizedTest(name = "old number reused: {0}")
  @ValueSource(booleans = {false, true})
  void lineNamesFollowAChipWhoseNumberChanged(boolean reused) throws PortException {
    FakeGpioChip moved = chip(0, "pinctrl-rp1", "GPIO");
    if (reused) {
      chip(4, "brcmstb", "AON");
    }
    raise(dev("gpiochip4"), "GPIO5", "gpio6");
    assertThat(moved.driven()).isEqualTo(0b110_0000);
  }

  @Test
  void noOtherChipStandsInOnAGuess() throws PortException {
    FakeGpioChip bystander = chip(0, "soc", "GPIO");
    assertFault(() -> raise(dev("gpiochip4"), "GPIO5", "6"), NO_DEVICE, "does not exist");

    chip(4, "usb", "GPIO");
    assertFault(() -> raise(dev("gpiochip7"), "GPIO5"), NO_DEVICE, "does not exist");

    raise(dev("gpiochip4"), "GPIO5");
    kernel.nodes.remove(dev("gpiochip4"));
    assertFault(() -> raise(dev("gpiochip4"), "GPIO5"), NO_DEVICE, "does not exist");
    assertThat(bystander.history).isEmpty();
  }

  @Test
  void aWrongLineIsNamed() {
    FakeGpioChip chip = chip(0, "soc", "GPIO");
    chip.names[1] = "NC";
    chip.names[2] = "NC";
    chip.names[3] = "LCD_ENABLE";
    assertFault(() -> raise("gpiochip0", "32"), NO_DEVICE, "no line 32", "lines 0 to 31");
    assertFault(() -> raise("gpiochip0", "LCD_ENABEL"), NO_DEVICE, "did you mean LCD_ENABLE?");
    assertFault(() -> raise("gpiochip0", "P9_12"), NO_DEVICE, "'P9_12'", "gpioinfo");
    assertFault(() -> raise("gpiochip0", "NC"), OTHER, "several lines named NC");
  }

  @Test
  void oneLineByNameAndByOffsetNamesBothKeys() {
    chip(0, "soc", "GPIO");
    board = kernel.board(root, Map.of("rs", "GPIO8", "db4", "8"));
    assertFault(
        () -> raise("gpiochip0", "GPIO8", "8"), OTHER, "pin.rs and pin.data are both line 8");
  }

  @Test
  void everySpellingOfALineIsOneClaim() {
    add("gpiochip4", chip(0, "soc", "GPIO"));
    assertThat(
            Stream.of(line("soc", "8"), line("gpiochip0", "gpio8"), line(dev("gpiochip4"), "GPIO8"))
                .map(board::resolve))
        .containsOnly(Optional.of(line(dev("gpiochip0"), "8")));
  }

  @Test
  void aClaimOnAnAbsentChipStillCounts() {
    assertThat(board.resolve(line("gpiochip3", "8"))).hasValue(line(dev("gpiochip3"), "8"));
  }

  private static Claim line(String device, String name) {
    return new Claim(device, Claim.Kind.LINE, name, OptionalInt.empty());
  }
}
