package lcdgate.mqtt.internal.values;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import lcdgate.api.config.Names;
import lcdgate.api.config.TextFile;
import lcdgate.api.source.Reading;
import lcdgate.api.source.ValueSource;
import lcdgate.mqtt.internal.connection.Message;
import lcdgate.mqtt.internal.connection.Topics;
import lcdgate.support.frontend.ScreenBody;

/** The latest payload of each topic that a page shows. Thread-safe; never waits for the broker. */
public final class TopicValues implements ValueSource {
  static final int MAX_TOPICS = 256;
  static final int MAX_BYTES_IN_ALL = 1024 * 1024;

  private static final long UNUSED_NANOS = TimeUnit.SECONDS.toNanos(30);

  private final LongSupplier nanoTime;
  private final Map<String, Value> values = new HashMap<>();
  private Runnable onNewTopic = () -> {};
  private long bytesHeld;

  private static final class Value {
    byte[] payload = new byte[0];
    String problem = "";

    /** It has arrived on this connection, so no newer one can have been missed. */
    boolean current;

    long receivedAt;
    long askedAt;
  }

  public TopicValues(LongSupplier nanoTime) {
    this.nanoTime = nanoTime;
  }

  @Override
  public Optional<Reading> read(String argument) throws IOException {
    String[] parts = argument.split("#", 2);
    Optional<Reading> whole = latest(parts[0].strip());
    if (parts.length == 1) {
      return whole;
    }
    JsonPath path = new JsonPath(parts[1].strip());
    return whole.isEmpty()
        ? whole
        : path.find(whole.get().text()).map(text -> new Reading(text, whole.get().age()));
  }

  private synchronized Optional<Reading> latest(String topic) throws IOException {
    Value value = values.containsKey(topic) ? values.get(topic) : add(topic);
    value.askedAt = nanoTime.getAsLong();
    if (!value.problem.isEmpty()) {
      throw new IOException(value.problem);
    }
    if (!value.current || value.payload.length == 0) {
      return Optional.empty();
    }
    // Firmware often sends a C string with its terminator.
    String text = TextFile.decode(value.payload).replace("\0", "").strip();
    return Optional.of(new Reading(text, Duration.ofNanos(value.askedAt - value.receivedAt)));
  }

  private Value add(String topic) throws IOException {
    if (topic.isEmpty()
        || topic.contains("+")
        || !Topics.isSendable(topic)
        || topic.getBytes(StandardCharsets.UTF_8).length >= Topics.MAX_BYTES) {
      throw new IOException(
          "%s is not a topic of under %d bytes, without wildcards, emoji or control characters"
              .formatted(Names.quote(topic), Topics.MAX_BYTES));
    }
    if (topics().size() >= MAX_TOPICS) {
      throw new IOException("pages may use at most " + MAX_TOPICS + " MQTT topics");
    }
    Value value = new Value();
    values.put(topic, value);
    onNewTopic.run();
    return value;
  }

  /** The topics in use; drops the others. */
  public synchronized Set<String> topics() {
    long now = nanoTime.getAsLong();
    values.values().removeIf(value -> now - value.askedAt > UNUSED_NANOS);
    bytesHeld = values.values().stream().mapToLong(value -> value.payload.length).sum();
    return Set.copyOf(values.keySet());
  }

  public synchronized void receive(Message message) {
    Value value = values.get(message.topic());
    if (value == null) {
      return;
    }
    byte[] payload = message.payload();
    // A replay of what is known already says nothing new, so the value goes on ageing.
    if (!message.replayed() || !Arrays.equals(payload, value.payload)) {
      value.receivedAt = nanoTime.getAsLong();
    }
    bytesHeld -= value.payload.length;
    value.problem =
        payload.length > ScreenBody.MAX_BYTES
            ? "the payload is larger than the limit of " + ScreenBody.MAX_BYTES + " bytes"
            : bytesHeld + payload.length > MAX_BYTES_IN_ALL
                ? "the payloads that pages use exceed " + MAX_BYTES_IN_ALL + " bytes in all"
                : "";
    value.payload = value.problem.isEmpty() ? payload : new byte[0];
    value.current = true;
    bytesHeld += value.payload.length;
  }

  public synchronized void connected(Runnable onNewTopic) {
    this.onNewTopic = onNewTopic;
  }

  public synchronized void disconnected() {
    onNewTopic = () -> {};
    values.values().forEach(value -> value.current = false);
  }
}
