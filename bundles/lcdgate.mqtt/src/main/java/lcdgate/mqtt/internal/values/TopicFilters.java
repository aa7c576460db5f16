package lcdgate.mqtt.internal.values;

import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import lcdgate.api.config.Names;
import lcdgate.mqtt.internal.connection.Topics;

/** The topics of fields, in which {@code +} stands for any one level. */
final class TopicFilters {
  private TopicFilters() {}

  /**
   * Checks a filter, since a broker answers a wrong one by hanging up.
   *
   * @throws IllegalArgumentException with the cause
   */
  static void check(String filter) {
    if (filter.isEmpty()
        || filter.contains("#")
        || !Topics.isSendable(filter)
        || filter.getBytes(StandardCharsets.UTF_8).length >= Topics.MAX_BYTES) {
      throw new IllegalArgumentException(
          "%s is not a topic of under %d bytes, without # or control characters"
              .formatted(Names.quote(filter), Topics.MAX_BYTES));
    } else if (Stream.of(filter.split("/", -1))
        .anyMatch(level -> level.contains("+") && level.length() > 1)) {
      throw new IllegalArgumentException(
          Names.quote(filter) + ": + stands for a whole level, as in plant/+/state");
    }
  }

  static boolean matches(String filter, String topic) {
    if (filter.indexOf('+') < 0) {
      return filter.equals(topic);
    }
    String[] wanted = filter.split("/", -1);
    String[] levels = topic.split("/", -1);
    for (int i = 0; i < Math.min(wanted.length, levels.length); i++) {
      if (!wanted[i].equals("+") && !wanted[i].equals(levels[i])) {
        return false;
      }
    }
    return wanted.length == levels.length;
  }
}
