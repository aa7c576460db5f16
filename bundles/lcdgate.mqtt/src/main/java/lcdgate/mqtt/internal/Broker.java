package lcdgate.mqtt.internal;

/** What can be asked of a connected broker. Thread-safe, and never waits for an answer. */
interface Broker {
  /** Subscribes, or subscribes again; either way the broker replays what it retains there. */
  void subscribe(String filter);

  void unsubscribe(String filter);

  void publish(String topic, String payload, boolean retained);
}
