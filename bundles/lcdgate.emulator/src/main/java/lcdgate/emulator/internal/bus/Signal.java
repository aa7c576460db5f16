package lcdgate.emulator.internal.bus;

import java.util.List;

/** The pins of a module, each as a bit of an int. The data lines are bits 0 to 7. */
public final class Signal {
  public static final int DB = 0xFF;
  public static final int RS = 1 << 8;
  public static final int RW = 1 << 9;
  public static final int E = 1 << 10;
  public static final int E2 = 1 << 11;
  public static final int RESET = 1 << 12;
  public static final int BACKLIGHT = 1 << 13;
  public static final int CS = 1 << 14;
  public static final int CLOCK = 1 << 15;
  public static final int DATA = 1 << 16;

  /** The pins of an RGB backlight. */
  static final int RED = 1 << 17;

  static final int GREEN = 1 << 18;
  static final int BLUE = 1 << 19;

  /** The six keys, each a switch to ground. Such a pin reads low unless something pulls it up. */
  static final int KEYS = 0x3F << 20;

  /** The pins that rest high while nothing drives them. */
  public static final int PULLED_UP = DB | RESET | CS | CLOCK;

  private static final List<String> NAMES =
      List.of(
          ("db0 db1 db2 db3 db4 db5 db6 db7 rs rw e e2 reset backlight cs clock data"
                  + " red green blue key.up key.down key.left key.right key.enter key.back")
              .split(" ", -1));

  private Signal() {}

  /** The bit of a pin as a circuit names it, or 0 if no module has it. */
  public static int named(String name) {
    int index = NAMES.indexOf(name);
    return index < 0 ? 0 : 1 << index;
  }
}
