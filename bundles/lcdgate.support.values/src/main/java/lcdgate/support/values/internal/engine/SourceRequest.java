package lcdgate.support.values.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lcdgate.support.values.Query;
import lcdgate.support.values.internal.text.JsonPath;
import lcdgate.support.values.internal.text.MessageFilter;
import lcdgate.support.values.internal.text.Selector;

/** What a query asks of its source, and how it takes its value from the answer. */
public record SourceRequest(String argument, Selector selector) {
  /**
   * MQTT pushes whole payloads, so the path after its {@code #} is followed here.
   *
   * @throws IllegalArgumentException if that path cannot be read
   */
  public static SourceRequest of(Query query, boolean pushed) {
    boolean hasPath = pushed && query.prefix().equals("mqtt") && query.argument().contains("#");
    String[] halves = query.argument().split("#", hasPath ? 2 : 1);
    List<JsonPath> paths = new ArrayList<>();
    if (hasPath && halves[1].isBlank()) {
      throw new IllegalArgumentException("a JSON path must follow #; of the wildcards, use +");
    } else if (hasPath) {
      paths.add(JsonPath.parse(halves[1].strip()));
    }
    if (!query.json().isEmpty()) {
      paths.add(JsonPath.parse(query.json()));
    }
    Optional<MessageFilter> filter =
        Optional.of(query.where()).filter(where -> !where.isEmpty()).map(MessageFilter::parse);
    return new SourceRequest(halves[0].strip(), new Selector(filter, paths, query.word()));
  }
}
