package lcdgate.emulator.internal.board;

import java.util.List;
import lcdgate.emulator.internal.bus.Connector;
import lcdgate.emulator.internal.bus.PinMapping;
import lcdgate.spi.port.GpioPort;
import lcdgate.spi.port.PortException;

/** Lines of the board's GPIO chip. They keep their levels when they are released. */
public final class VirtualGpio extends VirtualPort implements GpioPort {
  /** Far quicker than any kernel, so that a host cannot lean on the cost of a call for a wait. */
  private static final long CALL_NANOS = 50;

  /** GPIO has no transfers, so a cut falls within this many calls. */
  private static final int CALLS_IN_A_TRANSFER = 3;

  private final PinMapping mapping;
  private final Connector connector;
  private final int pins;
  private long inputs;
  private int outputs;
  private long levels;

  public VirtualGpio(BoardState board, List<String> lines) {
    super(board, lines.stream().map(line -> "line " + line).toList());
    mapping = new PinMapping(board.circuit, lines);
    connector = board.module.connector();
    pins = mapping.signals(-1);
    outputs = pins;
  }

  /** Drives the first levels, which is part of opening and no call of its own. */
  public void claim(long first) {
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
        outputs = mapping.signals(~inputs);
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
      read = (mapping.bits(connector.sense(beginCall())) & inputs) | levels;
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
    connector.drive(pins, mapping.signals(levels), outputs, at);
  }
}
