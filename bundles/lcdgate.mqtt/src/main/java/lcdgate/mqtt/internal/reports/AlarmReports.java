package lcdgate.mqtt.internal.reports;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import lcdgate.api.alarm.Alarm;
import lcdgate.api.alarm.Alarms;
import lcdgate.mqtt.internal.connection.Broker;
import lcdgate.mqtt.internal.connection.Message;
import lcdgate.mqtt.internal.connection.Topics;

/** Keeps each alarm's state retained on the broker, and takes acknowledgements from it. */
public final class AlarmReports {
  /** An alarm is away for less than this during a start or an update of its bundle. */
  private static final long GONE_NANOS = TimeUnit.SECONDS.toNanos(3);

  private static final int MOST_REMEMBERED = 1024;

  private final Topics topics;
  private final Broker broker;
  private final Supplier<Optional<Alarms>> alarms;
  private final Map<String, Alarm.State> published = new HashMap<>();

  /** The alarms that have a state on the broker, with the time when each was last seen. */
  private final Map<String, Long> onBroker = new HashMap<>();

  /** Topics on which someone left an acknowledgement retained. */
  private final Set<String> retainedAcks = new HashSet<>();

  public AlarmReports(Topics topics, Broker broker, Supplier<Optional<Alarms>> alarms) {
    this.topics = topics;
    this.broker = broker;
    this.alarms = alarms;
  }

  /** None without alarms, so that such a gateway needs no rights to them. */
  public List<String> filters() {
    return alarms.get().isPresent() || !onBroker.isEmpty()
        ? List.of(topics.alarm("+", "ack"), topics.alarm("+", "state"))
        : List.of();
  }

  /**
   * Takes a message, if it is on an alarm's topic.
   *
   * @throws IllegalArgumentException with the cause, for the publisher of an acknowledgement
   */
  public boolean receive(Message message) {
    Optional<String> stateOf = topics.alarmOf(message.topic(), "state");
    if (stateOf.isPresent() && message.replayed() && onBroker.size() < MOST_REMEMBERED) {
      onBroker.putIfAbsent(stateOf.get(), System.nanoTime());
    }
    Optional<String> ackOf = topics.alarmOf(message.topic(), "ack");
    ackOf.ifPresent(name -> acknowledge(name, message));
    return stateOf.isPresent() || ackOf.isPresent();
  }

  private void acknowledge(String name, Message message) {
    if (message.replayed()) {
      if (retainedAcks.size() < MOST_REMEMBERED) {
        retainedAcks.add(message.topic());
      }
      throw new IllegalArgumentException("a retained message acknowledges nothing");
    }
    // The empty message that removes a retained one reaches the gateway like any other.
    boolean onlyClears = message.payload().length == 0 && retainedAcks.remove(message.topic());
    if (!onlyClears) {
      Alarms service =
          alarms.get().orElseThrow(() -> new IllegalArgumentException("the gateway has no alarms"));
      publish(service.acknowledge(name, "mqtt"));
    }
  }

  /** Publishes the states that have changed, and clears those of alarms that are gone. */
  public void update() {
    alarms.get().map(Alarms::list).orElse(List.of()).forEach(this::publish);
    for (Map.Entry<String, Long> entry : Map.copyOf(onBroker).entrySet()) {
      if (System.nanoTime() - entry.getValue() > GONE_NANOS) {
        onBroker.remove(entry.getKey());
        published.remove(entry.getKey());
        broker.publish(topics.alarm(entry.getKey(), "state"), "", true);
      }
    }
  }

  private void publish(Alarm alarm) {
    if (Topics.isLevel(alarm.name())) {
      onBroker.put(alarm.name(), System.nanoTime());
      if (published.put(alarm.name(), alarm.state()) != alarm.state()) {
        broker.publish(topics.alarm(alarm.name(), "state"), alarm.state().toString(), true);
      }
    }
  }
}
