package lcdgate.linux.internal;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import lcdgate.api.Key;
import lcdgate.linux.internal.Uapi.GpioV2LineConfig;
import lcdgate.linux.internal.Uapi.GpioV2LineEvent;
import lcdgate.linux.internal.Uapi.GpioV2LineRequest;
import lcdgate.linux.internal.Uapi.GpioV2LineValues;
import lcdgate.linux.internal.Uapi.GpiohandleData;
import lcdgate.linux.internal.Uapi.GpiohandleRequest;
import lcdgate.spi.keys.KeyPort;
import lcdgate.spi.keys.KeyPorts;
import lcdgate.spi.keys.KeyPorts.Bias;
import lcdgate.spi.port.PortException;

/** Switches on GPIO lines: by edge events where kernel and chip have them, else by polling. */
final class GpioKeys extends DeviceKeys {
  /** A chip without interrupts is often an I2C expander, where this takes 3% of 100 kHz. */
  private static final long POLL_NANOS = 12_000_000;

  private static final int EDGES =
      Uapi.GPIO_V2_LINE_FLAG_EDGE_RISING | Uapi.GPIO_V2_LINE_FLAG_EDGE_FALLING;

  private enum Interface {
    EDGE_EVENTS,
    V2_POLLED,
    V1_POLLED
  }

  private final Interface used;
  private final int[] offsets;
  private final boolean activeLow;
  private final ByteBuffer values = Structs.allocate(GpiohandleData.BYTES);

  private GpioKeys(
      Descriptor lines, Interface used, List<Key> keys, int[] offsets, boolean activeLow) {
    super(lines, keys, GpioV2LineEvent.BYTES);
    this.used = used;
    this.offsets = offsets;
    this.activeLow = activeLow;
  }

  /** Claims one line for each key as an input. The caller closes the chip. */
  static KeyPort claim(GpioChip chip, List<Key> keys, int[] offsets, KeyPorts.Lines wiring)
      throws PortException {
    Bias bias = wiring.bias();
    int flags =
        Uapi.GPIO_V2_LINE_FLAG_INPUT
            | (bias == Bias.PULL_UP ? Uapi.GPIO_V2_LINE_FLAG_BIAS_PULL_UP : 0)
            | (bias == Bias.PULL_DOWN ? Uapi.GPIO_V2_LINE_FLAG_BIAS_PULL_DOWN : 0);
    int flagsAt = GpioV2LineRequest.CONFIG + GpioV2LineConfig.FLAGS;
    ByteBuffer request = GpioV2Lines.request(offsets);
    Interface used = Interface.EDGE_EVENTS;
    int result = chip.request(Uapi.GPIO_V2_GET_LINE_IOCTL, request.putLong(flagsAt, flags | EDGES));
    if (result < 0) {
      // Chips' drivers do not agree on the error for a line without an interrupt.
      used = Interface.V2_POLLED;
      result = chip.request(Uapi.GPIO_V2_GET_LINE_IOCTL, request.putLong(flagsAt, flags));
    }
    int descriptor = request.getInt(GpioV2LineRequest.FD);
    if (result == -Uapi.EINVAL || result == -Uapi.ENOTTY) {
      used = Interface.V1_POLLED;
      GpioV1Lines.fill(
          request,
          offsets,
          Uapi.GPIOHANDLE_REQUEST_INPUT
              | (bias == Bias.PULL_UP ? Uapi.GPIOHANDLE_REQUEST_BIAS_PULL_UP : 0)
              | (bias == Bias.PULL_DOWN ? Uapi.GPIOHANDLE_REQUEST_BIAS_PULL_DOWN : 0));
      result = chip.request(Uapi.GPIO_GET_LINEHANDLE_IOCTL, request);
      descriptor = request.getInt(GpiohandleRequest.FD);
    }
    if (result == -Uapi.EINVAL && bias != Bias.NONE) {
      throw new PortException(
          PortException.Kind.OTHER,
          chip.path()
              + " refuses these lines with a bias (one may be reserved; before Linux 5.5, fit resistors and set bias = none)");
    }
    Descriptor lines = chip.granted(result, descriptor, offsets);
    return new GpioKeys(lines, used, keys, offsets, wiring.activeLow());
  }

  @Override
  public void await(long nanos, Listener listener) throws PortException {
    if (used == Interface.EDGE_EVENTS) {
      super.await(nanos, listener);
    } else {
      LockSupport.parkNanos(Math.min(nanos, POLL_NANOS));
      sampleNow(listener);
    }
  }

  @Override
  void decode(ByteBuffer buffer, int at, Listener listener) {
    long time = buffer.getLong(at + GpioV2LineEvent.TIMESTAMP_NS);
    boolean high = buffer.getInt(at + GpioV2LineEvent.ID) == Uapi.GPIO_V2_LINE_EVENT_RISING_EDGE;
    for (int bit = 0; bit < offsets.length; bit++) {
      if (offsets[bit] == buffer.getInt(at + GpioV2LineEvent.OFFSET)) {
        moved(time, bit, high != activeLow, listener);
      }
    }
  }

  @Override
  long readHeld() throws PortException {
    long all = (1L << offsets.length) - 1;
    long high = 0;
    if (used == Interface.V1_POLLED) {
      device.require(device.control(Uapi.GPIOHANDLE_GET_LINE_VALUES_IOCTL, values));
      for (int bit = 0; bit < offsets.length; bit++) {
        high |= values.get(bit) == 0 ? 0 : 1L << bit;
      }
    } else {
      values.putLong(GpioV2LineValues.MASK, all);
      device.require(device.control(Uapi.GPIO_V2_LINE_GET_VALUES_IOCTL, values));
      high = values.getLong(GpioV2LineValues.BITS);
    }
    return (activeLow ? ~high : high) & all;
  }
}
