package lcdgate.support.character;

import java.util.List;
import lcdgate.spi.Batch;
import lcdgate.spi.Link;
import lcdgate.spi.Modes;

/**
 * What sets one character controller apart from the others. Immutable; its methods only fill a
 * batch, whose chips are selected already.
 */
public interface Dialect {
  /** How long its instructions take. */
  ExecutionTimes times();

  /**
   * Its glass in these modes.
   *
   * @throws IllegalArgumentException saying why, if it cannot take them
   */
  CellLayout panel(Modes modes);

  /** Whatever must come before the first instruction, if power has only just come. */
  void powerUp(Batch batch, Link.Traits link);

  /**
   * Takes the chips from any state to these modes, as far as its own instructions set them, and
   * leaves the common instructions in force.
   *
   * @param running true if the glass is thought to be right, and so must not change
   */
  void configure(Batch batch, Link.Traits link, Modes modes, boolean running);

  /** The same from known modes with the same panel: adds nothing if nothing differs. */
  default void adjust(Batch batch, Modes from, Modes to) {}

  /** How long the glass's supply takes to come up in these modes; zero if it makes none. */
  default int settlingNanos(Modes modes) {
    return 0;
  }

  /** What the user should know about these modes, a line each. */
  default List<String> warnings(Modes modes) {
    return List.of();
  }
}
