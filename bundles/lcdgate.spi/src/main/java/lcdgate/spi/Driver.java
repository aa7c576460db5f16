package lcdgate.spi;

import java.util.List;
import lcdgate.spi.port.PortException;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Makes one glass show frames. Used by one thread, and blocks for as long as the wire does. After
 * any exception the driver is dropped with its link, and a new one is started.
 */
@ConsumerType
public interface Driver {
  /** Shows the frame from any state at all: just powered, half-way through a byte, or running. */
  void start(Frame frame, Modes modes) throws PortException;

  /** Sends the cheapest change from what the chips hold; nothing if there is none. */
  void show(Frame frame, Modes modes) throws PortException;

  /**
   * Mends whatever may have gone wrong unseen, so that the glass shows the last frame in the last
   * modes. A healthy glass must not flicker. Called once each {@code refresh} period.
   *
   * @return false if it found proof that something had gone wrong
   */
  boolean refresh() throws PortException;

  /**
   * Takes a cheap look at the chips. Called after {@link Link#check()}, unless {@code refresh} is
   * off: twice a second on I2C, where the link reads, and for a second after each refresh; else
   * once a second.
   *
   * @return false if they have lost their state, which makes the writer call {@link #start}
   */
  default boolean check() throws PortException {
    return true;
  }

  /** What the user should know although the display works, a line each. */
  default List<String> warnings() {
    return List.of();
  }
}
