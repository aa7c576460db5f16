package lcdgate.linux.internal;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import lcdgate.api.Key;
import lcdgate.linux.internal.Uapi.InputEvent;
import lcdgate.spi.keys.KeyPort;
import lcdgate.spi.port.PortException;

/**
 * The keys and the rotary encoder of a Linux input device. The device is not grabbed, because it
 * may also have the power button, which others must still hear.
 */
final class InputDeviceKeys extends DeviceKeys {
  /** The kernel's own repeats, which the debouncer makes alike for all keys. */
  private static final int AUTOREPEAT = 2;

  private final List<Integer> codes;
  private final int wordBytes;
  private final ByteBuffer bits;

  private InputDeviceKeys(
      Descriptor device, List<Integer> codes, Map<Integer, Key> keys, int word, ByteBuffer bits) {
    super(device, codes.stream().map(keys::get).toList(), InputEvent.bytes(word));
    this.codes = codes;
    this.wordBytes = word;
    this.bits = bits;
  }

  static KeyPort open(Kernel kernel, String path, Map<Integer, Key> keys) throws PortException {
    Descriptor device = Descriptor.open(kernel, DeviceKind.INPUT, path);
    try {
      ByteBuffer bits = Structs.allocate(Uapi.KEY_CNT / Byte.SIZE);
      device.identify(Uapi.GET_AXES, bits);
      boolean turns = IntStream.rangeClosed(0, Uapi.REL_MISC).anyMatch(axis -> isSet(bits, axis));
      device.require(device.control(Uapi.GET_KEY_CODES, bits));
      List<Integer> codes =
          keys.keySet().stream().filter(code -> isSet(bits, code)).sorted().toList();
      if (codes.isEmpty() && !turns) {
        throw new PortException(
            PortException.Kind.OTHER,
            path
                + " has none of the keys (give the codes that evtest shows, as key.up = 259; a rotary encoder must be a relative axis)");
      }
      device.require(device.control(Uapi.EVIOCSCLOCKID, bits.putInt(0, Uapi.CLOCK_MONOTONIC)));
      return new InputDeviceKeys(device, codes, keys, kernel.wordBytes(), bits);
    } catch (PortException | RuntimeException e) {
      device.close();
      throw e;
    }
  }

  /** The kernel's bitmaps are arrays of words, and every supported machine is little-endian. */
  private static boolean isSet(ByteBuffer bitmap, int bit) {
    return bit < Uapi.KEY_CNT && (bitmap.get(bit / Byte.SIZE) >> bit % Byte.SIZE & 1) != 0;
  }

  @Override
  void decode(ByteBuffer buffer, int at, Listener listener) {
    int type = buffer.getShort(at + InputEvent.type(wordBytes));
    int code = buffer.getShort(at + InputEvent.code(wordBytes));
    int value = buffer.getInt(at + InputEvent.value(wordBytes));
    if (type == Uapi.EV_KEY && value != AUTOREPEAT && codes.contains(code)) {
      long time =
          TimeUnit.SECONDS.toNanos(Structs.word(buffer, at, wordBytes))
              + TimeUnit.MICROSECONDS.toNanos(Structs.word(buffer, at + wordBytes, wordBytes));
      moved(time, codes.indexOf(code), value != 0, listener);
    } else if (type == Uapi.EV_REL && code <= Uapi.REL_MISC) {
      // The axes after this one tell of the same turn again, in finer steps.
      listener.turned(value);
    }
  }

  @Override
  long readHeld() throws PortException {
    device.require(device.control(Uapi.GET_HELD_KEYS, bits));
    long held = 0;
    for (int bit = 0; bit < codes.size(); bit++) {
      held |= isSet(bits, codes.get(bit)) ? 1L << bit : 0;
    }
    return held;
  }
}
