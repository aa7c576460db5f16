package lcdgate.modbus.internal.client;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import lcdgate.api.source.Receiver;
import lcdgate.modbus.internal.client.Channel.NoAnswerException;
import lcdgate.modbus.internal.device.Device;
import lcdgate.modbus.internal.device.DeviceHealth;
import lcdgate.modbus.internal.device.DeviceSettings;
import lcdgate.modbus.internal.device.FieldUpdate;
import lcdgate.modbus.internal.field.ModbusField;
import lcdgate.modbus.internal.field.Span;
import org.jspecify.annotations.Nullable;

/** One unit that the gateway is the client of. Its monitor is never held during a request. */
final class PolledDevice implements Device {
  private static final long FIRST_RETRY_NANOS = TimeUnit.SECONDS.toNanos(1);
  private static final long LAST_RETRY_NANOS = TimeUnit.SECONDS.toNanos(8);

  /** A passing fault may have split the requests, so they are merged anew this often. */
  private static final long REPLAN_NANOS = TimeUnit.MINUTES.toNanos(10);

  private final DeviceSettings settings;
  private final DeviceHealth health;
  private final Line line;
  private final Requests requests;
  private List<ModbusField> fields = List.of();
  private @Nullable Receiver receiver;
  private @Nullable ReadPlan plan;
  private long plannedAt;
  private long dueAt = System.nanoTime();
  private long retryNanos;

  /** Why the last poll failed; null if it did not. */
  private volatile @Nullable String outage;

  private volatile boolean closed;

  PolledDevice(DeviceSettings settings, DeviceHealth health, Line line) {
    this.settings = settings;
    this.health = health;
    this.line = line;
    requests = new Requests(line.channel(), settings, health);
  }

  @Override
  public void watch(List<ModbusField> inUse, Receiver to) {
    synchronized (this) {
      if (arguments(fields).equals(arguments(inUse)) && to.equals(receiver)) {
        return;
      }
      fields = inUse;
      receiver = to;
      plan = null;
      String why = outage;
      if (why == null) {
        dueAt = System.nanoTime();
      } else {
        pushOutage(why);
      }
    }
    line.wake();
  }

  private static Set<String> arguments(List<ModbusField> of) {
    return of.stream().map(ModbusField::argument).collect(Collectors.toSet());
  }

  /** The time until the next poll; {@link Long#MAX_VALUE} if no field is in use. */
  synchronized long nanosUntilDue(long now) {
    return fields.isEmpty() ? Long.MAX_VALUE : dueAt - now;
  }

  boolean isSilent() {
    return outage != null;
  }

  /** Reads every field in use and pushes the values. The caller has the line to itself. */
  void poll() {
    long start = System.nanoTime();
    List<ModbusField> polled;
    ReadPlan running;
    synchronized (this) {
      if (fields.isEmpty()) {
        return;
      }
      polled = fields;
      if (plan == null || start - plannedAt > REPLAN_NANOS) {
        plan = new ReadPlan(fields.stream().map(ModbusField::span).toList(), settings.gap());
        plannedAt = start;
      }
      running = plan;
      dueAt = start + settings.poll().toNanos();
    }
    try {
      answered(polled, running.run(this::read, start));
    } catch (IOException e) {
      failed(settings.endpoint() + ", unit " + settings.unit() + ": " + e.getMessage());
    } catch (RuntimeException e) {
      failed("the poll failed: " + e);
    }
  }

  /** One lost frame is common on a noisy line, and no reason to blank every value. */
  private int[] read(Span span) throws IOException {
    for (boolean last = isSilent(); ; last = true) {
      if (closed) {
        throw new IOException("stopped");
      }
      try {
        return requests.read(span);
      } catch (NoAnswerException e) {
        if (last) {
          throw e;
        }
      }
    }
  }

  private synchronized void answered(List<ModbusField> polled, ReadPlan.Result result) {
    if (closed) {
      return;
    }
    outage = null;
    retryNanos = 0;
    health.up("answers again");
    FieldUpdate update = new FieldUpdate();
    for (ModbusField field : polled) {
      int[] content = result.contents().get(field.span());
      if (content != null) {
        update.add(field, content, settings.order(), Duration.ZERO);
      } else {
        String why =
            field.span()
                + " is refused: "
                + Objects.requireNonNull(result.refusals().get(field.span())).getMessage();
        health.warnOnce(why);
        update.addMissing(field, why);
      }
    }
    push(update);
  }

  private synchronized void failed(String why) {
    if (closed) {
      return;
    }
    outage = why;
    plan = null;
    retryNanos = Math.min(LAST_RETRY_NANOS, Math.max(FIRST_RETRY_NANOS, 2 * retryNanos));
    dueAt = System.nanoTime() + retryNanos;
    health.down(why);
    pushOutage(why);
  }

  private void pushOutage(String why) {
    FieldUpdate update = new FieldUpdate();
    fields.forEach(field -> update.addMissing(field, why));
    push(update);
  }

  private void push(FieldUpdate update) {
    if (receiver != null) {
      update.pushTo(receiver);
    }
  }

  @Override
  public void write(ModbusField field, int[] content) throws IOException {
    line.acquireForWrite(settings.timeout());
    try {
      if (closed) {
        throw new IOException("the device's configuration has just changed");
      }
      requests.write(field.span(), content, field.mask(settings.order()));
      poll();
    } catch (NoAnswerException e) {
      throw new IOException("not confirmed: " + e.getMessage(), e);
    } finally {
      line.release();
    }
  }

  @Override
  public DeviceSettings settings() {
    return settings;
  }

  @Override
  public void close() {
    synchronized (this) {
      closed = true;
      fields = List.of();
    }
    line.remove(this);
  }
}
