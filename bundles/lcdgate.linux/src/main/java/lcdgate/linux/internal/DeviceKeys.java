package lcdgate.linux.internal;

import java.nio.ByteBuffer;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import lcdgate.api.Key;
import lcdgate.spi.keys.KeyPort;
import lcdgate.spi.port.PortException;

/**
 * Keys behind one descriptor. Its events carry the kernel's times, so a press counts even if this
 * thread was held up throughout. The state is then read anew, which makes up for any lost event.
 */
abstract class DeviceKeys implements KeyPort {
  private static final int EVENTS_AT_ONCE = 64;
  private static final int NANOS_PER_MILLI = 1_000_000;

  final Descriptor device;
  private final List<Key> keysByBit;
  private final int eventBytes;
  private final ByteBuffer events;
  private final ByteBuffer pollfd = Structs.allocate(Uapi.Pollfd.BYTES);
  private boolean started;
  private long held;

  /**
   * Takes over the descriptor.
   *
   * @param keysByBit the key of each switch, of at most 64; a key may have several
   */
  DeviceKeys(Descriptor device, List<Key> keysByBit, int eventBytes) {
    this.device = device;
    this.keysByBit = List.copyOf(keysByBit);
    this.eventBytes = eventBytes;
    events = Structs.allocate(EVENTS_AT_ONCE * eventBytes);
  }

  /** A bit for each switch that is closed now. */
  abstract long readHeld() throws PortException;

  /** Passes the event that starts at this offset to {@link #moved}, or to the listener. */
  abstract void decode(ByteBuffer buffer, int at, Listener listener);

  final void moved(long nanoTime, int bit, boolean closed, Listener listener) {
    listener.sample(nanoTime, keysOf(held));
    held = closed ? held | 1L << bit : held & ~(1L << bit);
    listener.sample(nanoTime, keysOf(held));
  }

  @Override
  public final Set<Key> keys() {
    return Set.copyOf(keysByBit);
  }

  @Override
  public void await(long nanos, Listener listener) throws PortException {
    if (started) {
      int millis = Math.toIntExact((Math.max(0, nanos) + NANOS_PER_MILLI - 1) / NANOS_PER_MILLI);
      int length = device.awaitEvents(pollfd, events, millis);
      for (int at = 0; at + eventBytes <= length; at += eventBytes) {
        decode(events, at, listener);
      }
      if (length == events.capacity()) {
        // More events are waiting, and a sample of now would overtake them.
        return;
      }
    }
    started = true;
    sampleNow(listener);
  }

  final void sampleNow(Listener listener) throws PortException {
    held = readHeld();
    listener.sample(System.nanoTime(), keysOf(held));
  }

  private Set<Key> keysOf(long bits) {
    Set<Key> keys = EnumSet.noneOf(Key.class);
    for (long left = bits; left != 0; left &= left - 1) {
      keys.add(keysByBit.get(Long.numberOfTrailingZeros(left)));
    }
    return keys;
  }

  @Override
  public final void close() {
    device.close();
  }
}
