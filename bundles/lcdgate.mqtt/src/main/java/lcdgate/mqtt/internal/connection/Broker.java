package lcdgate.mqtt.internal.connection;

import java.io.IOException;
import java.util.function.Consumer;

/** What can be asked of a connected broker. Thread-safe. Only one method waits for an answer. */
public interface Broker {
  /**
   * Subscribes, or subscribes again; either way the broker replays what it retains there. Tells
   * {@code granted} the broker's answer on another thread, just before that replay.
   */
  void subscribe(String filter, Consumer<Boolean> granted);

  void unsubscribe(String filter);

  void publish(String topic, String payload, boolean retained);

  /** Publishes without retaining, and waits until the broker has it. It is never sent later. */
  void publishAndWait(String topic, String payload) throws IOException;
}
