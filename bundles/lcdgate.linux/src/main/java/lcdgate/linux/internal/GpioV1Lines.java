package lcdgate.linux.internal;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import lcdgate.linux.internal.Uapi.GpiohandleData;
import lcdgate.linux.internal.Uapi.GpiohandleRequest;
import lcdgate.spi.port.GpioPort;
import lcdgate.spi.port.PortException;
import org.jspecify.annotations.Nullable;

/**
 * Lines on the GPIO interface before Linux 5.10, where a handle has one direction for all its
 * lines. They share one handle, and so change in one call, unless some are ever made inputs: those
 * then move to a second handle, which is claimed anew for each change of direction.
 */
final class GpioV1Lines implements GpioPort {
  private final GpioChip chip;
  private final int[] offsets;
  private final long all;
  private final ByteBuffer request = Structs.allocate(GpiohandleRequest.BYTES);
  private final ByteBuffer values = Structs.allocate(GpiohandleData.BYTES);
  private Handle fixed;
  private @Nullable Handle turning;

  GpioV1Lines(GpioChip chip, int[] offsets, long levels) throws PortException {
    this.chip = chip;
    this.offsets = offsets.clone();
    all = -1L >>> (Long.SIZE - offsets.length);
    fixed = new Handle(all, true, levels);
  }

  /** Makes this struct a request for lines. */
  static void fill(ByteBuffer request, int[] offsets, int flags) {
    Structs.zero(request)
        .putInt(GpiohandleRequest.LINES, offsets.length)
        .putInt(GpiohandleRequest.FLAGS, flags)
        .put(
            GpiohandleRequest.CONSUMER_LABEL,
            GpioChip.CONSUMER.getBytes(StandardCharsets.US_ASCII));
    for (int i = 0; i < offsets.length; i++) {
      request.putInt(GpiohandleRequest.LINEOFFSETS + i * Integer.BYTES, offsets[i]);
    }
  }

  @Override
  public void set(long levels) throws PortException {
    if (turning != null && turning.output && ((turning.levels ^ levels) & turning.lines) != 0) {
      turning.set(levels);
    }
    fixed.set(levels);
  }

  @Override
  public long get() throws PortException {
    return fixed.get() | (turning == null ? 0 : turning.get());
  }

  @Override
  public void direct(long inputs, long levels) throws PortException {
    long turned = inputs == 0 && turning != null ? turning.lines : inputs & all;
    if (turning != null) {
      turning.descriptor.close();
      turning = null;
    }
    if (fixed.lines == (all & ~turned)) {
      fixed.set(levels);
    } else {
      fixed.descriptor.close();
      fixed = new Handle(all & ~turned, true, levels);
    }
    if (turned != 0) {
      turning = new Handle(turned, inputs == 0, levels);
    }
  }

  @Override
  public void close() {
    if (turning != null) {
      turning.descriptor.close();
    }
    fixed.descriptor.close();
    chip.close();
  }

  /** Some of the port's lines, as a mask over all of them. */
  private final class Handle {
    final long lines;
    final boolean output;
    final Descriptor descriptor;
    long levels;

    Handle(long lines, boolean output, long levels) throws PortException {
      this.lines = lines;
      this.output = output;
      this.levels = levels;
      int[] claimed =
          IntStream.range(0, offsets.length).filter(this::has).map(i -> offsets[i]).toArray();
      fill(
          request,
          claimed,
          output ? Uapi.GPIOHANDLE_REQUEST_OUTPUT : Uapi.GPIOHANDLE_REQUEST_INPUT);
      putLevels(request, GpiohandleRequest.DEFAULT_VALUES);
      int result = chip.request(Uapi.GPIO_GET_LINEHANDLE_IOCTL, request);
      descriptor = chip.granted(result, request.getInt(GpiohandleRequest.FD), claimed);
    }

    private boolean has(int line) {
      return (lines >>> line & 1) != 0;
    }

    private void putLevels(ByteBuffer struct, int offset) {
      int at = offset;
      for (int line = 0; line < offsets.length; line++) {
        if (has(line)) {
          struct.put(at++, (byte) (levels >>> line & 1));
        }
      }
    }

    void set(long newLevels) throws PortException {
      levels = newLevels;
      putLevels(values, 0);
      descriptor.require(descriptor.control(Uapi.GPIOHANDLE_SET_LINE_VALUES_IOCTL, values));
    }

    long get() throws PortException {
      descriptor.require(descriptor.control(Uapi.GPIOHANDLE_GET_LINE_VALUES_IOCTL, values));
      long found = 0;
      int at = 0;
      for (int line = 0; line < offsets.length; line++) {
        if (has(line) && values.get(at++) != 0) {
          found |= 1L << line;
        }
      }
      return found;
    }
  }
}
