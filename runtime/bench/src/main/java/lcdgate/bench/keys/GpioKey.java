package lcdgate.bench.keys;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import lcdgate.api.Display;
import lcdgate.keys.internal.KeysComponent;
import lcdgate.linux.internal.LinuxKeyPorts;
import lcdgate.spi.keys.KeyClaims;
import lcdgate.spi.port.Claim;

/**
 * A display's down key on line 0 of a GPIO chip, read through the gateway's own kernel calls.
 * null-buses.c plays the chip: it takes edges from the pipe KEY_EVENTS, and levels from the file
 * KEY_LEVELS.
 */
final class GpioKey implements AutoCloseable {
  private static final int EVENT_BYTES = 48;
  private static final int RISING = 1;
  private static final int FALLING = 2;

  private final RandomAccessFile events = new RandomAccessFile(System.getenv("KEY_EVENTS"), "rw");
  private final RandomAccessFile levels = new RandomAccessFile(System.getenv("KEY_LEVELS"), "rw");
  private final KeysComponent keys;

  GpioKey(Display display, Path chip) throws IOException {
    keys = new KeysComponent(display, new LinuxKeyPorts(), new NoOtherClaims());
    keys.configure(
        Map.of(
            "service.pid",
            "lcdgate.keys~bench",
            "display",
            display.id(),
            "device",
            chip.toString(),
            "active",
            "high",
            "key.down",
            0));
  }

  void hold(boolean down) {
    byte[] event = new byte[EVENT_BYTES];
    fields(event).putLong(System.nanoTime()).putInt(down ? RISING : FALLING);
    byte[] level = new byte[Long.BYTES];
    fields(level).putLong(down ? 1 : 0);
    try {
      levels.seek(0);
      levels.write(level);
      events.write(event);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static ByteBuffer fields(byte[] struct) {
    return ByteBuffer.wrap(struct).order(ByteOrder.nativeOrder());
  }

  @Override
  public void close() throws IOException {
    keys.stop();
    events.close();
    levels.close();
  }

  private static final class NoOtherClaims implements KeyClaims {
    @Override
    public List<String> take(String owner, List<Claim> resolved) {
      return List.of();
    }

    @Override
    public void release(String owner) {}
  }
}
