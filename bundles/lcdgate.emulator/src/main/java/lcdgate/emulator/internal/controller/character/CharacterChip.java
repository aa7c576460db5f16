package lcdgate.emulator.internal.controller.character;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import lcdgate.emulator.internal.chip.Breaches;

/** The RAM, registers and instructions that the HD44780 and the ST7036 have in common. */
abstract class CharacterChip extends CharacterPort {
  /** Every length of line divides it, so one shift register serves them all. */
  private static final int CELLS = 80;

  /** The RAM that data goes to. */
  enum Target {
    TEXT,
    GLYPHS,
    ICONS
  }

  /** How the lines are laid on the glass. */
  enum Format {
    ONE_LINE,
    TWO_LINES,
    THREE_LINES,
    TALL_FONT,
    DOUBLE_HEIGHT,
    UPPER_DOUBLE,
    LOWER_DOUBLE
  }

  private final byte[] text = new byte[128];
  private final byte[] glyphs = new byte[64];
  private final byte[] icons = new byte[16];
  boolean twoLines;

  /** Bit 2 of the function set: the 5x10 font, or the ST7036's double height. */
  boolean tall;

  private boolean cursor;
  private boolean blink;
  private boolean increment;
  private boolean shiftOnWrite;
  private int shift;
  private int counter;
  private Target target = Target.TEXT;
  private boolean prefetched;

  CharacterChip(int index, BusyTimes times, Breaches breaches, Random random) {
    super(index, times, breaches, random);
  }

  /** The format that the glass shows. */
  abstract Format format(long at);

  /** Whether the glass has the voltage to show anything. */
  abstract boolean isDriven();

  /** Where in glyph RAM a code's top row is, or -1 for a code of the ROM. */
  abstract int glyphAddress(int code, Format format);

  int lines() {
    return twoLines ? 2 : 1;
  }

  int lineLength() {
    return twoLines ? 40 : CELLS;
  }

  /** The distance between the first addresses of two lines. */
  int lineStride() {
    return twoLines ? 0x40 : text.length;
  }

  @Override
  public void powerOnReset(long at) {
    random.nextBytes(glyphs);
    random.nextBytes(icons);
    reset(at);
  }

  void reset(long at) {
    resetPort(at);
    clear();
    twoLines = false;
    tall = false;
    displayOn = false;
    cursor = false;
    blink = false;
    shiftOnWrite = false;
  }

  @Override
  long execute(int code, long at) {
    switch (Integer.highestOneBit(code)) {
      case 0x01 -> clear();
      case 0x02 -> home();
      case 0x04 -> {
        increment = (code & 2) != 0;
        shiftOnWrite = (code & 1) != 0;
      }
      case 0x08 -> {
        displayOn = (code & 4) != 0;
        cursor = (code & 2) != 0;
        blink = (code & 1) != 0;
      }
      case 0x10 -> move((code & 8) != 0, (code & 4) != 0);
      case 0x20 -> {
        setEightBit((code & 0x10) != 0);
        twoLines = (code & 8) != 0;
        tall = (code & 4) != 0;
      }
      case 0x40 -> address(Target.GLYPHS, code & 0x3F);
      case 0x80 -> {
        address(Target.TEXT, code & 0x7F);
        // The 3 that starts a resynchronisation may complete any half-sent instruction.
        if (eightBit || (code & 0x0F) != 3) {
          checkAddress(at);
        }
      }
      default -> {}
    }
    return code >= 1 && code <= 3 ? times.home() : times.instruction();
  }

  private void clear() {
    Arrays.fill(text, (byte) ' ');
    increment = true;
    home();
  }

  private void home() {
    shift = 0;
    address(Target.TEXT, 0);
    prefetched = false;
  }

  private void move(boolean display, boolean right) {
    if (display) {
      shiftDisplay(!right);
    } else {
      step(right);
      prefetched = target == Target.TEXT;
    }
  }

  private void shiftDisplay(boolean left) {
    shift = Math.floorMod(shift + (left ? 1 : -1), CELLS);
  }

  final void address(Target ram, int address) {
    target = ram;
    counter = address;
    prefetched = true;
  }

  private boolean inLine() {
    return counter / lineStride() < lines() && counter % lineStride() < lineLength();
  }

  private void checkAddress(long at) {
    if (target == Target.TEXT && !inLine()) {
      breaches.report(
          at, "DDRAM has no address " + Breaches.hex(counter) + " in " + lines() + "-line mode");
    }
  }

  private byte[] targetRam() {
    return switch (target) {
      case TEXT -> text;
      case GLYPHS -> glyphs;
      case ICONS -> icons;
    };
  }

  private void step(boolean up) {
    int by = up ? 1 : -1;
    if (target == Target.TEXT && inLine()) {
      int length = lineLength();
      int cell = counter / lineStride() * length + counter % lineStride();
      cell = Math.floorMod(cell + by, lines() * length);
      counter = cell / length * lineStride() + cell % length;
    } else {
      counter = Math.floorMod(counter + by, targetRam().length);
    }
  }

  @Override
  void store(int value, long at) {
    checkAddress(at);
    targetRam()[counter] = (byte) value;
    step(increment);
    prefetched = false;
    if (shiftOnWrite && target == Target.TEXT) {
      shiftDisplay(increment);
    }
  }

  @Override
  final int fetched(long at) {
    checkAddress(at);
    if (!prefetched) {
      breaches.report(at, "data was read without setting an address first");
      return ~targetRam()[counter] & 0xFF;
    }
    return targetRam()[counter] & 0xFF;
  }

  @Override
  final void stepAfterRead() {
    step(increment);
    prefetched = true;
  }

  @Override
  final int counter() {
    return counter;
  }

  /** The address that a line shows at this position of the glass. */
  final int addressAt(int line, int position, Format format) {
    return switch (format) {
      case ONE_LINE, TALL_FONT -> (position + shift) % CELLS;
      case TWO_LINES, DOUBLE_HEIGHT -> 0x40 * line + (position + shift) % 40;
      case THREE_LINES, UPPER_DOUBLE, LOWER_DOUBLE -> 0x10 * line + (position + shift) % 16;
    };
  }

  final int codeAt(int address) {
    return text[address] & 0xFF;
  }

  final int glyphRow(int address) {
    return glyphs[address] & 0x1F;
  }

  final boolean underlines(int address) {
    return cursor && target == Target.TEXT && counter == address;
  }

  final boolean blinks(int address) {
    return blink && target == Target.TEXT && counter == address;
  }

  final boolean isLit() {
    return isPowered() && displayOn && isDriven();
  }

  @Override
  public final void corruptRam() {
    scramble(text, (shift + random.nextInt(8)) % lineLength(), 0x1F);
  }

  @Override
  public final void corruptGlyphs() {
    byte[] before = glyphRam();
    scramble(glyphs, 0, 0x1F);
    for (int slot = 0; slot < glyphs.length; slot += 8) {
      int row = slot + random.nextInt(8);
      glyphs[row] = (byte) (before[row] ^ (1 + random.nextInt(0x1F)));
    }
  }

  @Override
  public void corruptOneMode() {
    switch (random.nextInt(11)) {
      case 0 -> displayOn = !displayOn;
      case 1 -> cursor = !cursor;
      case 2 -> blink = !blink;
      case 3 -> increment = !increment;
      case 4 -> shiftOnWrite = !shiftOnWrite;
      case 5 -> shift = random.nextInt(CELLS);
      case 6 -> twoLines = !twoLines;
      case 7 -> tall = !tall;
      case 8 -> setEightBit(!eightBit);
      case 9 -> address(Target.GLYPHS, random.nextInt(glyphs.length));
      default -> address(Target.TEXT, random.nextInt(text.length));
    }
  }

  @Override
  public Map<String, Integer> registers() {
    Map<String, Integer> registers = new TreeMap<>();
    registers.put("display", bit(displayOn));
    registers.put("cursor", bit(cursor));
    registers.put("blink", bit(blink));
    registers.put("increment", bit(increment));
    registers.put("shiftOnWrite", bit(shiftOnWrite));
    registers.put("shift", shift % lineLength());
    registers.put("lines", lines());
    registers.put("tall", bit(tall));
    registers.put("dataLines", eightBit ? 8 : 4);
    registers.put("secondNibble", bit(awaitsSecondNibble()));
    registers.put("address", counter);
    registers.put("inGlyphRam", bit(target == Target.GLYPHS));
    return registers;
  }

  @Override
  public final byte[] ram() {
    return text.clone();
  }

  @Override
  public final byte[] glyphRam() {
    return glyphs.clone();
  }

  @Override
  public final byte[] iconRam() {
    return icons.clone();
  }
}
