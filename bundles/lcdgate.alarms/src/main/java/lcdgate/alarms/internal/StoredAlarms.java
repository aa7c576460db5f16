package lcdgate.alarms.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lcdgate.alarms.internal.TrackedAlarm.Raising;
import lcdgate.api.alarm.AlarmEvent;

/**
 * The content of the alarms' file: each alarm that is not normal, and the history, oldest first.
 */
record StoredAlarms(List<Entry> entries, List<AlarmEvent> history) {
  static final int FORMAT = 1;
  static final StoredAlarms NONE = new StoredAlarms(List.of(), List.of());

  record Entry(
      String name,
      boolean active,
      boolean unacknowledged,
      Raising raising,
      Optional<Shelving> shelving) {
    boolean isNormal() {
      return !active && !unacknowledged && shelving.isEmpty();
    }
  }

  /** When a shelving was stored and when it ends, by the wall clock. */
  record Shelving(Instant stored, Instant end) {
    /** A clock that was set back cannot say how much time has passed, so the shelving ends. */
    Duration left(Instant now) {
      return now.isBefore(stored) || now.isAfter(end) ? Duration.ZERO : Duration.between(now, end);
    }
  }

  byte[] toBytes() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.writeInt(entries.size());
      for (Entry entry : entries) {
        out.writeUTF(entry.name);
        out.writeBoolean(entry.active);
        out.writeBoolean(entry.unacknowledged);
        out.writeLong(entry.raising.number());
        out.writeLong(entry.raising.time().toEpochMilli());
        out.writeUTF(entry.raising.text());
        out.writeBoolean(entry.shelving.isPresent());
        if (entry.shelving.isPresent()) {
          out.writeLong(entry.shelving.get().stored.toEpochMilli());
          out.writeLong(entry.shelving.get().end.toEpochMilli());
        }
      }
      out.writeInt(history.size());
      for (AlarmEvent event : history) {
        out.writeLong(event.time().toEpochMilli());
        out.writeUTF(event.alarm());
        out.writeUTF(event.kind().name());
        out.writeUTF(event.detail());
        out.writeLong(event.count());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static StoredAlarms parse(byte[] content) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(content));
    List<Entry> entries = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      entries.add(
          new Entry(
              in.readUTF(),
              in.readBoolean(),
              in.readBoolean(),
              new Raising(in.readLong(), time(in), in.readUTF()),
              in.readBoolean() ? Optional.of(new Shelving(time(in), time(in))) : Optional.empty()));
    }
    List<AlarmEvent> history = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      history.add(
          new AlarmEvent(
              time(in),
              in.readUTF(),
              AlarmEvent.Kind.valueOf(in.readUTF()),
              in.readUTF(),
              in.readLong()));
    }
    return new StoredAlarms(entries, history);
  }

  private static Instant time(DataInputStream in) throws IOException {
    return Instant.ofEpochMilli(in.readLong());
  }
}
