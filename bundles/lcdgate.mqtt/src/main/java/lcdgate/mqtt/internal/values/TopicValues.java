package lcdgate.mqtt.internal.values;

import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.zip.CRC32C;
import lcdgate.api.config.Names;
import lcdgate.api.config.TextFile;
import lcdgate.api.source.Reading;
import lcdgate.api.source.Receiver;
import lcdgate.api.source.ValueSource;
import lcdgate.api.source.ValueWriter;
import lcdgate.mqtt.internal.connection.Broker;
import lcdgate.mqtt.internal.connection.Message;
import lcdgate.support.frontend.ScreenBody;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/**
 * The source {@code mqtt}: pushes each message's whole payload to the fields on its topic, and
 * holds none. It exists without a configuration, so that fields can be checked. Thread-safe.
 */
@Component(
    service = {ValueSource.class, ValueWriter.class, TopicValues.class},
    property = {ValueSource.PREFIX + "=mqtt", "service.ranking:Integer=-1000"})
public final class TopicValues implements ValueSource, ValueWriter {
  private static final Logger LOG = System.getLogger(TopicValues.class.getName());
  private static final int MOST_FILTERS = 256;
  private static final int MOST_TOPICS_REMEMBERED = 1024;
  private static final String UNCONFIGURED = "MQTT fields need a valid etc/lcdgate.mqtt.cfg";
  private static final String AWAY = "not connected to the broker";

  /** At the start, a page may be loaded this much sooner than MQTT's configuration. */
  private static final long GRACE_SECONDS = 3;

  private final LongSupplier nanoTime;

  /** The filters in use, each with the count of messages when it last had to start afresh. */
  private final Map<String, Long> filters = new HashMap<>();

  private final Set<String> needReplay = new HashSet<>();
  private final Set<String> refused = new HashSet<>();

  /** By topic, the least recently heard first. */
  private final Map<String, LastMessage> lastMessages = new LinkedHashMap<>(16, 0.75f, true);

  private long messages;
  private @Nullable Receiver receiver;
  private @Nullable Broker broker;
  private Runnable onChange = () -> {};
  private boolean configured;
  private boolean writable;
  private boolean toldUnconfigured;

  private record LastMessage(long number, long checksum, long receivedAt) {}

  public TopicValues() {
    this(System::nanoTime);
  }

  TopicValues(LongSupplier nanoTime) {
    this.nanoTime = nanoTime;
  }

  @Override
  public Optional<Reading> read(String argument) throws IOException {
    throw new IOException("MQTT values are pushed to a watch, and cannot be read singly");
  }

  @Override
  public void check(String filter) {
    TopicFilters.check(filter);
  }

  @Override
  public synchronized boolean watch(Set<String> inUse, Receiver to) {
    receiver = to;
    filters.keySet().retainAll(inUse);
    needReplay.retainAll(inUse);
    refused.retainAll(inUse);
    for (String filter : new TreeSet<>(inUse)) {
      try {
        add(filter);
      } catch (IllegalArgumentException e) {
        pushMissing(Set.of(filter), String.valueOf(e.getMessage()));
        if (refused.add(filter)) {
          LOG.log(Level.WARNING, () -> "mqtt: " + e.getMessage());
        }
      }
    }
    onChange.run();
    if (!configured && !filters.isEmpty()) {
      CompletableFuture.delayedExecutor(GRACE_SECONDS, TimeUnit.SECONDS, Runnable::run)
          .execute(this::reportIfUnconfigured);
    }
    return true;
  }

  private void add(String filter) {
    if (!filters.containsKey(filter)) {
      TopicFilters.check(filter);
      if (filters.size() == MOST_FILTERS) {
        throw new IllegalArgumentException(
            Names.quote(filter) + ": fields may use at most " + MOST_FILTERS + " MQTT topics");
      }
      filters.put(filter, messages);
      needReplay.add(filter);
    }
  }

  private synchronized void reportIfUnconfigured() {
    if (!configured && !filters.isEmpty()) {
      pushMissing(filters.keySet(), UNCONFIGURED);
      if (!toldUnconfigured) {
        LOG.log(Level.WARNING, "mqtt: " + UNCONFIGURED);
      }
      toldUnconfigured = true;
    }
  }

  /**
   * The filters in use. Those that need the broker's retained messages go to {@code fresh}, once.
   */
  public synchronized Set<String> filters(Set<String> fresh) {
    fresh.addAll(needReplay);
    needReplay.clear();
    return Set.copyOf(filters.keySet());
  }

  /** Pushes a message to the fields on its topic. */
  public synchronized void receive(Message message) {
    LastMessage last = lastMessages.get(message.topic());
    // Another filter's subscription has a replay too, which is older than what was heard live.
    long heard = message.replayed() && last != null ? last.number() : -1;
    Set<String> targets = new HashSet<>();
    filters.forEach(
        (filter, since) -> {
          if (heard <= since && TopicFilters.matches(filter, message.topic())) {
            targets.add(filter);
          }
        });
    if (!targets.isEmpty()) {
      push(targets, message.payload(), remember(message, last));
    }
  }

  /** Returns the message's age. A replay of what was heard before goes on ageing. */
  private Duration remember(Message message, @Nullable LastMessage last) {
    CRC32C checksum = new CRC32C();
    checksum.update(message.payload());
    long now = nanoTime.getAsLong();
    long receivedAt =
        message.replayed() && last != null && last.checksum() == checksum.getValue()
            ? last.receivedAt()
            : now;
    lastMessages.put(message.topic(), new LastMessage(++messages, checksum.getValue(), receivedAt));
    if (lastMessages.size() > MOST_TOPICS_REMEMBERED) {
      lastMessages.remove(lastMessages.keySet().iterator().next());
    }
    return Duration.ofNanos(now - receivedAt);
  }

  private void push(Set<String> targets, byte[] payload, Duration age) {
    if (payload.length == 0) {
      pushMissing(targets, "the topic was cleared by an empty message");
    } else if (payload.length > ScreenBody.MAX_BYTES) {
      String why = "the payload is larger than the limit of " + ScreenBody.MAX_BYTES + " bytes";
      pushMissing(targets, why);
      targets.stream()
          .filter(refused::add)
          .forEach(
              filter -> LOG.log(Level.WARNING, () -> "mqtt: " + Names.quote(filter) + ": " + why));
    } else if (receiver != null) {
      // Firmware often sends a C string with its terminator.
      Reading reading = new Reading(TextFile.decode(payload).replace("\0", "").strip(), age);
      receiver.arrived(
          targets.stream().collect(Collectors.toMap(filter -> filter, any -> reading)));
    }
  }

  /** Gives the reason why a filter has no value. Any but those in use are ignored. */
  public synchronized void pushMissing(Set<String> targets, String why) {
    if (receiver != null) {
      receiver.missing(targets, why);
    }
  }

  @Override
  public void write(String topic, String value) throws IOException {
    try {
      TopicFilters.check(topic);
    } catch (IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e);
    }
    if (topic.contains("+")) {
      throw new IOException("a topic with + cannot be written");
    }
    brokerToWrite().publishAndWait(topic, value);
  }

  private synchronized Broker brokerToWrite() throws IOException {
    if (!writable) {
      throw new IOException(configured ? "writable is off in lcdgate.mqtt.cfg" : UNCONFIGURED);
    } else if (broker == null) {
      throw new IOException(AWAY);
    }
    return broker;
  }

  public synchronized void configured(boolean mayWrite) {
    configured = true;
    writable = mayWrite;
    pushMissing(filters.keySet(), AWAY);
  }

  public synchronized void unconfigured() {
    configured = false;
    writable = false;
    pushMissing(filters.keySet(), UNCONFIGURED);
  }

  /** {@code wakeUp} is run whenever the filters in use change. */
  public synchronized void connected(Broker to, Runnable wakeUp) {
    broker = to;
    onChange = wakeUp;
    filters.replaceAll((filter, since) -> messages);
    pushMissing(filters.keySet(), "nothing has arrived yet");
  }

  public synchronized void disconnected() {
    broker = null;
    onChange = () -> {};
    pushMissing(filters.keySet(), AWAY);
  }
}
