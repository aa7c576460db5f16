package lcdgate.mqtt.internal.values;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lcdgate.api.source.Reading;
import lcdgate.api.source.Receiver;

/** All that was pushed, by filter. A missing value is "-- " and its cause. */
public final class PushedValues implements Receiver {
  private final Map<String, List<String>> texts = new HashMap<>();
  private final Map<String, Duration> ages = new HashMap<>();

  @Override
  public synchronized void arrived(Map<String, Reading> readings) {
    readings.forEach(
        (filter, reading) -> {
          add(filter, reading.text());
          ages.put(filter, reading.age());
        });
  }

  @Override
  public synchronized void missing(Set<String> filters, String why) {
    filters.forEach(filter -> add(filter, "-- " + why));
  }

  private void add(String filter, String text) {
    texts.computeIfAbsent(filter, any -> new ArrayList<>()).add(text);
  }

  public synchronized List<String> of(String filter) {
    return List.copyOf(texts.getOrDefault(filter, List.of()));
  }

  public synchronized Duration lastAge(String filter) {
    return ages.get(filter);
  }
}
