package lcdgate.modbus.internal.server;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import lcdgate.api.source.Receiver;
import lcdgate.modbus.internal.device.FieldUpdate;
import lcdgate.modbus.internal.field.ModbusField;
import lcdgate.modbus.internal.field.Order;
import lcdgate.modbus.internal.field.Span;
import lcdgate.modbus.internal.field.Table;
import org.jspecify.annotations.Nullable;

/** The server's registers and coils, which push each write to the fields on them. Thread-safe. */
final class RegisterStore {
  private static final int PAGE = 256;
  private static final long NEVER = 0;

  private final LongSupplier nanoTime;
  private final long start;

  /** Made as they are written, so that memory follows use: 1.5 MiB if both tables are full. */
  private final Map<Span, Page> pages = new HashMap<>();

  private List<ModbusField> fields = List.of();
  private @Nullable Receiver receiver;
  private Order order;

  private static final class Page {
    final char[] content = new char[PAGE];

    /** In nanoseconds from the store's start. */
    final long[] writtenAt = new long[PAGE];
  }

  RegisterStore(Order order, LongSupplier nanoTime) {
    this.order = order;
    this.nanoTime = nanoTime;
    start = nanoTime.getAsLong() - 1;
  }

  synchronized void watch(List<ModbusField> inUse, @Nullable Receiver to) {
    fields = inUse;
    receiver = to;
    push(fields);
  }

  synchronized void useOrder(Order edited) {
    if (order != edited) {
      order = edited;
      push(fields);
    }
  }

  /** What was never written is 0. */
  synchronized int[] read(Span span) {
    int[] content = new int[span.count()];
    for (int address = span.first(); address < span.end(); address++) {
      Page page = pages.get(pageOf(span.table(), address));
      content[address - span.first()] = page == null ? 0 : page.content[address % PAGE];
    }
    return content;
  }

  /** Changes the bits of {@code mask} at each address. */
  synchronized void write(Span span, int[] content, int mask) {
    long now = nanoTime.getAsLong() - start;
    for (int address = span.first(); address < span.end(); address++) {
      Page page = pages.computeIfAbsent(pageOf(span.table(), address), any -> new Page());
      int at = address % PAGE;
      page.content[at] =
          (char) ((page.content[at] & ~mask) | (content[address - span.first()] & mask));
      page.writtenAt[at] = now;
    }
    push(fields.stream().filter(field -> field.span().overlaps(span)).toList());
  }

  private void push(List<ModbusField> changed) {
    FieldUpdate update = new FieldUpdate();
    long now = nanoTime.getAsLong() - start;
    for (ModbusField field : changed) {
      Span span = field.span();
      long writtenAt = oldestWrite(span);
      if (!span.table().isWritable()) {
        update.addMissing(field, "a server has only the tables holding and coil");
      } else if (writtenAt == NEVER) {
        update.addMissing(field, span + " has not been written yet");
      } else {
        update.add(field, read(span), order, Duration.ofNanos(now - writtenAt));
      }
    }
    if (receiver != null) {
      update.pushTo(receiver);
    }
  }

  private long oldestWrite(Span span) {
    long oldest = Long.MAX_VALUE;
    for (int address = span.first(); address < span.end(); address++) {
      Page page = pages.get(pageOf(span.table(), address));
      oldest = Math.min(oldest, page == null ? NEVER : page.writtenAt[address % PAGE]);
    }
    return oldest;
  }

  private static Span pageOf(Table table, int address) {
    return new Span(table, address - address % PAGE, PAGE);
  }
}
