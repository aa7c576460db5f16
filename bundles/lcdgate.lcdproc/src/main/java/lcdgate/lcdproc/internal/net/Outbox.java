package lcdgate.lcdproc.internal.net;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import java.nio.charset.StandardCharsets;
import lcdgate.lcdproc.internal.protocol.ClientLimits;

/** The lines that a client has yet to read. Bounded: lines past the bound are dropped whole. */
final class Outbox {
  private static final int BACKLOG = 16 * 1024;

  /** Leaves room above the backlog for all the replies to one more command. */
  private static final int CAPACITY = BACKLOG + 2 * ClientLimits.LINE_BYTES;

  private ByteBuffer bytes = ByteBuffer.allocate(512);
  private long dropped;

  void add(String line) {
    int needed = bytes.position() + line.length() + 1;
    if (dropped > 0 || needed > CAPACITY) {
      dropped++;
      return;
    }
    if (needed > bytes.capacity()) {
      bytes = ByteBuffer.allocate(Math.min(CAPACITY, 2 * needed)).put(bytes.flip());
    }
    // An id may hold an escaped line end, which must not become a line of its own.
    bytes.put(line.replace('\n', ' ').replace('\r', ' ').getBytes(StandardCharsets.ISO_8859_1));
    bytes.put((byte) '\n');
  }

  boolean isEmpty() {
    return bytes.position() == 0;
  }

  boolean isBackedUp() {
    return bytes.position() >= BACKLOG;
  }

  /** Writes what the channel takes without waiting; true if that was anything. */
  boolean flush(WritableByteChannel channel) throws IOException {
    if (isEmpty()) {
      return false;
    }
    int written;
    try {
      written = channel.write(bytes.flip());
    } finally {
      // Also after a failed write: the client's remaining commands will add their replies.
      bytes.compact();
    }
    if (dropped > 0 && !isBackedUp()) {
      String notice = "huh? " + dropped + " replies were dropped because they were not read";
      dropped = 0;
      add(notice);
    }
    return written > 0;
  }
}
