package lcdgate.mqtt.internal;

import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.zip.CRC32C;

/**
 * Remembers in fixed memory which messages have been seen. It can take a new message for a seen
 * one, which keeps an alert of doubtful age off the glass, but never the other way round.
 */
final class Sightings {
  private static final int BITS = 1 << 19;

  private final BitSet seen = new BitSet();

  /** True if the message is certainly new. */
  boolean add(Message message) {
    CRC32C hash = new CRC32C();
    hash.update(message.topic().getBytes(StandardCharsets.UTF_8));
    hash.update(message.payload());
    int bit = (int) (hash.getValue() % BITS);
    boolean fresh = !seen.get(bit);
    seen.set(bit);
    return fresh;
  }
}
