package lcdgate.mqtt.internal;

/** What can be asked of a connected broker. Thread-safe, and never waits for an answer. */
interface Broker {
  /**
   * Subscribes, or subscribes again; either way the broker replays what it retains there. Runs
   * {@code answered} on another thread once the broker has answered, just before that replay.
   */
  void subscribe(String filter, Runnable answered);

  void unsubscribe(String filter);

  void publish(String topic, String payload, boolean retained);
}
