package lcdgate.bench.wire;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import lcdgate.spi.TransportProvider;
import lcdgate.spi.port.Board;
import lcdgate.spi.port.Claim;
import lcdgate.spi.port.GpioPort;
import lcdgate.spi.port.I2cPort;
import lcdgate.spi.port.SpiPort;
import lcdgate.spi.port.Ticker;
import lcdgate.support.transport.PlainWiring;

/** A board whose ports do nothing, so that no emulator is in the measurement. */
final class Sink implements Board, I2cPort, SpiPort, GpioPort {
  private final Ticker ticker;

  Sink(Ticker ticker) {
    this.ticker = ticker;
  }

  /** The same transport, opened on a sink that keeps the time of the board that it replaces. */
  static TransportProvider under(TransportProvider transport) {
    return (name, bus, settings) ->
        transport
            .configure(name, bus, settings)
            .map(
                wiring ->
                    new PlainWiring(
                        wiring.circuit(),
                        wiring.claims(),
                        (board, backlight) -> wiring.open(new Sink(board.ticker()), backlight)));
  }

  @Override
  public Ticker ticker() {
    return ticker;
  }

  @Override
  public I2cPort i2c(String device, int address) {
    return this;
  }

  @Override
  public SpiPort spi(String device, int mode, int hertz) {
    return this;
  }

  @Override
  public GpioPort gpio(String chip, List<String> lines, long levels) {
    return this;
  }

  @Override
  public Optional<Claim> resolve(Claim claim) {
    return Optional.empty();
  }

  @Override
  public OptionalInt hertz() {
    return OptionalInt.of(100_000);
  }

  @Override
  public int longestMessage() {
    return 128;
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {}

  @Override
  public int read() {
    return 0;
  }

  @Override
  public boolean answers(int address) {
    return true;
  }

  @Override
  public void set(long levels) {}

  @Override
  public long get() {
    return 0;
  }

  @Override
  public void direct(long inputs, long levels) {}

  @Override
  public void close() {}
}
