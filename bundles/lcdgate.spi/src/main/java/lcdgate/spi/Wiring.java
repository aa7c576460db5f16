package lcdgate.spi;

import java.util.List;
import lcdgate.spi.port.Board;
import lcdgate.spi.port.Circuit;
import lcdgate.spi.port.Claim;
import lcdgate.spi.port.PortException;
import org.osgi.annotation.versioning.ConsumerType;

/** How one module is connected. Immutable. */
@ConsumerType
public interface Wiring {
  /** Which signal goes where. */
  Circuit circuit();

  /** What no other display may use. */
  List<Claim> claims();

  /** Whether {@link Link#backlight} switches anything. */
  default boolean hasBacklight() {
    return hasColour() || circuit().pins().containsKey("backlight");
  }

  /** Whether the backlight takes a {@link Link#colour}. */
  default boolean hasColour() {
    return false;
  }

  /** Opens the ports, with the backlight as given. Blocks; leaves nothing open when it fails. */
  Link open(Board board, boolean backlight) throws PortException;
}
