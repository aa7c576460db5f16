package lcdgate.emulator.internal;

import java.util.List;
import lcdgate.spi.port.GpioPort;
import lcdgate.spi.port.PortException;

/** Lines of the board's GPIO chip. They keep their levels when they are released. */
final class VirtualGpio extends VirtualPort implements GpioPort {
  /** Far quicker than any kernel, so that a host cannot lean on the cost of a call for a wait. */
  private static final long CALL_NANOS = 50;

  /** GPIO has no transfers, so a cut falls within this many calls. */
  private static final int CALLS_IN_A_TRANSFER = 3;

  private final Harness harness;
  private final Connector connector;
  private final int pins;
  private long inputs;
  private int outputs;
  private long levels;

  VirtualGpio(Backplane board, List<String> lines) {
    super(board, lines.stream().map(line -> "line " + line).toList());
    harness = new Harness(board.circuit, lines);
    connector = board.assembly.connector();
    pins = harness.signals(-1);
    outputs = pins;
  }

  /** Drives the first levels, which is part of opening and no call of its own. */
  void claim(long first) {
    synchronized (board) {
      board.now();
      drive(first, board.advance(CALL_NANOS));
    }
    board.awaitWire();
  }

  @Override
  public void set(long wanted) throws PortException {
    direct(inputs, wanted);
  }

  @Override
  public void direct(long wantedInputs, long wanted) throws PortException {
    synchronized (board) {
      long at = beginCall();
      if (inputs != wantedInputs) {
        inputs = wantedInputs;
        outputs = harness.signals(~inputs);
      }
      drive(wanted, at);
      endStep();
    }
    board.awaitWire();
  }

  @Override
  public long get() throws PortException {
    long read;
    synchronized (board) {
      read = (harness.bits(connector.sense(beginCall())) & inputs) | levels;
      endStep();
    }
    board.awaitWire();
    return read;
  }

  private long beginCall() throws PortException {
    board.faults.transferBegins(CALLS_IN_A_TRANSFER);
    beginStep();
    board.gpioCalls++;
    board.now();
    return board.advance(CALL_NANOS);
  }

  private void drive(long wanted, long at) {
    levels = wanted & ~inputs;
    connector.drive(pins, harness.signals(levels), outputs, at);
  }
}
