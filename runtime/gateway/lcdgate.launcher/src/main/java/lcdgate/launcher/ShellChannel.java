package lcdgate.launcher;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Messages between the shell's client and the gateway: a kind, a length and that many bytes. */
public final class ShellChannel implements Closeable {
  /** The longest command, in bytes. Output of any length is sent in pieces. */
  public static final int MAX_BYTES = 1024 * 1024;

  /** From the client: its working directory. */
  public static final byte DIRECTORY = 'D';

  /** From the client: a command line. */
  public static final byte COMMAND = 'C';

  public static final byte OUT = 'O';
  public static final byte ERR = 'E';

  /** The three answers that end a command. Each but the first carries the cause. */
  public static final byte DONE = '0';

  public static final byte FAILED = '1';
  public static final byte INCOMPLETE = '>';

  private static final int HEADER = 5;
  private static final int PIECE = 8192;

  /** One message. */
  public static final class Message {
    public final byte kind;
    public final byte[] bytes;

    Message(byte kind, byte[] bytes) {
      this.kind = kind;
      this.bytes = bytes;
    }

    public String text() {
      return new String(bytes, StandardCharsets.UTF_8);
    }
  }

  private final SocketChannel channel;

  public ShellChannel(SocketChannel channel) {
    this.channel = channel;
  }

  public static Path socket(Path folder) {
    return folder.resolve("socket");
  }

  public void send(byte kind, String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    send(kind, bytes, 0, bytes.length);
  }

  private synchronized void send(byte kind, byte[] bytes, int offset, int length)
      throws IOException {
    if (length > MAX_BYTES) {
      throw tooLong();
    }
    ByteBuffer message = ByteBuffer.allocate(HEADER + length);
    message.put(kind).putInt(length).put(bytes, offset, length).flip();
    while (message.hasRemaining()) {
      channel.write(message);
    }
  }

  public Message receive() throws IOException {
    ByteBuffer header = ByteBuffer.wrap(read(HEADER));
    int length = header.getInt(1);
    if (length < 0 || length > MAX_BYTES) {
      throw tooLong();
    }
    return new Message(header.get(0), read(length));
  }

  /** A stream whose bytes go out as messages of one kind. */
  public OutputStream stream(byte kind) {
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
