package lcdgate.support.values.internal.source;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import lcdgate.api.source.Reading;
import lcdgate.api.source.ValueSource;
import org.jspecify.annotations.Nullable;

/** How busy all cores were since the last reading, in percent. */
final class CpuLoad implements ValueSource {
  private static final long SHORTEST_NANOS = TimeUnit.MILLISECONDS.toNanos(200);
  private static final long LONGEST_NANOS = TimeUnit.SECONDS.toNanos(10);
  private static final int IDLE = 3;
  private static final int IO_WAIT = 4;

  /** The columns after these count guests' time, which is part of the first two already. */
  private static final int COLUMNS = 8;

  private record Sample(long busy, long total, long at) {}

  private final Path stat;
  private final LongSupplier nanoTime;
  private @Nullable Sample last;

  CpuLoad(Path proc, LongSupplier nanoTime) {
    this.stat = proc.resolve("stat");
    this.nanoTime = nanoTime;
  }

  @Override
  public synchronized Optional<Reading> read(String argument) throws IOException {
    Sample before =
        last == null || nanoTime.getAsLong() - last.at > LONGEST_NANOS ? sample() : last;
    try {
      // The kernel counts in hundredths of a second, so a shorter span would be noise.
      TimeUnit.NANOSECONDS.sleep(before.at + SHORTEST_NANOS - nanoTime.getAsLong());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
    Sample now = sample();
    last = now;
    return MachineValues.percent(now.busy - before.busy, now.total - before.total);
  }

  private Sample sample() throws IOException {
    StringTokenizer words;
    try (BufferedReader in = Files.newBufferedReader(stat)) {
      words = new StringTokenizer(Objects.toString(in.readLine(), "").replace("cpu", ""));
    }
    long busy = 0;
    long total = 0;
    for (int column = 0; column < COLUMNS && words.hasMoreTokens(); column++) {
      long ticks = Long.parseLong(words.nextToken());
      total += ticks;
      busy += column == IDLE || column == IO_WAIT ? 0 : ticks;
    }
    return new Sample(busy, total, nanoTime.getAsLong());
  }
}
