package lcdgate.launcher;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** Messages between a client and the gateway: a kind, a length and that many bytes. */
public final class ShellChannel implements Closeable {
  /** The longest command, in bytes. Output of any length is sent in pieces. */
  public static final int MAX_BYTES = 1024 * 1024;

  /** What a message is. Where it holds several words, NUL is between them. */
  public enum Kind {
    /** Opens a shell session, with the client's working directory. */
    DIRECTORY,
    /** The rows and columns of the client's terminal, as {@code stty size} prints them. */
    SIZE,
    COMMAND,
    /** Asks what the last of some words could become. */
    COMPLETE,
    /** Ctrl-C. */
    INTERRUPT,
    /** From the gateway: the command reads the keyboard. From the client: keys, or none for EOF. */
    KEYS,
    /** Instead of a session: a display, then names and values of options. {@link #TEXT} follows. */
    PRINT,
    TEXT,
    OUT,
    ERR,
    /** This and the rest end a request. It has the candidates, if any; the others have a cause. */
    DONE,
    FAILED,
    INCOMPLETE,
    WRONG_CALL
  }

  private static final List<Kind> KINDS = List.of(Kind.values());
  private static final int HEADER = 5;
  private static final int PIECE = 8192;

  /** One message. */
  public static final class Message {
    public final Kind kind;
    public final byte[] bytes;

    Message(Kind kind, byte[] bytes) {
      this.kind = kind;
      this.bytes = bytes;
    }

    public String text() {
      return new String(bytes, StandardCharsets.UTF_8);
    }

    public List<String> words() {
      return List.of(text().split("\0", -1));
    }
  }

  private final SocketChannel channel;

  public ShellChannel(SocketChannel channel) {
    this.channel = channel;
  }

  public static Path socket(Path folder) {
    return folder.resolve("socket");
  }

  public void send(Kind kind, List<String> words) throws IOException {
    send(kind, String.join("\0", words));
  }

  public void send(Kind kind, String text) throws IOException {
    send(kind, text.getBytes(StandardCharsets.UTF_8));
  }

  public void send(Kind kind, byte[] bytes) throws IOException {
    send(kind, bytes, 0, bytes.length);
  }

  private synchronized void send(Kind kind, byte[] bytes, int offset, int length)
      throws IOException {
    if (length > MAX_BYTES) {
      throw tooLong();
    }
    ByteBuffer message = ByteBuffer.allocate(HEADER + length);
    message.put((byte) KINDS.indexOf(kind)).putInt(length).put(bytes, offset, length).flip();
    // An interrupted thread that writes to a channel closes it.
    boolean interrupted = Thread.interrupted();
    try {
      while (message.hasRemaining()) {
        channel.write(message);
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  public Message receive() throws IOException {
    ByteBuffer header = ByteBuffer.wrap(read(HEADER));
    int kind = header.get() & 0xFF;
    int length = header.getInt();
    if (kind >= KINDS.size()) {
      throw new IOException("the gateway runs another version of lcdgate: restart it");
    } else if (length < 0 || length > MAX_BYTES) {
      throw tooLong();
    }
    return new Message(KINDS.get(kind), read(length));
  }

  /** A stream whose bytes go out as messages of one kind. */
  public OutputStream stream(Kind kind) {
    return new OutputStream() {
      @Override
      public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        for (int sent = 0; sent < length; sent += PIECE) {
          send(kind, bytes, offset + sent, Math.min(PIECE, length - sent));
        }
      }
    };
  }

  public static IOException tooLong() {
    return new IOException("a command is limited to " + MAX_BYTES + " bytes");
  }

  private byte[] read(int length) throws IOException {
    byte[] bytes = new byte[length];
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    while (buffer.hasRemaining()) {
      if (channel.read(buffer) < 0) {
        throw new EOFException("the gateway closed the connection");
      }
    }
    return bytes;
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
