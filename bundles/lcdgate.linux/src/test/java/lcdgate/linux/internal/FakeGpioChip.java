package lcdgate.linux.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import lcdgate.linux.internal.Uapi.GpioV2LineConfig;
import lcdgate.linux.internal.Uapi.GpioV2LineConfigAttribute;
import lcdgate.linux.internal.Uapi.GpioV2LineEvent;
import lcdgate.linux.internal.Uapi.GpioV2LineInfo;
import lcdgate.linux.internal.Uapi.GpioV2LineRequest;
import lcdgate.linux.internal.Uapi.GpioV2LineValues;
import lcdgate.linux.internal.Uapi.GpiochipInfo;
import lcdgate.linux.internal.Uapi.GpiohandleRequest;
import lcdgate.linux.internal.Uapi.GpiolineInfo;

/** A GPIO character device with 32 lines. Masks and levels here are by offset on the chip. */
final class FakeGpioChip implements FakeKernel.Node {
  final String[] names = new String[32];
  final Map<Integer, String> consumers = new TreeMap<>();

  /** The levels of the outputs after each call that drove any. */
  final List<Long> history = new ArrayList<>();

  boolean v1Only;
  boolean interrupts = true;
  boolean v1Bias = true;

  /** The flags of the last request that was granted, in its own interface's bits. */
  long flags;

  /** Edges that are waiting to be read: time, offset and the new level. */
  final Deque<long[]> edges = new ArrayDeque<>();

  long reserved;
  long outputs;

  /** What the outside drives. */
  long outside;

  private final String name;
  private final String label;
  private long levels;

  FakeGpioChip(String name, String label, String linePrefix) {
    this.name = name;
    this.label = label;
    Arrays.setAll(names, offset -> linePrefix + offset);
  }

  /** The levels of the outputs. */
  long driven() {
    return levels & outputs;
  }

  @Override
  public FakeKernel.OpenFile open(FakeKernel kernel) {
    return (request, struct) -> {
      if (request == Uapi.GPIO_GET_CHIPINFO_IOCTL) {
        putName(struct, GpiochipInfo.NAME, name);
        putName(struct, GpiochipInfo.LABEL, label);
        struct.putInt(GpiochipInfo.LINES, names.length);
        return 0;
      } else if (request == Uapi.GPIO_GET_LINEINFO_IOCTL) {
        int offset = struct.getInt(GpiolineInfo.LINE_OFFSET);
        struct.putInt(GpiolineInfo.FLAGS, used(offset, Uapi.GPIOLINE_FLAG_KERNEL));
        return describe(offset, struct, GpiolineInfo.NAME, GpiolineInfo.CONSUMER);
      } else if (request == Uapi.GPIO_V2_GET_LINEINFO_IOCTL && !v1Only) {
        int offset = struct.getInt(GpioV2LineInfo.OFFSET);
        struct.putLong(GpioV2LineInfo.FLAGS, used(offset, Uapi.GPIO_V2_LINE_FLAG_USED));
        return describe(offset, struct, GpioV2LineInfo.NAME, GpioV2LineInfo.CONSUMER);
      } else if (request == Uapi.GPIO_GET_LINEHANDLE_IOCTL) {
        flags = struct.getInt(GpiohandleRequest.FLAGS);
        if (!v1Bias && flags > Uapi.GPIOHANDLE_REQUEST_OUTPUT) {
          return -Uapi.EINVAL;
        }
        return new V1Lines(struct).claim(kernel, struct, GpiohandleRequest.FD);
      } else if (request == Uapi.GPIO_V2_GET_LINE_IOCTL && !v1Only) {
        flags = struct.getLong(GpioV2LineRequest.CONFIG + GpioV2LineConfig.FLAGS);
        if (!interrupts && (flags & Uapi.GPIO_V2_LINE_FLAG_EDGE_RISING) != 0) {
          return -Uapi.ENXIO;
        }
        return new V2Lines(struct).claim(kernel, struct, GpioV2LineRequest.FD);
      }
      return -Uapi.EINVAL;
    };
  }

  private int used(int offset, int flag) {
    return consumers.containsKey(offset) ? flag : 0;
  }

  private int describe(int offset, ByteBuffer struct, int nameAt, int consumerAt) {
    putName(struct, nameAt, names[offset]);
    putName(struct, consumerAt, consumers.getOrDefault(offset, ""));
    return 0;
  }

  private static void putName(ByteBuffer struct, int at, String text) {
    struct.put(at, Arrays.copyOf(text.getBytes(StandardCharsets.UTF_8), Uapi.GPIO_MAX_NAME_SIZE));
  }

  private abstract class Lines implements FakeKernel.OpenFile {
    final int[] offsets;
    private final String consumer;

    Lines(ByteBuffer request, int offsetsAt, int countAt, int consumerAt) {
      offsets = new int[request.getInt(countAt)];
      Arrays.setAll(offsets, i -> request.getInt(offsetsAt + i * Integer.BYTES));
      consumer = Structs.name(request, consumerAt);
    }

    abstract void configure(ByteBuffer request);

    int claim(FakeKernel kernel, ByteBuffer request, int descriptorAt) {
      if (offsets.length == 0 || (onChip(-1) & reserved) != 0) {
        return -Uapi.EINVAL;
      } else if (IntStream.of(offsets).anyMatch(consumers::containsKey)) {
        return -Uapi.EBUSY;
      }
      IntStream.of(offsets).forEach(offset -> consumers.put(offset, consumer));
      configure(request);
      request.putInt(descriptorAt, kernel.install(FakeGpioChip.this, this));
      return 0;
    }

    long onChip(long bits) {
      return IntStream.range(0, offsets.length).mapToLong(i -> (bits >> i & 1) << offsets[i]).sum();
    }

    void direct(long outputBits, long bits) {
      outputs = (outputs & ~onChip(-1)) | onChip(outputBits);
      drive(outputBits, bits);
    }

    int drive(long mask, long bits) {
      if ((onChip(mask) & ~outputs) != 0) {
        return -Uapi.EPERM;
      }
      levels = (levels & ~onChip(mask)) | onChip(bits & mask);
      history.add(driven());
      return 0;
    }

    long sense(int line) {
      return (driven() | (outside & ~outputs)) >> offsets[line] & 1;
    }

    @Override
    public void close() {
      IntStream.of(offsets).forEach(consumers::remove);
    }
  }

  private final class V1Lines extends Lines {
    V1Lines(ByteBuffer request) {
      super(
          request,
          GpiohandleRequest.LINEOFFSETS,
          GpiohandleRequest.LINES,
          GpiohandleRequest.CONSUMER_LABEL);
    }

    @Override
    void configure(ByteBuffer request) {
      boolean output = request.getInt(GpiohandleRequest.FLAGS) == Uapi.GPIOHANDLE_REQUEST_OUTPUT;
      direct(output ? -1 : 0, packed(request, GpiohandleRequest.DEFAULT_VALUES));
    }

    private long packed(ByteBuffer struct, int at) {
      return IntStream.range(0, offsets.length)
          .mapToLong(i -> (long) struct.get(at + i) << i)
          .sum();
    }

    @Override
    public int ioctl(int request, ByteBuffer values) {
      if (request == Uapi.GPIOHANDLE_GET_LINE_VALUES_IOCTL) {
        IntStream.range(0, offsets.length).forEach(i -> values.put(i, (byte) sense(i)));
        return 0;
      }
      return request == Uapi.GPIOHANDLE_SET_LINE_VALUES_IOCTL
          ? drive(-1, packed(values, 0))
          : -Uapi.EINVAL;
    }
  }

  private final class V2Lines extends Lines {
    V2Lines(ByteBuffer request) {
      super(
          request,
          GpioV2LineRequest.OFFSETS,
          GpioV2LineRequest.NUM_LINES,
          GpioV2LineRequest.CONSUMER);
    }

    @Override
    void configure(ByteBuffer request) {
      configure(request, GpioV2LineRequest.CONFIG);
    }

    private void configure(ByteBuffer struct, int at) {
      long outputBits = outputIf(struct.getLong(at + GpioV2LineConfig.FLAGS));
      long bits = 0;
      for (int i = struct.getInt(at + GpioV2LineConfig.NUM_ATTRS) - 1; i >= 0; i--) {
        int attribute = at + GpioV2LineConfig.ATTRS + i * GpioV2LineConfigAttribute.BYTES;
        long value = struct.getLong(attribute + GpioV2LineConfigAttribute.ATTR_VALUES);
        long mask = struct.getLong(attribute + GpioV2LineConfigAttribute.MASK);
        int id = struct.getInt(attribute + GpioV2LineConfigAttribute.ATTR_ID);
        if (id == Uapi.GPIO_V2_LINE_ATTR_ID_FLAGS) {
          outputBits = (outputBits & ~mask) | (outputIf(value) & mask);
        } else {
          assertThat(id).isEqualTo(Uapi.GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES);
          bits = (bits & ~mask) | (value & mask);
        }
      }
      direct(outputBits, bits);
    }

    @Override
    public boolean hasEvents() {
      return !edges.isEmpty();
    }

    @Override
    public int read(ByteBuffer events) {
      int at = 0;
      for (; at < events.capacity() && hasEvents(); at += GpioV2LineEvent.BYTES) {
        long[] edge = edges.remove();
        events
            .putLong(at + GpioV2LineEvent.TIMESTAMP_NS, edge[0])
            .putInt(at + GpioV2LineEvent.OFFSET, (int) edge[1])
            .putInt(at + GpioV2LineEvent.ID, edge[2] == 1 ? 1 : 2);
      }
      return at;
    }

    private static long outputIf(long flags) {
      assertThat((int) flags & 0x0F)
          .isIn(Uapi.GPIO_V2_LINE_FLAG_INPUT, Uapi.GPIO_V2_LINE_FLAG_OUTPUT);
      return flags == Uapi.GPIO_V2_LINE_FLAG_OUTPUT ? -1 : 0;
    }

    @Override
    public int ioctl(int request, ByteBuffer struct) {
      if (request == Uapi.GPIO_V2_LINE_SET_CONFIG_IOCTL) {
        configure(struct, 0);
        return 0;
      }
      long mask = struct.getLong(GpioV2LineValues.MASK);
      if (request == Uapi.GPIO_V2_LINE_GET_VALUES_IOCTL) {
        long bits = IntStream.range(0, offsets.length).mapToLong(i -> sense(i) << i).sum();
        struct.putLong(GpioV2LineValues.BITS, bits & mask);
        return 0;
      }
      return request == Uapi.GPIO_V2_LINE_SET_VALUES_IOCTL && mask != 0
          ? drive(mask, struct.getLong(GpioV2LineValues.BITS))
          : -Uapi.EINVAL;
    }
  }
}
