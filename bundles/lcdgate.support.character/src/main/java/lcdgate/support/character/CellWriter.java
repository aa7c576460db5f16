package lcdgate.support.character;

import static lcdgate.support.character.AddressPlanner.ANYWHERE;
import static lcdgate.support.character.Instructions.BLANK;
import static lcdgate.support.character.Ram.ANY;

import java.util.Arrays;
import lcdgate.api.graphics.Bitmap;
import lcdgate.spi.Frame;

/** Brings cells and glyphs to what a frame wants, in an order that never shows a wrong letter. */
final class CellWriter {
  /**
   * A Clear also wipes text that is to stay. That is allowed only if the text is back within this
   * time, a twentieth of what liquid crystal needs to follow.
   */
  private static final long UNSEEN_NANOS = 5_000_000;

  private final CellLayout panel;
  private final InstructionStream stream;
  private final Ram[] cells;

  /** Each chip has glyph RAM of its own, but writing all at once costs no more than one. */
  private final Ram glyphs;

  private int cursorChip;
  private int cursorPosition = ANYWHERE;

  CellWriter(CellLayout panel, InstructionStream stream) {
    this.panel = panel;
    this.stream = stream;
    glyphs =
        new Ram(
            stream,
            stream.allChips(),
            CellLayout.GLYPH_RAM_BYTES,
            false,
            Instructions.GLYPH_ADDRESS,
            at -> at);
    cells = new Ram[panel.chips()];
    for (int chip = 0; chip < cells.length; chip++) {
      cells[chip] =
          new Ram(
              stream,
              1 << chip,
              panel.positions(),
              panel.wraps(),
              Instructions.CELL_ADDRESS,
              panel::address);
      cells[chip].shareCounterWith(glyphs);
    }
  }

  CellLayout panel() {
    return panel;
  }

  Ram cells(int chip) {
    return cells[chip];
  }

  Ram glyphs() {
    return glyphs;
  }

  /** Notes where every chip's counter is. */
  void countersAreAt(int position) {
    for (Ram ram : cells) {
      ram.counterIsAt(position);
    }
  }

  /** Takes the frame to paint. Cells that the shift brings in from beyond it are blank. */
  void want(Frame.Characters frame, int shift) {
    for (Ram ram : cells) {
      Arrays.fill(ram.wanted, ANY);
    }
    for (int row = 0; row < panel.rows(); row++) {
      int[] wanted = cells[panel.chip(row)].wanted;
      String codes = frame.codes().get(row);
      for (int column = 0; column < panel.columns(); column++) {
        wanted[panel.position(column, row, 0)] = codes.charAt(column) & 0xFF;
        if (shift != 0 && wanted[panel.position(column, row, shift)] == ANY) {
          wanted[panel.position(column, row, shift)] = BLANK;
        }
      }
    }
    Arrays.fill(glyphs.wanted, ANY);
    frame.glyphs().forEach(this::wantGlyph);
    cursorPosition = ANYWHERE;
  }

  private void wantGlyph(int code, Bitmap dots) {
    int first = panel.slot(code) * panel.slotBytes();
    // A chip that doubles each row gets every second row of a glyph that was drawn doubled.
    int stride = dots.height() > panel.glyphRows() ? 2 : 1;
    for (int y = 0; y < panel.glyphRows(); y++) {
      int bits = 0;
      for (int x = 0; x < 5; x++) {
        bits = bits << 1 | (dots.isLit(x, y * stride) ? 1 : 0);
      }
      glyphs.wanted[first + y] = bits;
    }
  }

  /** Leaves the counter, under which the chip draws its cursor, in this cell after painting. */
  void wantCursor(int column, int row) {
    cursorChip = panel.chip(row);
    cursorPosition = panel.position(column, row, 0);
  }

  boolean hasCursor(int chip) {
    return cursorPosition != ANYWHERE && chip == cursorChip;
  }

  /** Writes whatever differs; {@code mayClear} allows Clear, which also undoes any shift. */
  void paint(boolean mayClear) {
    for (int stale = staleSlots(); stale != 0; stale = staleSlots()) {
      vacate(stale, 0);
      if ((stale & ~occupiedSlots()) == 0) {
        // Each cell waits for a slot that another waiting cell still shows.
        vacate(stale, Integer.lowestOneBit(stale));
      }
      load(stale & ~occupiedSlots());
    }
    for (int chip = 0; chip < cells.length; chip++) {
      Ram ram = cells[chip];
      int finish = hasCursor(chip) ? cursorPosition : ANYWHERE;
      if (mayClear && clearPays(ram, finish)) {
        stream.slowCommand(1 << chip, Instructions.CLEAR);
        Arrays.fill(ram.held, BLANK);
        ram.counterIsAt(0);
      }
      markDifferences(ram);
      ram.writeDue(finish);
    }
  }

  /** A bit for each slot that is wanted with other dots than it holds. */
  private int staleSlots() {
    int slots = 0;
    for (int at = 0; at < glyphs.size(); at++) {
      slots |= glyphs.differs(at) ? 1 << (at / panel.slotBytes()) : 0;
    }
    return slots;
  }

  /** A bit for each slot that a cell shows, although that cell is to show something else. */
  private int occupiedSlots() {
    int slots = 0;
    for (Ram ram : cells) {
      for (int at = 0; at < ram.size(); at++) {
        slots |= ram.differs(at) ? slotBit(ram.held[at]) : 0;
      }
    }
    return slots;
  }

  private int slotBit(int code) {
    int slot = panel.slot(code);
    return slot == CellLayout.NO_SLOT ? 0 : 1 << slot;
  }

  /**
   * Moves cells off the stale slots as far as their new codes are ready, and blanks the evicted.
   */
  private void vacate(int stale, int evicted) {
    for (Ram ram : cells) {
      for (int at = 0; at < ram.size(); at++) {
        int held = ram.held[at];
        boolean ready = (slotBit(ram.wanted[at]) & stale) == 0;
        boolean leaving = ram.differs(at) && (held == ANY || (slotBit(held) & stale) != 0);
        boolean blanked = leaving && !ready && (slotBit(held) & evicted) != 0;
        ram.due[at] = blanked || (leaving && ready);
        ram.next[at] = blanked ? BLANK : ready || held == ANY ? finalValue(ram, at) : held;
      }
      ram.writeDue(ANYWHERE);
    }
  }

  private void load(int slots) {
    for (int at = 0; at < glyphs.size(); at++) {
      boolean free = (slots >> (at / panel.slotBytes()) & 1) != 0;
      glyphs.due[at] = free && glyphs.differs(at);
      glyphs.next[at] = free || glyphs.held[at] == ANY ? finalValue(glyphs, at) : glyphs.held[at];
    }
    glyphs.writeDue(ANYWHERE);
  }

  private static void markDifferences(Ram ram) {
    for (int at = 0; at < ram.size(); at++) {
      ram.due[at] = ram.differs(at);
      ram.next[at] = finalValue(ram, at);
    }
  }

  /** A blank has no dots as a glyph's row either, since only its lower five bits are shown. */
  private static int finalValue(Ram ram, int at) {
    return ram.wanted[at] != ANY ? ram.wanted[at] : ram.held[at] != ANY ? ram.held[at] : BLANK;
  }

  private boolean clearPays(Ram ram, int finish) {
    markDifferences(ram);
    long withoutClear = ram.plan(finish);
    if (withoutClear <= stream.slowCommandCost()) {
      return false;
    }
    boolean textStays = false;
    for (int at = 0; at < ram.size(); at++) {
      ram.due[at] = ram.wanted[at] != ANY && ram.wanted[at] != BLANK;
      textStays |= ram.due[at] && (!ram.differs(at) || ram.held[at] == ANY);
    }
    long withClear = stream.slowCommandCost() + ram.planAfterClear(finish);
    return withClear < withoutClear && (!textStays || withClear <= UNSEEN_NANOS);
  }
}
