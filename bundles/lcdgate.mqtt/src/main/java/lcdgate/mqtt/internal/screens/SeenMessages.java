package lcdgate.mqtt.internal.screens;

import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.zip.CRC32C;
import lcdgate.mqtt.internal.connection.Message;

/**
 * Remembers in fixed memory which messages have been seen. It can take a new message for a seen
 * one, which keeps an alert of doubtful age off the glass, but never the other way round.
 */
final class SeenMessages {
  private static final int BITS = 1 << 19;

  private static final int BITS_PER_TOPIC = 1 << 11;

  private final BitSet seen = new BitSet();

  /** A stream of readings fills {@link #seen} within weeks, but only its own stretch of this. */
  private final BitSet seenByTopic = new BitSet();

  /** True if the message is certainly new. */
  boolean add(Message message) {
    CRC32C hash = new CRC32C();
    hash.update(message.topic().getBytes(StandardCharsets.UTF_8));
    long stretch = hash.getValue() * BITS_PER_TOPIC;
    hash.update(message.payload());
    boolean fresh = mark(seen, hash.getValue());
    boolean freshForTopic = mark(seenByTopic, stretch + hash.getValue() % BITS_PER_TOPIC);
    return fresh || freshForTopic;
  }

  private static boolean mark(BitSet bits, long number) {
    int bit = (int) (number % BITS);
    boolean fresh = !bits.get(bit);
    bits.set(bit);
    return fresh;
  }
}
