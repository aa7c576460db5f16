package lcdgate.emulator.internal.board;

import java.util.List;
import java.util.Objects;
import lcdgate.emulator.internal.bus.SerialBus;
import lcdgate.spi.port.PortException;
import lcdgate.spi.port.SpiPort;

/** The board's SPI device, which works chip select by itself. */
public final class VirtualSpi extends VirtualPort implements SpiPort {
  private final int mode;
  private final int hertz;

  public VirtualSpi(BoardState board, int mode, int hertz) {
    super(board, List.of("the SPI device"));
    this.mode = mode;
    this.hertz = Math.max(1, hertz);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws PortException {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    long bitNanos = bitNanos(hertz);
    try {
      synchronized (board) {
        checkAlive();
        board.now();
        countMessage(length);
        for (int index = offset; index < offset + length; index++) {
          beginStep();
          board.busBits += Byte.SIZE;
          long eighthClock = board.advance(Byte.SIZE * bitNanos) - bitNanos / 2;
          if (board.module.connector() instanceof SerialBus bus) {
            bus.transfer(bytes[index] & 0xFF, mode, hertz, eighthClock);
          }
          endStep();
        }
      }
    } finally {
      board.awaitWire();
    }
  }
}
