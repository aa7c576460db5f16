package lcdgate.linux.internal;

import static lcdgate.linux.internal.Faults.assertFault;
import static lcdgate.spi.port.PortException.Kind.BUSY;
import static lcdgate.spi.port.PortException.Kind.NO_DEVICE;
import static lcdgate.spi.port.PortException.Kind.NO_PERMISSION;
import static lcdgate.spi.port.PortException.Kind.OTHER;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lcdgate.api.Key;
import lcdgate.spi.keys.KeyPort;
import lcdgate.spi.keys.KeyPorts;
import lcdgate.spi.keys.KeyPorts.Bias;
import lcdgate.spi.port.Claim;
import lcdgate.spi.port.PortException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeyPortsTest extends OnFakeKernel implements KeyPort.Listener {
  private static final Map<Integer, Key> CODES =
      Map.of(103, Key.UP, 28, Key.ENTER, 96, Key.ENTER, 1, Key.BACK);

  private final FakeGpioChip chip = new FakeGpioChip("gpiochip0", "soc", "GPIO");
  private final Keypad keypad = new Keypad();
  private final List<String> heard = new ArrayList<>();
  private final List<Long> times = new ArrayList<>();
  private KeyPorts ports;

  @BeforeEach
  void addDevices() {
    add("gpiochip0", chip);
    add("input/event3", unused -> keypad);
    ports = new LinuxKeyPorts(new DeviceFiles(kernel, root.resolve("dev"), root.resolve("sys")));
  }

  @Override
  public void sample(long nanoTime, Set<Key> down) {
    heard.add(down.toString());
    times.add(nanoTime);
  }

  @Override
  public void turned(int steps) {
    heard.add("turned " + steps);
  }

  private static KeyPorts.Lines lines(boolean activeLow, Bias bias) {
    return new KeyPorts.Lines("soc", Map.of(Key.UP, "GPIO12", Key.ENTER, "5"), activeLow, bias);
  }

  @Test
  void aPressThatIsOverBeforeItIsReadKeepsTheKernelsTimes() throws PortException {
    chip.outside = -1;
    try (KeyPort port = ports.openLines(lines(true, Bias.PULL_UP))) {
      assertThat(chip.flags).as("input, both edges, pull-up").isEqualTo(0x134);
      port.await(0, this);
      chip.edges.addAll(List.of(new long[] {1000, 12, 0}, new long[] {2000, 12, 1}));
      port.await(2_000_001, this);
      assertThat(kernel.polls).containsExactly(3);
      kernel.nodes.clear();
      assertFault(() -> port.await(0, this), NO_DEVICE, "is gone");
    }
    assertThat(heard).containsExactly("[]", "[]", "[up]", "[up]", "[]", "[]");
    assertThat(times.subList(1, 5)).containsExactly(1000L, 1000L, 2000L, 2000L);
    assertThat(chip.outputs).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "false, true, PULL_UP, 0x104",
    "false, false, PULL_DOWN, 0x204",
    "true, true, PULL_UP, 0x21",
    "true, false, PULL_DOWN, 0x41",
    "true, true, NONE, 0x01"
  })
  void linesArePolledWithoutInterruptsOrOnTheOldInterface(
      boolean v1, boolean activeLow, Bias bias, int flags) throws PortException {
    chip.interrupts = false;
    chip.v1Only = v1;
    chip.outside = activeLow ? -1 : 0;
    try (KeyPort port = ports.openLines(lines(activeLow, bias))) {
      assertThat(chip.flags).isEqualTo(flags);
      port.await(0, this);
      chip.outside ^= 1 << 5;
      port.await(0, this);
    }
    assertThat(heard).containsExactly("[]", "[enter]");
    assertThat(kernel.polls).isEmpty();
  }

  @Test
  void refusedLinesSayWhy() {
    chip.consumers.put(5, "gpioset");
    assertFault(() -> ports.openLines(lines(true, Bias.PULL_UP)), BUSY, "line 5", "gpioset");
    chip.v1Only = true;
    chip.v1Bias = false;
    assertFault(() -> ports.openLines(lines(true, Bias.PULL_UP)), OTHER, "bias = none");
    KeyPorts.Lines twice =
        new KeyPorts.Lines("soc", Map.of(Key.UP, "GPIO5", Key.DOWN, "5"), true, Bias.NONE);
    assertFault(() -> ports.claims(twice), OTHER, "key.up and key.down are both line 5");
  }

  @Test
  void claimsAreSpeltAsADisplaysAre() throws PortException {
    List<Claim> claims = ports.claims(lines(true, Bias.NONE));
    assertThat(claims).extracting(Claim::name).containsExactly("5", "12");
    Claim byName = new Claim("soc", Claim.Kind.LINE, "GPIO12", claims.get(1).part());
    assertThat(board.resolve(byName)).hasValue(claims.get(1));
  }

  @ParameterizedTest
  @ValueSource(ints = {Integer.BYTES, Long.BYTES})
  void anInputDeviceGivesKeysAndTurnsInEitherWordSize(int wordBytes) throws PortException {
    kernel.wordBytes = wordBytes;
    keypad.codes.set(96);
    keypad.codes.set(103);
    try (KeyPort port = ports.openInputDevice(dev("input/event3"), CODES)) {
      assertThat(port.keys()).containsOnly(Key.UP, Key.ENTER);
      port.await(0, this);
      keypad.events.addAll(
          List.of(
              new int[] {1, 96, 1},
              new int[] {1, 96, 2},
              new int[] {1, 30, 1},
              new int[] {2, 0, -2},
              new int[] {2, 0x0B, -240}));
      keypad.held.set(96);
      port.await(0, this);
    }
    assertThat(heard).containsExactly("[]", "[]", "[enter]", "turned -2", "[enter]");
    assertThat(times.get(2)).isEqualTo(7_000_008_000L);
    assertThat(kernel.openedToRead).containsExactly(dev("input/event3"));
  }

  @Test
  void anInputDeviceIsFoundByNameOrPathWithoutOpeningAny() throws IOException {
    name("event2", "AT keyboard");
    name("event3", "gpio-keys");
    assertThat(ports.findInputDevice("GPIO-keys")).hasValue(dev("input/event3"));
    assertThat(ports.findInputDevice(dev("input/by-id/absent"))).isPresent();
    assertThat(ports.findInputDevice("soc")).isEmpty();
    assertThat(ports.findInputDevice(dev("gpiochip0"))).isEmpty();
    name("event4", "gpio-keys");
    assertFault(() -> ports.findInputDevice("gpio-keys"), OTHER, "several", "event3", "event4");
    assertThat(kernel.openedToRead).isEmpty();
  }

  @Test
  void aRefusedInputDeviceSaysWhy() {
    String path = dev("input/event3");
    assertFault(() -> ports.openInputDevice(path, CODES), OTHER, "none of the keys");
    kernel.openErrors.put(path, Uapi.EACCES);
    assertFault(() -> ports.openInputDevice(path, CODES), NO_PERMISSION, "udev rule");
  }

  private void name(String node, String name) throws IOException {
    Path folder = Files.createDirectories(root.resolve("sys/class/input/" + node + "/device"));
    Files.writeString(folder.resolve("name"), name + "\n");
  }

  /** An evdev node. Each event is type, code and value, and happens at 7.000008 s. */
  private final class Keypad implements FakeKernel.OpenFile {
    final BitSet codes = new BitSet();
    final BitSet held = new BitSet();
    final Deque<int[]> events = new ArrayDeque<>();

    @Override
    public int ioctl(int request, ByteBuffer argument) {
      BitSet bits =
          Map.of(Uapi.GET_KEY_CODES, codes, Uapi.GET_HELD_KEYS, held)
              .getOrDefault(request, new BitSet());
      argument.put(0, Arrays.copyOf(bits.toByteArray(), argument.capacity()));
      return 0;
    }

    @Override
    public boolean hasEvents() {
      return !events.isEmpty();
    }

    @Override
    public int read(ByteBuffer bytes) {
      while (hasEvents()) {
        int[] event = events.remove();
        if (kernel.wordBytes == Long.BYTES) {
          bytes.putLong(7).putLong(8);
        } else {
          bytes.putInt(7).putInt(8);
        }
        bytes.putShort((short) event[0]).putShort((short) event[1]).putInt(event[2]);
      }
      return bytes.position();
    }
  }
}
