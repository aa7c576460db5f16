package lcdgate.mqtt.internal.connection;

/** A message from the broker. */
public final class Message {
  private final String topic;
  private final byte[] payload;
  private final boolean replayed;

  public Message(String topic, byte[] payload, boolean replayed) {
    this.topic = topic;
    this.payload = payload;
    this.replayed = replayed;
  }

  public String topic() {
    return topic;
  }

  /** The payload; one that was too large is cut to a byte past the limit. */
  public byte[] payload() {
    return payload;
  }

  /**
   * Whether it comes from the broker's store, at an unknown age. A retained message that is passed
   * on as it is published looks like any other.
   */
  public boolean replayed() {
    return replayed;
  }
}
