package lcdgate.emulator.internal.chip;

/** A character controller, for the faults that only such a chip can have. */
public interface GlyphChip {
  /** Changes at least one dot of every slot, since any of them may be the one in view. */
  void corruptGlyphs();

  /** Takes a pulse of noise on E, with noise on the other lines too. */
  void strayPulse(long at);

  byte[] glyphRam();

  byte[] iconRam();
}
