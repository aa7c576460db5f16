package lcdgate.keys.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import lcdgate.api.Key;
import lcdgate.spi.keys.KeyClaims;
import lcdgate.spi.keys.KeyPort;
import lcdgate.spi.keys.KeyPorts;
import lcdgate.spi.keys.KeySink;
import lcdgate.spi.port.Claim;
import lcdgate.spi.port.PortException;
import org.junit.jupiter.api.Test;

class KeyReaderTest {
  private static final String LINES = "key.up=5; key.back=6";

  private final Machine machine = new Machine();
  private final List<Key> presses = new ArrayList<>();
  private final List<String> log = new ArrayList<>();
  private KeySink display = (key, heldFor, repeat) -> presses.add(key);
  private KeyPorts ports = machine;
  private KeyReader reader;

  private void configure(String keys) {
    reader =
        new KeyReader(
            KeysSettings.read(KeysSettingsTest.settings(keys)),
            "the keys a",
            () -> new KeyReader.Services(display, ports, machine),
            (level, line) -> log.add(line));
  }

  private void hold(int millis, Key... down) {
    machine.down = Set.of(down);
    for (long end = machine.now + millis * 1_000_000L; machine.now < end; ) {
      if (!reader.step()) {
        machine.now += KeyReader.STEP_NANOS;
      }
    }
  }

  @Test
  void aDeviceThatGoesIsLoggedOnceAndComesBackWithoutAPress() {
    configure(LINES);
    hold(100);
    hold(300, Key.UP);
    machine.gone = true;
    hold(5000, Key.UP);
    assertThat(machine.held).isEmpty();
    assertThat(machine.open).isZero();
    machine.gone = false;
    hold(5000, Key.UP);
    hold(500);
    hold(300, Key.BACK);
    assertThat(presses).containsExactly(Key.UP, Key.BACK);
    assertThat(log)
        .containsExactly(
            "online",
            "offline: gone. Retrying.",
            "online",
            "key.up: the key is stuck down, and ignored until it is released");
  }

  @Test
  void linesThatAnotherHoldsAreNotOpenedUntilTheyAreFree() {
    configure(LINES);
    machine.conflicts = List.of("line 5 is already used by the display wide");
    hold(1000);
    assertThat(machine.open).isZero();
    assertThat(log)
        .containsExactly("offline: line 5 is already used by the display wide. Retrying.");
    machine.conflicts = List.of();
    hold(1000);
    assertThat(machine.held.get("the keys a")).map(Claim::name).containsOnly("5", "6");
    reader.close();
    assertThat(machine.held).isEmpty();
    assertThat(machine.open).isZero();
  }

  @Test
  void theDeviceIsOpenOnlyWhileItsDisplayAndPortsAreThere() {
    configure(LINES);
    hold(100);
    ports = null;
    hold(12_000);
    assertThat(machine.open).isZero();
    ports = machine;
    display = null;
    hold(500);
    assertThat(machine.open).isZero();
    List<Key> toTheNewDisplay = new ArrayList<>();
    display = (key, heldFor, repeat) -> toTheNewDisplay.add(key);
    hold(500);
    hold(300, Key.UP);
    assertThat(toTheNewDisplay).containsExactly(Key.UP);
    assertThat(log.get(1)).contains("lcdgate.linux");
    assertThat(log.get(2)).isEqualTo("waiting: there is no display front");
  }

  @Test
  void anEncoderGivesAPressForEachStep() {
    configure("device=knob; clockwise=up");
    for (int steps : new int[] {2, -1, Integer.MIN_VALUE}) {
      machine.steps = steps;
      hold(1);
    }
    assertThat(presses).startsWith(Key.UP, Key.UP, Key.DOWN).hasSize(3 + 8);
    assertThat(machine.held.get("the keys a")).map(Claim::device).containsOnly("/dev/input/event1");
  }

  @Test
  void aNameThatIsNeitherKindOfDeviceSaysBoth() {
    machine.gone = true;
    for (String keys : List.of("device=nob;" + LINES, "device=nob", "device=knob; key.up=GPIO5")) {
      configure(keys);
      hold(1);
    }
    assertThat(log.get(0)).isEqualTo("offline: no input device is 'nob', and gone. Retrying.");
    assertThat(log.get(1)).contains("no input device is 'nob'", "a GPIO chip needs lines");
    assertThat(log.get(2)).contains("key.up: 'GPIO5' is no key code");
  }

  /** Ports and claims on a virtual clock. It has GPIO chips, and the input device "knob". */
  private static final class Machine implements KeyPorts, KeyClaims, KeyPort {
    final Map<String, List<Claim>> held = new HashMap<>();
    List<String> conflicts = List.of();
    Set<Key> down = Set.of();
    int steps;
    boolean gone;
    int open;
    long now;

    private void requirePresent() throws PortException {
      if (gone) {
        throw new PortException(PortException.Kind.NO_DEVICE, "gone");
      }
    }

    @Override
    public Optional<String> findInputDevice(String device) {
      return Optional.of("/dev/input/event1").filter(path -> device.equals("knob"));
    }

    @Override
    public KeyPort openInputDevice(String path, Map<Integer, Key> codes) {
      open++;
      return this;
    }

    @Override
    public List<Claim> claims(Lines lines) throws PortException {
      requirePresent();
      return lines.lines().values().stream()
          .map(line -> new Claim(lines.chip(), Claim.Kind.LINE, line, OptionalInt.empty()))
          .toList();
    }

    @Override
    public KeyPort openLines(Lines lines) {
      open++;
      return this;
    }

    @Override
    public List<String> take(String owner, List<Claim> resolved) {
      if (conflicts.isEmpty()) {
        held.put(owner, resolved);
      }
      return conflicts;
    }

    @Override
    public void release(String owner) {
      held.remove(owner);
    }

    @Override
    public Set<Key> keys() {
      return Set.of(Key.UP, Key.BACK);
    }

    @Override
    public void await(long nanos, Listener listener) throws PortException {
      requirePresent();
      now += Math.min(nanos, 10_000_000);
      listener.turned(steps);
      steps = 0;
      listener.sample(now, down);
    }

    @Override
    public void close() {
      open--;
    }
  }
}
