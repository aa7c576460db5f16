package lcdgate.support.transport;

import java.util.List;
import lcdgate.spi.Link;
import lcdgate.spi.Wiring;
import lcdgate.spi.port.Board;
import lcdgate.spi.port.Circuit;
import lcdgate.spi.port.Claim;
import lcdgate.spi.port.PortException;

/** A wiring that is its circuit, its claims and a way to open it. Immutable. */
public record PlainWiring(Circuit circuit, List<Claim> claims, boolean hasColour, Opener opener)
    implements Wiring {
  /** See {@link Wiring#open}. */
  @FunctionalInterface
  public interface Opener {
    Link open(Board board, boolean backlight) throws PortException;
  }

  public PlainWiring {
    claims = List.copyOf(claims);
  }

  /** A wiring that has colour if its circuit has the pins for it. */
  public PlainWiring(Circuit circuit, List<Claim> claims, Opener opener) {
    this(circuit, claims, circuit.pins().containsKey("red"), opener);
  }

  @Override
  public Link open(Board board, boolean backlight) throws PortException {
    return opener.open(board, backlight);
  }
}
