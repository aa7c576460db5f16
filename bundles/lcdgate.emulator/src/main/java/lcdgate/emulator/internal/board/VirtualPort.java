package lcdgate.emulator.internal.board;

import java.util.List;
import lcdgate.spi.port.PortException;

/** An open handle on a board. Like a descriptor, it stays dead once its device node has gone. */
public abstract class VirtualPort {
  final BoardState board;
  private final List<String> claims;
  private int removalCount;
  private boolean open;

  VirtualPort(BoardState board, List<String> claims) {
    this.board = board;
    this.claims = claims;
  }

  public final void open() throws PortException {
    synchronized (board) {
      board.awaitRelease();
      if (board.faults.isRemoved()) {
        throw BoardState.noDevice();
      }
      for (VirtualPort other : board.openPorts) {
        for (String claim : claims) {
          if (other.claims.contains(claim)) {
            throw new PortException(
                PortException.Kind.BUSY, claim + " on emulator is already in use");
          }
        }
      }
      removalCount = board.faults.removalCount();
      open = true;
      board.openPorts.add(this);
    }
  }

  /** Lets a call start or go on. Called with the board's monitor. */
  final void checkAlive() throws PortException {
    board.awaitRelease();
    if (!open) {
      throw new PortException(PortException.Kind.OTHER, "the port on emulator is closed");
    } else if (removalCount != board.faults.removalCount()) {
      throw BoardState.noDevice();
    }
  }

  /** Lets one byte or GPIO call happen. Called with the board's monitor. */
  final void beginStep() throws PortException {
    checkAlive();
    if (board.faults.takeCut()) {
      throw board.failure(PortException.Kind.OTHER, "a transfer on emulator was cut short");
    }
  }

  /** Counts a step, fires the faults that waited for it, and tells the listener. */
  final void endStep() {
    board.faults.stepDone(board.advance(0));
    board.listener.run();
  }

  final void countMessage(int length) {
    board.messages++;
    board.largestMessage = Math.max(board.largestMessage, length);
    board.faults.transferBegins(length);
  }

  public final void close() {
    synchronized (board) {
      open = false;
      board.openPorts.remove(this);
    }
  }

  static long bitNanos(int hertz) {
    return (1_000_000_000L + hertz - 1) / hertz;
  }
}
