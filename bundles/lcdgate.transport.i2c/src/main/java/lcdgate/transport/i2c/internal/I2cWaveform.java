package lcdgate.transport.i2c.internal;

import lcdgate.spi.Link;
import lcdgate.support.transport.Tracer;
import org.jspecify.annotations.Nullable;

/** Works out what SCL and SDA did during a message that was acknowledged throughout. */
final class I2cWaveform {
  private final Tracer tracer = new Tracer();
  private final int scl = tracer.add("scl");
  private final int sda = tracer.add("sda");
  private final int address;
  private final int quarterNanos;
  private long time;

  I2cWaveform(int address, int bitNanos) {
    this.address = address;
    quarterNanos = bitNanos / 4;
  }

  void attach(Link.@Nullable Probe probe, long now) {
    tracer.attach(probe, now);
  }

  void draw(long start, byte[] message, int length) {
    if (!tracer.listening()) {
      return;
    }
    time = start;
    after(2, sda, false);
    after(2, scl, false);
    drawByte(address << 1);
    for (int i = 0; i < length; i++) {
      drawByte(message[i]);
    }
    after(2, scl, true);
    after(1, sda, true);
  }

  private void drawByte(int value) {
    for (int bit = Byte.SIZE - 1; bit >= 0; bit--) {
      drawBit((value >> bit & 1) != 0);
    }
    drawBit(false);
  }

  private void drawBit(boolean high) {
    after(1, sda, high);
    after(1, scl, true);
    after(2, scl, false);
  }

  private void after(int quarters, int pin, boolean high) {
    time += (long) quarters * quarterNanos;
    tracer.note(time, pin, high ? pin : 0);
  }
}
