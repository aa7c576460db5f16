package lcdgate.mqtt.internal;

/** A message from the broker. */
final class Message {
  private final String topic;
  private final byte[] payload;
  private final boolean replayed;

  Message(String topic, byte[] payload, boolean replayed) {
    this.topic = topic;
    this.payload = payload;
    this.replayed = replayed;
  }

  String topic() {
    return topic;
  }

  /** The payload; one that was too large is cut to a byte past the limit. */
  byte[] payload() {
    return payload;
  }

  /**
   * Whether it comes from the broker's store, at an unknown age. A retained message that is passed
   * on as it is published looks like any other.
   */
  boolean replayed() {
    return replayed;
  }
}
