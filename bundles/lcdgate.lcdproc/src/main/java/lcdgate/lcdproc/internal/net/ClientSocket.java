package lcdgate.lcdproc.internal.net;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import lcdgate.lcdproc.internal.client.Client;
import lcdgate.lcdproc.internal.client.NextWakeUp;
import lcdgate.lcdproc.internal.client.PortState;
import lcdgate.lcdproc.internal.command.CommandTable;
import lcdgate.lcdproc.internal.protocol.ClientLimits;

/** One client's socket: cuts what arrives into lines, and never waits for the client. */
final class ClientSocket {
  /** How long commands are held back for a client to read, before its replies are dropped. */
  private static final long READER_PATIENCE = TimeUnit.SECONDS.toNanos(1);

  /** How long a greeting waits for the display's size. Clients give up after three seconds. */
  private static final long DISPLAY_PATIENCE = TimeUnit.SECONDS.toNanos(2);

  private final SocketChannel channel;
  private final SelectionKey key;
  private final Client client;
  private final Outbox outbox = new Outbox();
  private final ByteBuffer input = ByteBuffer.allocate(ClientLimits.LINE_BYTES + 1);
  private final long openedAt;
  private long lastHeardAt;
  private boolean heldBack;
  private boolean skippingLongLine;
  private boolean inputEnded;
  private boolean unwritable;

  ClientSocket(SocketChannel channel, SelectionKey key, PortState port, String address) {
    this.channel = channel;
    this.key = key;
    openedAt = port.now();
    lastHeardAt = openedAt;
    client = new Client(port, address, outbox::add);
  }

  Client client() {
    return client;
  }

  /** Reads at most one buffer, so that a busy client cannot starve others, and runs its lines. */
  void receive(Set<SelectionKey> ready, NextWakeUp wakeUp) {
    boolean readable = ready.contains(key) && key.isReadable();
    if (readable) {
      try {
        inputEnded = channel.read(input) < 0;
      } catch (IOException reset) {
        inputEnded = true;
      }
    }
    if (readable || heldBack) {
      runLines(wakeUp);
    }
    if (inputEnded && !heldBack) {
      client.leave();
    }
  }

  private void runLines(NextWakeUp wakeUp) {
    byte[] bytes = input.array();
    int start = 0;
    heldBack = false;
    for (int end = 0; end < input.position() && !heldBack && !client.hasLeft(); end++) {
      // Some clients in C send a string's terminator too.
      if (bytes[end] != '\n' && bytes[end] != 0) {
        continue;
      }
      heldBack = mustWait(wakeUp);
      if (!heldBack) {
        if (!skippingLongLine) {
          CommandTable.run(
              client, new String(bytes, start, end - start, StandardCharsets.ISO_8859_1));
        }
        skippingLongLine = false;
        start = end + 1;
      }
    }
    input.flip().position(start);
    input.compact();
    if (!heldBack && !input.hasRemaining()) {
      if (!skippingLongLine) {
        CommandTable.refuseLong(client, new String(bytes, StandardCharsets.ISO_8859_1));
      }
      skippingLongLine = true;
      input.clear();
    }
  }

  private boolean mustWait(NextWakeUp wakeUp) {
    if (!client.greeted() && !client.port().knowsGeometry()) {
      return !wakeUp.passed(openedAt, DISPLAY_PATIENCE);
    }
    return outbox.isBackedUp() && !unwritable && !wakeUp.passed(lastHeardAt, READER_PATIENCE);
  }

  /** Writes what the socket takes; false once the connection is over. */
  boolean transmit(NextWakeUp wakeUp) {
    boolean backedUp = outbox.isBackedUp();
    try {
      if (outbox.isEmpty() || (!unwritable && outbox.flush(channel))) {
        lastHeardAt = wakeUp.now();
      }
    } catch (IOException reset) {
      // The client has gone. Its remaining commands still run, until a read finds the end.
      unwritable = true;
    }
    if (heldBack && backedUp && (unwritable || !outbox.isBackedUp())) {
      wakeUp.in(0);
    }
    boolean writing = !outbox.isEmpty() && !unwritable;
    boolean reading = !heldBack && !inputEnded && !client.hasLeft();
    key.interestOps((reading ? SelectionKey.OP_READ : 0) | (writing ? SelectionKey.OP_WRITE : 0));
    return !client.hasLeft() || (writing && !wakeUp.passed(lastHeardAt, READER_PATIENCE));
  }

  void close() {
    client.leave();
    ListeningSocket.closeQuietly(channel);
  }
}
