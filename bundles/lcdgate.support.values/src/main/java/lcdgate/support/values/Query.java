package lcdgate.support.values;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import lcdgate.api.config.Names;

/**
 * What a field asks of a source, and which part of the answer it takes. {@code {disk:/data}} has
 * the prefix disk and the argument /data.
 *
 * @param where {@code PATH:VALUE}, or empty for every message
 * @param json a path, or empty for the whole text
 * @param word counted from 1; 0 for no single word
 */
public record Query(String prefix, String argument, String where, String json, int word)
    implements Origin {
  @Override
  public Optional<String> text(Readings readings, Duration maxAge) {
    return readings.text(this, maxAge);
  }

  @Override
  public Stream<Query> queries() {
    return Stream.of(this);
  }

  /** As it is written in a template, fit for a log. */
  @Override
  public String toString() {
    return Names.quote("{" + prefix + (argument.isEmpty() ? "" : ":" + argument) + "}");
  }
}
