package lcdgate.support.values;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import lcdgate.support.values.FieldStyle.Form;

/** The last values of a page's graphs. Not thread-safe. */
public final class GraphHistory {
  private static final int LENGTH = 160;

  private final Map<Field, Deque<Double>> values = new HashMap<>();

  /** Adds a value to each graph among these fields, and forgets all others. */
  public void sample(List<Field> fields, Readings readings) {
    Set<Field> graphs =
        fields.stream()
            .filter(field -> field.style().form() == Form.GRAPH)
            .collect(Collectors.toSet());
    values.keySet().retainAll(graphs);
    for (Field graph : graphs) {
      Deque<Double> past = values.computeIfAbsent(graph, unused -> new ArrayDeque<>());
      past.add(
          graph
              .value(readings)
              .flatMap(Field.Value::number)
              .map(BigDecimal::doubleValue)
              .orElse(Double.NaN));
      if (past.size() > LENGTH) {
        past.remove();
      }
    }
  }

  /** Oldest first. */
  public List<Double> of(Field graph) {
    Deque<Double> past = values.get(graph);
    return past == null ? List.of() : List.copyOf(past);
  }
}
