package lcdgate.core.internal.render.characters;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcdgate.api.graphics.Bitmap;
import org.jspecify.annotations.Nullable;

/** Gives glyphs the controller's slots, and moves as few as it can. Not thread-safe. */
final class Slots {
  private final @Nullable Bitmap[] held;
  private final long[] lastSeen;
  private final int codeStep;
  private long frame;

  /** So many slots, whose codes are {@code codeStep} apart. */
  Slots(int count, int codeStep) {
    this.held = new Bitmap[count];
    this.lastSeen = new long[count];
    this.codeStep = codeStep;
  }

  int count() {
    return held.length;
  }

  /**
   * The codes for one frame's glyphs, of which there are at most {@link #count}. A glyph keeps the
   * slot that it has, and a new one takes the slot that has been out of view the longest.
   */
  Map<Bitmap, Integer> assign(List<Bitmap> glyphs) {
    frame++;
    Map<Bitmap, Integer> codes = new HashMap<>();
    for (int slot = 0; slot < held.length; slot++) {
      Bitmap glyph = held[slot];
      if (glyph != null && glyphs.contains(glyph)) {
        lastSeen[slot] = frame;
        codes.put(glyph, slot * codeStep);
      }
    }
    for (Bitmap glyph : glyphs) {
      if (!codes.containsKey(glyph)) {
        int slot = longestUnseen();
        held[slot] = glyph;
        lastSeen[slot] = frame;
        codes.put(glyph, slot * codeStep);
      }
    }
    return codes;
  }

  private int longestUnseen() {
    int oldest = 0;
    for (int slot = 1; slot < held.length; slot++) {
      oldest = lastSeen[slot] < lastSeen[oldest] ? slot : oldest;
    }
    return oldest;
  }
}
