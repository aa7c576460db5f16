package lcdgate.api.source;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Gives pages, alarms and menus a kind of value. Register it as a service with {@link #PREFIX}:
 * with the prefix {@code tank}, the field {@code {tank:3}} shows what {@code read("3")} answers.
 *
 * <p>Each argument in use is read about once a second, on a pooled thread. Calls may overlap, but
 * an argument is not read again until it has its answer. A call may block: that holds up nothing
 * else, and the field shows {@code --} after three seconds, or past its stated age. The call is
 * interrupted when its field or the service goes.
 *
 * <p>A source that learns of changes by itself can push them instead: see {@link #watch}.
 */
@ConsumerType
@FunctionalInterface
public interface ValueSource {
  /** The service property that holds the word before the colon: letters, digits, - and _. */
  String PREFIX = "source.prefix";

  /**
   * The value now, or empty if there is none.
   *
   * @param argument what follows the colon, without outer spaces; empty if nothing does
   * @throws IOException with the cause, which is logged once; the field shows {@code --}
   */
  Optional<Reading> read(String argument) throws IOException;

  /**
   * Tells the source which arguments are in use, whenever that changes. Each call replaces the one
   * before, and an empty set ends the watch. It must return at once.
   *
   * <p>A source that pushes gives {@code receiver} the value of each newly added argument as soon
   * as it has one, which may be during this call, and from then on every reading.
   *
   * @return true if the source pushes, so that {@link #read} is not called
   */
  default boolean watch(Set<String> arguments, Receiver receiver) {
    return false;
  }

  /**
   * Checks an argument for {@code lcdgate check}. It must open no file, bus or socket.
   *
   * @throws IllegalArgumentException with the cause, if the argument can never give a value
   */
  default void check(String argument) {}
}
