package lcdgate.support.values.internal.engine;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import lcdgate.api.source.Reading;
import lcdgate.api.source.ValueSource;
import org.jspecify.annotations.Nullable;

/**
 * One argument of one source, with the values that are taken from its text, and its one call to
 * {@link ValueSource#read} under way. Guarded by the engine's lock.
 */
final class WatchedArgument {
  /** A little under three seconds, so that the third tick after a call finds it overdue. */
  private static final long PATIENCE_NANOS = TimeUnit.MILLISECONDS.toNanos(2900);

  final List<WatchedValue> values = new ArrayList<>();

  private final String argument;
  private final ProblemLog log;
  private Consumer<WatchedValue> latest = value -> {};
  private @Nullable FutureTask<?> call;
  private long askedAt;

  WatchedArgument(String argument, ProblemLog log) {
    this.argument = argument;
    this.log = log;
  }

  /** A value that comes late starts with the latest text, as if it had been there. */
  void add(WatchedValue value) {
    values.add(value);
    latest.accept(value);
  }

  void take(Reading whole, long now) {
    tell(value -> value.take(whole, now));
  }

  void lose(String why) {
    tell(value -> value.lose(why));
  }

  private void tell(Consumer<WatchedValue> news) {
    latest = news;
    values.forEach(news);
  }

  /** The outcome of a call: a reading, or no reading and perhaps a failure. */
  record Answer(Optional<Reading> reading, String failure) {}

  /** A call to run outside the lock; empty if one is still under way. */
  Optional<FutureTask<?>> prepareCall(ValueSource source, long now, Consumer<Answer> onAnswer) {
    if (call != null) {
      if (now - askedAt >= PATIENCE_NANOS) {
        values.forEach(value -> value.doubt("the source is slow to answer"));
        log.report("the source is slow to answer", now);
      }
      return Optional.empty();
    }
    askedAt = now;
    call = new FutureTask<>(() -> onAnswer.accept(read(source)), true);
    return Optional.of(call);
  }

  private Answer read(ValueSource source) {
    try {
      return new Answer(Objects.requireNonNull(source.read(argument), "no answer"), "");
    } catch (Throwable e) {
      // Whatever another bundle's code throws, its last value must not stay on the glass.
      return new Answer(Optional.empty(), causeOf(e));
    }
  }

  static String causeOf(Throwable e) {
    if (e instanceof IOException) {
      return e.getClass() == IOException.class ? Objects.toString(e.getMessage()) : e.toString();
    }
    return "the source failed: " + e;
  }

  void answered(Answer answer, long now) {
    if (call == null) {
      return;
    }
    call = null;
    String why = answer.failure.isEmpty() ? "the source has no value" : answer.failure;
    answer.reading.ifPresentOrElse(whole -> take(whole, now), () -> tell(v -> v.loseForNow(why)));
    if (!answer.failure.isEmpty()) {
      log.report(answer.failure, now);
    } else if (now - askedAt < PATIENCE_NANOS) {
      log.isWell();
    }
  }

  /** Interrupts a call that is under way. Its answer is dropped. */
  void close() {
    if (call != null) {
      call.cancel(true);
    }
    call = null;
    values.clear();
  }
}
