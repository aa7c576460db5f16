package lcdgate.core.internal.writer;

import java.time.Duration;
import lcdgate.api.content.Content;
import lcdgate.api.content.Widget;
import lcdgate.api.graphics.Bitmap;
import lcdgate.api.graphics.Canvas;
import lcdgate.core.internal.render.Rendering;
import lcdgate.core.internal.render.layout.LeafWidgets;
import lcdgate.core.internal.schedule.Job;
import lcdgate.spi.Frame;

/**
 * Moves a dot matrix's picture by a dot every so often, so that the same dots are not always lit.
 * It moves only into blank margins, so nothing is ever cut off. Used by the writer alone.
 */
final class BurnInShift {
  /**
   * Dots to the right and down, in turn. Digits leave only their lowest row of dots free: two dots
   * down, each would straddle two of the controller's pages and cost twice the bus time.
   */
  private static final int[][] OFFSETS = {{0, 0}, {1, 0}, {2, 0}, {2, 1}, {1, 1}, {0, 1}};

  private final long periodNanos;
  private final long start;
  private long period;
  private int right;
  private int down;

  BurnInShift(Duration period, long start) {
    this.periodNanos = period.toNanos();
    this.start = start;
  }

  long nextMove() {
    return periodNanos == 0 ? Job.NEVER : start + (period + 1) * periodNanos;
  }

  Rendering apply(Rendering rendering, Content content, long now) {
    if (periodNanos == 0 || !(rendering.frame() instanceof Frame.Dots frame)) {
      return rendering;
    }
    if (now >= nextMove()) {
      period = (now - start) / periodNanos;
      right = OFFSETS[(int) (period % OFFSETS.length)][0];
      down = OFFSETS[(int) (period % OFFSETS.length)][1];
    }
    Bitmap dots = frame.dots();
    if (right + down == 0 || hasPictureOfSize(content, dots)) {
      return rendering;
    }
    // An offset that had to shrink stays so until the next move. Otherwise the picture would
    // jitter whenever a changing letter touches the margin.
    while (right > 0 && !isBlank(dots, dots.width() - right, 0)) {
      right--;
    }
    while (down > 0 && !isBlank(dots, 0, dots.height() - down)) {
      down--;
    }
    Bitmap moved = new Canvas(dots.width(), dots.height()).bitmap(right, down, dots).toBitmap();
    return new Rendering(new Frame.Dots(moved), rendering.text(), rendering.nextChangeNanos());
  }

  private static boolean hasPictureOfSize(Content content, Bitmap glass) {
    return LeafWidgets.of(content.widget())
        .anyMatch(
            widget ->
                widget instanceof Widget.Image image
                    && image.picture().width() == glass.width()
                    && image.picture().height() == glass.height());
  }

  /** Whether no dot is lit to the right of and below a corner. */
  private static boolean isBlank(Bitmap dots, int left, int top) {
    for (int y = top; y < dots.height(); y++) {
      for (int x = left; x < dots.width(); x++) {
        if (dots.isLit(x, y)) {
          return false;
        }
      }
    }
    return true;
  }
}
