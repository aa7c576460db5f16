package lcdgate.console.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Queue;
import lcdgate.launcher.ShellChannel;

/**
 * A session's standard input. The client sends keys only once a command has asked for them, so that
 * lines which were typed ahead or pasted still reach the prompt.
 */
final class Keyboard extends InputStream {
  private static final int MOST_WAITING = 4096;

  private final ShellChannel channel;
  private final Queue<Byte> waiting = new ArrayDeque<>();
  private boolean asked;
  private boolean ended;

  Keyboard(ShellChannel channel) {
    this.channel = channel;
  }

  synchronized void beginCommand() {
    waiting.clear();
    asked = false;
    ended = false;
  }

  /** No keys at all stand for the end of the input. */
  synchronized void type(byte[] keys) {
    ended |= keys.length == 0;
    for (int i = 0; i < keys.length && waiting.size() < MOST_WAITING; i++) {
      waiting.add(keys[i]);
    }
    notifyAll();
  }

  @Override
  public synchronized int available() throws IOException {
    if (!asked && !ended) {
      asked = true;
      channel.send(ShellChannel.Kind.KEYS, "");
    }
    return waiting.size();
  }

  @Override
  public synchronized int read() throws IOException {
    try {
      while (available() == 0 && !ended) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
    return waiting.isEmpty() ? -1 : waiting.remove() & 0xFF;
  }

  @Override
  public synchronized int read(byte[] bytes, int offset, int length) throws IOException {
    return super.read(bytes, offset, Math.min(length, Math.max(1, waiting.size())));
  }

  @Override
  public void close() {
    type(new byte[0]);
  }
}
