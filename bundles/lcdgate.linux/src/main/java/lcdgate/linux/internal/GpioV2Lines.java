package lcdgate.linux.internal;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import lcdgate.linux.internal.Uapi.GpioV2LineConfig;
import lcdgate.linux.internal.Uapi.GpioV2LineConfigAttribute;
import lcdgate.linux.internal.Uapi.GpioV2LineRequest;
import lcdgate.linux.internal.Uapi.GpioV2LineValues;
import lcdgate.spi.port.GpioPort;
import lcdgate.spi.port.PortException;

/** Lines on the GPIO interface of Linux 5.10 and later, where each has its own direction. */
final class GpioV2Lines implements GpioPort {
  private final Descriptor lines;
  private final long all;
  private final ByteBuffer values = Structs.allocate(GpioV2LineValues.BYTES);
  private final ByteBuffer config = Structs.allocate(GpioV2LineConfig.BYTES);
  private long outputs;

  private GpioV2Lines(Descriptor lines, long all) {
    this.lines = lines;
    this.all = all;
    outputs = all;
  }

  /** Claims the lines and closes the chip. Empty if the kernel lacks this interface. */
  static Optional<GpioPort> claim(GpioChip chip, int[] offsets, long levels) throws PortException {
    long all = -1L >>> (Long.SIZE - offsets.length);
    ByteBuffer request = request(offsets);
    putConfig(request, GpioV2LineRequest.CONFIG, all, 0, levels);
    int result = chip.request(Uapi.GPIO_V2_GET_LINE_IOCTL, request);
    if (result == -Uapi.EINVAL || result == -Uapi.ENOTTY) {
      return Optional.empty();
    }
    Descriptor lines = chip.granted(result, request.getInt(GpioV2LineRequest.FD), offsets);
    chip.close();
    return Optional.of(new GpioV2Lines(lines, all));
  }

  /** A request for these lines, which still lacks their configuration. */
  static ByteBuffer request(int[] offsets) {
    ByteBuffer request = Structs.allocate(GpioV2LineRequest.BYTES);
    for (int i = 0; i < offsets.length; i++) {
      request.putInt(GpioV2LineRequest.OFFSETS + i * Integer.BYTES, offsets[i]);
    }
    return request
        .putInt(GpioV2LineRequest.NUM_LINES, offsets.length)
        .put(GpioV2LineRequest.CONSUMER, GpioChip.CONSUMER.getBytes(StandardCharsets.US_ASCII));
  }

  private static void putConfig(ByteBuffer struct, int at, long outputs, long inputs, long levels) {
    struct.putLong(at + GpioV2LineConfig.FLAGS, Uapi.GPIO_V2_LINE_FLAG_OUTPUT);
    struct.putInt(at + GpioV2LineConfig.NUM_ATTRS, inputs == 0 ? 1 : 2);
    int first = at + GpioV2LineConfig.ATTRS;
    int second = first + GpioV2LineConfigAttribute.BYTES;
    putAttribute(struct, first, Uapi.GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES, levels & outputs, outputs);
    if (inputs == 0) {
      putAttribute(struct, second, 0, 0, 0);
    } else {
      putAttribute(
          struct, second, Uapi.GPIO_V2_LINE_ATTR_ID_FLAGS, Uapi.GPIO_V2_LINE_FLAG_INPUT, inputs);
    }
  }

  private static void putAttribute(ByteBuffer struct, int at, int id, long value, long mask) {
    struct
        .putInt(at + GpioV2LineConfigAttribute.ATTR_ID, id)
        .putLong(at + GpioV2LineConfigAttribute.ATTR_VALUES, value)
        .putLong(at + GpioV2LineConfigAttribute.MASK, mask);
  }

  @Override
  public void set(long levels) throws PortException {
    values.putLong(GpioV2LineValues.BITS, levels & outputs).putLong(GpioV2LineValues.MASK, outputs);
    lines.require(lines.control(Uapi.GPIO_V2_LINE_SET_VALUES_IOCTL, values));
  }

  @Override
  public long get() throws PortException {
    values.putLong(GpioV2LineValues.MASK, all);
    lines.require(lines.control(Uapi.GPIO_V2_LINE_GET_VALUES_IOCTL, values));
    return values.getLong(GpioV2LineValues.BITS) & all;
  }

  @Override
  public void direct(long inputs, long levels) throws PortException {
    putConfig(config, 0, all & ~inputs, all & inputs, levels);
    lines.require(lines.control(Uapi.GPIO_V2_LINE_SET_CONFIG_IOCTL, config));
    outputs = all & ~inputs;
  }

  @Override
  public void close() {
    lines.close();
  }
}
