package lcdgate.support.values.internal.engine;

import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import lcdgate.api.source.Reading;
import lcdgate.api.source.ValueSource;
import lcdgate.support.values.Query;
import org.jspecify.annotations.Nullable;

/** One query's latest answer, and its one call under way. Thread-safe; never waits for a source. */
final class Probe {
  /** How long a source may take before its last answer stops counting, where no age is stated. */
  static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(3);

  /** The most of a value that is kept, so that a full page stays within a screen's limit. */
  static final int MAX_CHARACTERS = 160;

  private static final Logger LOG = System.getLogger(Probe.class.getName());
  private static final long QUIET_NANOS = TimeUnit.MINUTES.toNanos(1);

  private final Query query;
  private final LongSupplier nanoTime;
  private final long createdAt;
  private @Nullable ValueSource source;
  private @Nullable Future<?> call;
  private long callNumber;
  private long askedAt;
  private long answeredAt;
  private @Nullable Reading reading;
  private boolean hadValue;
  private boolean reported;
  private long reportedAt;

  Probe(Query query, LongSupplier nanoTime) {
    this.query = query;
    this.nanoTime = nanoTime;
    createdAt = nanoTime.getAsLong();
    reportedAt = createdAt - QUIET_NANOS;
  }

  /** Changes the source, and returns whether it is another. What the old one said is void. */
  // Services are told apart by identity, and their equals is foreign code.
  @SuppressWarnings("ReferenceEquality")
  synchronized boolean use(@Nullable ValueSource next) {
    if (next == source) {
      return false;
    }
    if (call != null) {
      call.cancel(true);
    }
    call = null;
    callNumber++;
    source = next;
    reading = null;
    return true;
  }

  /** Starts a call, unless one is under way. */
  synchronized Optional<Future<?>> ask(ExecutorService pool, Runnable onAnswer) {
    ValueSource asked = source;
    if (call != null && nanoTime.getAsLong() - askedAt > PATIENCE_NANOS) {
      report("the source is slow to answer");
    }
    if (asked == null || call != null) {
      return Optional.empty();
    }
    long number = ++callNumber;
    askedAt = nanoTime.getAsLong();
    call = pool.submit(() -> call(asked, number, onAnswer));
    return Optional.of(call);
  }

  private void call(ValueSource asked, long number, Runnable onAnswer) {
    Reading answer = null;
    String failure = "";
    try {
      answer = asked.read(query.argument()).flatMap(Probe::firstLine).orElse(null);
    } catch (IOException e) {
      failure = e.getClass() == IOException.class ? Objects.toString(e.getMessage()) : e.toString();
    } catch (Throwable e) {
      // Whatever another bundle's code throws, its last value must not stay on the glass.
      failure = "the source failed: " + e;
    }
    answered(number, answer, failure);
    onAnswer.run();
  }

  private static Optional<Reading> firstLine(Reading whole) {
    return whole
        .text()
        .lines()
        .map(line -> line.replace('\0', ' ').replace('\u00a0', ' ').strip())
        .filter(line -> !line.isEmpty())
        .findFirst()
        .map(line -> new Reading(shortened(line), whole.age()));
  }

  private static String shortened(String line) {
    if (line.length() <= MAX_CHARACTERS) {
      return line;
    }
    boolean splitsPair = Character.isLowSurrogate(line.charAt(MAX_CHARACTERS));
    return line.substring(0, MAX_CHARACTERS - (splitsPair ? 1 : 0));
  }

  private synchronized void answered(long number, @Nullable Reading answer, String failure) {
    if (number != callNumber) {
      return;
    }
    call = null;
    reading = answer;
    answeredAt = nanoTime.getAsLong();
    hadValue |= answer != null;
    if (!failure.isEmpty()) {
      report(failure);
    } else if (answeredAt - askedAt <= PATIENCE_NANOS) {
      reported = false;
    }
  }

  /** Logs once until the source is well again, and at most once a minute. */
  synchronized void report(String problem) {
    long now = nanoTime.getAsLong();
    if (!reported && now - reportedAt >= QUIET_NANOS) {
      reported = true;
      reportedAt = now;
      String oneLine = shortened(problem).replaceAll("\\p{Cc}", " ");
      LOG.log(Level.WARNING, () -> "pages: " + query + ": " + oneLine);
    }
  }

  /** The value, unless it is older than {@code maxAge}; with zero, unless the source is stuck. */
  synchronized Optional<String> value(Duration maxAge) {
    if (reading == null) {
      return Optional.empty();
    }
    long now = nanoTime.getAsLong();
    boolean fresh =
        maxAge.isZero()
            ? call == null || now - askedAt < PATIENCE_NANOS
            : reading.age().compareTo(maxAge.minusNanos(now - answeredAt)) <= 0;
    return fresh ? Optional.of(reading.text()) : Optional.empty();
  }

  /** True for a short while at first, when having no value yet is no news. */
  synchronized boolean isStarting() {
    return !hadValue && nanoTime.getAsLong() - createdAt < PATIENCE_NANOS;
  }
}
