package lcdgate.support.character;

/** The instructions that the HD44780 and its descendants have in common. */
public final class Instructions {
  public static final int FUNCTION_SET = 0x20;
  public static final int EIGHT_BITS = 0x10;
  public static final int TWO_LINES = 0x08;

  static final int CLEAR = 0x01;
  static final int HOME = 0x02;

  static final int ENTRY_MODE = 0x04;
  static final int INCREMENT = 0x02;
  static final int AUTOSHIFT = 0x01;

  static final int DISPLAY_CONTROL = 0x08;
  static final int DISPLAY_ON = 0x04;
  static final int CURSOR_ON = 0x02;
  static final int BLINK_ON = 0x01;

  static final int SHIFT_LEFT = 0x18;
  static final int SHIFT_RIGHT = 0x1C;

  static final int GLYPH_ADDRESS = 0x40;
  static final int CELL_ADDRESS = 0x80;

  /** The code that Clear fills every cell with. */
  static final int BLANK = 0x20;

  /** The bits of a glyph's row that reach the glass. */
  static final int GLYPH_DOTS = 0x1F;

  private Instructions() {}
}
