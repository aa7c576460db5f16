package lcdgate.support.character;

import java.util.List;
import java.util.stream.Stream;
import lcdgate.api.Mode;
import lcdgate.spi.Modes;

/** The modes that every character controller has. */
public final class CommonModes {
  static final String CURSOR = "cursor";
  static final String BLINK = "blink";
  static final String SHIFT = "shift";
  static final String ENTRY = "entry";
  static final String AUTOSHIFT = "autoshift";
  static final String INCREMENT = "increment";

  private static final int LONGEST_SHIFT = 39;

  private CommonModes() {}

  /** The common modes, followed by a controller's own. */
  public static List<Mode> and(List<Mode> own) {
    return Stream.concat(
            Stream.of(
                Mode.flag(Modes.POWER, "Off blanks the glass and keeps its content", true),
                Mode.flag(CURSOR, "Underlines the cursor's cell, or else the first", false),
                Mode.flag(BLINK, "Blinks the cursor's cell, or else the first", false),
                Mode.number(
                    SHIFT,
                    "Shifts all lines by this many cells to the right",
                    0,
                    -LONGEST_SHIFT,
                    LONGEST_SHIFT),
                Mode.choice(
                    ENTRY,
                    "The direction in which cells are written",
                    INCREMENT,
                    INCREMENT,
                    "decrement"),
                Mode.flag(
                    AUTOSHIFT, "Leaves the chip's shift-on-write set between updates", false)),
            own.stream())
        .toList();
  }
}
