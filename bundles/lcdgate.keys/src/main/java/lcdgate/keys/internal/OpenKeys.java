package lcdgate.keys.internal;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import lcdgate.api.Key;
import lcdgate.api.config.Names;
import lcdgate.spi.keys.Debouncer;
import lcdgate.spi.keys.KeyClaims;
import lcdgate.spi.keys.KeyPort;
import lcdgate.spi.keys.KeyPorts;
import lcdgate.spi.keys.KeySink;
import lcdgate.spi.port.Claim;
import lcdgate.spi.port.PortException;

/** A claimed and open device with its debouncer, until the next fault. Used by one thread. */
final class OpenKeys implements KeyPort.Listener, AutoCloseable {
  /** No hand turns further between two events. A mouse does, and must not flood the display. */
  private static final int MOST_STEPS = 8;

  private final KeyPort port;
  private final Debouncer debouncer;
  private final KeySink sink;
  private final Key clockwise;

  private OpenKeys(KeyPort port, long pressNanos, KeySink sink, Key clockwise) {
    this.port = port;
    this.sink = sink;
    this.clockwise = clockwise;
    debouncer = new Debouncer(port.keys(), pressNanos, sink);
  }

  /** The caller releases the owner's claims, whether this succeeds or not. */
  static OpenKeys open(
      KeysSettings settings, KeyPorts ports, KeyClaims claims, String owner, KeySink sink)
      throws PortException {
    Optional<String> input = ports.findInputDevice(settings.device());
    if (input.isPresent()) {
      Claim whole = new Claim(input.get(), Claim.Kind.DEVICE, "", OptionalInt.empty());
      require(claims.take(owner, List.of(whole)));
      KeyPort port = ports.openInputDevice(input.get(), codes(settings));
      return new OpenKeys(port, 0, sink, settings.clockwise());
    }
    require(claims.take(owner, lineClaims(settings, ports)));
    KeyPort port = ports.openLines(settings.lines());
    return new OpenKeys(port, Debouncer.SWITCH_NANOS, sink, settings.clockwise());
  }

  private static Map<Integer, Key> codes(KeysSettings settings) throws PortException {
    try {
      return InputCodes.assign(settings.words());
    } catch (IllegalArgumentException e) {
      throw new PortException(PortException.Kind.OTHER, String.valueOf(e.getMessage()));
    }
  }

  private static List<Claim> lineClaims(KeysSettings settings, KeyPorts ports)
      throws PortException {
    String noInput = "no input device is " + Names.quote(settings.device());
    if (settings.lines().lines().isEmpty()) {
      throw new PortException(
          PortException.Kind.NO_DEVICE,
          noInput + " (see /proc/bus/input/devices; a GPIO chip needs lines, as key.up = 5)");
    }
    try {
      return ports.claims(settings.lines());
    } catch (PortException e) {
      boolean mayBeEither =
          e.kind() == PortException.Kind.NO_DEVICE && !settings.device().contains("/");
      throw mayBeEither ? new PortException(e.kind(), noInput + ", and " + e.getMessage()) : e;
    }
  }

  private static void require(List<String> conflicts) throws PortException {
    if (!conflicts.isEmpty()) {
      throw new PortException(PortException.Kind.BUSY, String.join("; ", conflicts));
    }
  }

  /** Sends the presses that come next, and blocks for at most this long. */
  void read(long idleNanos) throws PortException {
    port.await(debouncer.nanosToNextSample(idleNanos), this);
  }

  List<String> warnings() {
    return debouncer.warnings();
  }

  @Override
  public void sample(long nanoTime, Set<Key> down) {
    debouncer.sample(nanoTime, down);
  }

  @Override
  public void turned(int steps) {
    Key key = (steps > 0) == (clockwise == Key.UP) ? Key.UP : Key.DOWN;
    for (long left = Math.min(MOST_STEPS, Math.abs((long) steps)); left > 0; left--) {
      sink.press(key, Duration.ZERO, false);
    }
  }

  @Override
  public void close() {
    port.close();
  }
}
