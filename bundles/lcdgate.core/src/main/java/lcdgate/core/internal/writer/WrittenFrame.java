package lcdgate.core.internal.writer;

import java.util.List;
import java.util.OptionalInt;
import lcdgate.api.Glass;
import lcdgate.api.graphics.Bitmap;
import lcdgate.core.internal.render.Renderer;
import lcdgate.core.internal.render.Rendering;

/** A frame that went over the wire. Its dots are worked out only when somebody looks. */
public record WrittenFrame(
    Renderer renderer,
    Rendering rendering,
    boolean backlight,
    OptionalInt colour,
    boolean powered) {
  /** What a real glass should show now. */
  public Glass glass() {
    if (powered) {
      return renderer.glass(rendering, backlight);
    }
    Bitmap dark =
        Bitmap.of(renderer.geometry().width(), renderer.geometry().height(), (x, y) -> false);
    return new Glass(
        dark, dark, rendering.text().stream().map(row -> "").toList(), backlight, false);
  }

  /**
   * Whether an emulated glass shows exactly this frame, yet reads differently: dots do not tell a
   * Cyrillic letter from its Latin twin, or spell out a big digit.
   */
  public boolean explains(Glass seen) {
    return powered && !seen.text().equals(text()) && seen.dots().equals(glass().dots());
  }

  public List<String> text() {
    return rendering.text();
  }
}
