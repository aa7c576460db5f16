package lcdgate.modbus.internal.client;

import com.digitalpetri.modbus.ExceptionCode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import lcdgate.modbus.internal.device.RefusedException;
import lcdgate.modbus.internal.field.Span;
import org.jspecify.annotations.Nullable;

/** The requests of a poll. Neighbours are merged, and a request that is refused is halved. */
final class ReadPlan {
  /** An address that the device does not have is asked for again this seldom. */
  private static final long REST_NANOS = TimeUnit.SECONDS.toNanos(10);

  private final List<Block> blocks = new ArrayList<>();

  /** Reads a span from the device. */
  interface Reader {
    int[] read(Span span) throws IOException;
  }

  /** What a poll found. Each value is in one of the two maps. */
  record Result(Map<Span, int[]> contents, Map<Span, RefusedException> refusals) {}

  /** The values of one request, by their first address. */
  private static final class Block {
    final List<Span> values;
    @Nullable RefusedException lastingRefusal;
    long refusedAt;

    Block(List<Span> values) {
      this.values = new ArrayList<>(values);
    }

    Span span() {
      Span first = values.get(0);
      int end = values.stream().mapToInt(Span::end).max().orElseThrow();
      return new Span(first.table(), first.first(), end - first.first());
    }
  }

  /** {@code gap} is how many unused addresses between two values may be read with them. */
  ReadPlan(Collection<Span> values, int gap) {
    Comparator<Span> byAddress =
        Comparator.comparing(Span::table)
            .thenComparingInt(Span::first)
            .thenComparingInt(Span::count);
    for (Span value : values.stream().distinct().sorted(byAddress).toList()) {
      Span last = blocks.isEmpty() ? null : blocks.get(blocks.size() - 1).span();
      if (last != null
          && last.table() == value.table()
          && value.first() - last.end() <= gap
          && value.end() - last.first() <= value.table().longestRead()) {
        blocks.get(blocks.size() - 1).values.add(value);
      } else {
        blocks.add(new Block(List.of(value)));
      }
    }
  }

  /**
   * Reads every value.
   *
   * @throws IOException if the device is out of reach
   */
  Result run(Reader reader, long now) throws IOException {
    Result result = new Result(new HashMap<>(), new HashMap<>());
    int next = 0;
    while (next < blocks.size()) {
      Block block = blocks.get(next);
      RefusedException refusal = block.lastingRefusal;
      if (refusal == null || now - block.refusedAt >= REST_NANOS) {
        refusal = read(reader, block, result);
        block.lastingRefusal = refusal != null && lasts(refusal) ? refusal : null;
        block.refusedAt = now;
      }
      int size = block.values.size();
      if (refusal != null && size > 1 && mayBeOfOneAddress(refusal)) {
        blocks.set(next, new Block(block.values.subList(0, size / 2)));
        blocks.add(next + 1, new Block(block.values.subList(size / 2, size)));
        continue;
      } else if (refusal != null) {
        for (Span value : block.values) {
          result.refusals().put(value, refusal);
        }
      }
      next++;
    }
    return result;
  }

  private static @Nullable RefusedException read(Reader reader, Block block, Result result)
      throws IOException {
    Span span = block.span();
    try {
      int[] content = reader.read(span);
      for (Span value : block.values) {
        int from = value.first() - span.first();
        result.contents().put(value, Arrays.copyOfRange(content, from, from + value.count()));
      }
      return null;
    } catch (RefusedException refusal) {
      // So a converter from TCP to RTU says that the unit behind it is silent.
      if (refusal.isAnyOf(
          ExceptionCode.GATEWAY_PATH_UNAVAILABLE,
          ExceptionCode.GATEWAY_TARGET_DEVICE_FAILED_TO_RESPONSE)) {
        throw refusal;
      }
      return refusal;
    }
  }

  /** Devices differ in which of these they give for a hole, or for a read that is too long. */
  private static boolean mayBeOfOneAddress(RefusedException refusal) {
    return refusal.isAnyOf(
        ExceptionCode.ILLEGAL_DATA_ADDRESS,
        ExceptionCode.ILLEGAL_DATA_VALUE,
        ExceptionCode.SLAVE_DEVICE_FAILURE);
  }

  private static boolean lasts(RefusedException refusal) {
    return refusal.isAnyOf(
        ExceptionCode.ILLEGAL_FUNCTION,
        ExceptionCode.ILLEGAL_DATA_ADDRESS,
        ExceptionCode.ILLEGAL_DATA_VALUE);
  }
}
