package lcdgate.support.values.internal.engine;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import lcdgate.api.config.Values;
import lcdgate.api.source.Reading;
import lcdgate.support.values.Query;
import lcdgate.support.values.internal.text.Extract;
import lcdgate.support.values.internal.text.Selector;
import org.jspecify.annotations.Nullable;

/** The value of one query. It is changed under the engine's lock, and read without it. */
final class WatchedValue {
  /** How long a new field may be without a value before that counts as missing. */
  private static final long STARTING_NANOS = TimeUnit.SECONDS.toNanos(3);

  /**
   * The latest value, which was as old as its reading says at the time {@code at}.
   *
   * @param doubt why it is missing, or holds only for fields with an age; empty if it is current
   */
  private record State(@Nullable Reading reading, long at, String doubt) {}

  final Query query;
  private final long createdAt;
  private final ProblemLog faults;
  private final ProblemLog absentKeys;
  private volatile State state = new State(null, 0, "nothing has arrived yet");
  private volatile boolean hadValue;
  private volatile boolean answered;
  private @Nullable Selector selector;

  WatchedValue(Query query, long now) {
    this.query = query;
    createdAt = now;
    faults = new ProblemLog(query, now);
    absentKeys = new ProblemLog(query, now);
  }

  /**
   * Prepares for a source, and voids what another said. Empty if the query can have no value.
   *
   * @return the argument to ask the source for
   */
  Optional<String> bind(boolean pushed, long now) {
    lose("nothing has arrived yet");
    try {
      SourceRequest request = SourceRequest.of(query, pushed);
      selector = request.selector();
      return Optional.of(request.argument());
    } catch (IllegalArgumentException e) {
      fail(String.valueOf(e.getMessage()), now);
      return Optional.empty();
    }
  }

  /** Takes its part of a source's whole text, which arrived at {@code at}. */
  void take(Reading whole, long at) {
    Extract found = selector == null ? null : selector.select(whole.text()).orElse(null);
    if (found == null) {
      if (!hadValue) {
        lose("no message has matched where=" + query.where());
      }
      return;
    }
    answered = true;
    switch (found.kind()) {
      case VALUE -> {
        state = new State(new Reading(found.text(), whole.age()), at, "");
        hadValue = true;
        faults.isWell();
      }
      case ABSENT -> {
        doubt(found.text());
        // Logged once for good: a device that sends only what changed lacks keys all the time.
        absentKeys.report(found.text(), at);
      }
      case NULL -> lose(found.text());
      case FAULT -> fail(found.text(), at);
    }
  }

  /** Keeps the value only for fields that state an age. */
  void doubt(String why) {
    State last = state;
    state = new State(last.reading, last.at, why);
  }

  void lose(String why) {
    state = new State(null, 0, why);
  }

  /** Like {@link #lose}, for an answer that waiting will not change. */
  void loseForNow(String why) {
    answered = true;
    lose(why);
  }

  void fail(String why, long now) {
    loseForNow(why);
    faults.report(why, now);
  }

  Optional<String> text(Duration maxAge, long now) {
    State last = state;
    Reading reading = last.reading;
    if (reading == null) {
      return Optional.empty();
    }
    boolean fresh =
        maxAge.isZero()
            ? last.doubt.isEmpty()
            : reading.age().compareTo(maxAge.minusNanos(now - last.at)) <= 0;
    return fresh ? Optional.of(reading.text()) : Optional.empty();
  }

  /** Its age, or why it is missing. */
  String explain(Duration maxAge, long now) {
    State last = state;
    Reading reading = last.reading;
    if (reading == null || (maxAge.isZero() && !last.doubt.isEmpty())) {
      return "missing: " + last.doubt;
    }
    String age =
        Values.format(Duration.ofSeconds(reading.age().plusNanos(now - last.at).toSeconds()));
    return text(maxAge, now).isPresent()
        ? "age: " + age
        : "missing: it is " + age + " old, past the field's age of " + Values.format(maxAge);
  }

  boolean isStarting(long now) {
    return !hadValue && now - createdAt < STARTING_NANOS;
  }

  /** Whether there is nothing to tell of it yet. */
  boolean isAwaited(long now) {
    return !answered && isStarting(now);
  }
}
