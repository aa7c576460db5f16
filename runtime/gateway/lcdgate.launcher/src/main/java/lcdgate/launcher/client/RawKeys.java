package lcdgate.launcher.client;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import lcdgate.launcher.ShellChannel;
import lcdgate.launcher.ShellChannel.Kind;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.NonBlockingReader;
import org.jspecify.annotations.Nullable;

/**
 * Hands a running command each key as it is pressed. The terminal is opened only when it is needed,
 * because a job in the background is stopped if it changes the terminal's settings.
 */
final class RawKeys implements RemoteShell.Keys {
  private static final long POLL_MILLIS = 20;
  private static final int CTRL_C = 3;
  private static final int CTRL_D = 4;

  private @Nullable Terminal terminal;
  private @Nullable Thread forwarder;
  private volatile boolean wanted;

  Terminal terminal() throws IOException {
    if (terminal == null) {
      // This provider runs stty. The others unpack native code, which fails on a noexec /tmp.
      terminal =
          TerminalBuilder.builder()
              .system(true)
              .provider(TerminalBuilder.PROP_PROVIDER_EXEC)
              .encoding(StandardCharsets.UTF_8)
              .dumb(true)
              .build();
    }
    return terminal;
  }

  @Override
  public void start(ShellChannel channel) throws IOException {
    if (forwarder == null) {
      Terminal open = terminal();
      wanted = true;
      forwarder = new Thread(() -> forward(open, channel), "lcdgate-keys");
      forwarder.setDaemon(true);
      forwarder.start();
    }
  }

  /** Ctrl-C and Ctrl-D end the input. For a command that goes on, a second Ctrl-C interrupts. */
  private void forward(Terminal from, ShellChannel channel) {
    Attributes before = from.enterRawMode();
    try {
      Attributes raw = from.getAttributes();
      raw.setLocalFlag(Attributes.LocalFlag.ISIG, false);
      from.setAttributes(raw);
      StringBuilder keys = new StringBuilder();
      while (wanted) {
        // The bytes of an arrow key go together, or the first would be taken for Escape.
        int key = from.reader().read(keys.isEmpty() ? POLL_MILLIS : 1);
        if (key == NonBlockingReader.EOF || key == CTRL_C || key == CTRL_D) {
          channel.send(Kind.KEYS, keys.append((char) CTRL_D).toString());
          channel.send(Kind.KEYS, "");
          return;
        } else if (key != NonBlockingReader.READ_EXPIRED) {
          keys.append((char) key);
        } else if (!keys.isEmpty()) {
          channel.send(Kind.KEYS, keys.toString());
          keys.setLength(0);
        }
      }
    } catch (IOException e) {
      // The connection is lost, which the thread that waits for the command reports.
    } finally {
      from.setAttributes(before);
    }
  }

  @Override
  public void stop() {
    wanted = false;
    try {
      if (forwarder != null) {
        forwarder.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    forwarder = null;
  }
}
