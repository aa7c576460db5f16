package lcdgate.core.internal;

import lcdgate.api.graphics.Bitmap;
import lcdgate.core.internal.render.Renderer;
import lcdgate.core.internal.render.Rendering;
import lcdgate.spi.Frame;
import lcdgate.spi.Modes;
import org.jspecify.annotations.Nullable;

/** Turns a scene into what the driver gets at one moment. Used by the writer alone. */
final class Painter {
  /**
   * One state of the glass.
   *
   * @param until when it changes without a new scene
   */
  record Target(
      Renderer renderer,
      Rendering rendering,
      Frame frame,
      Modes modes,
      boolean backlight,
      long until) {
    boolean looksLike(@Nullable Target other) {
      return other != null && frame.equals(other.frame) && modes.equals(other.modes);
    }

    Written written() {
      boolean powered = modes.values().getOrDefault(Modes.POWER, "on").equals("on");
      return new Written(renderer, rendering, backlight, powered);
    }
  }

  private final GlassCare care;
  private final boolean hasBacklight;

  private @Nullable Scene scene;
  private @Nullable Target target;

  Painter(Parts parts) {
    this.care = parts.plan().care();
    this.hasBacklight = parts.hasBacklight();
  }

  Target paint(Scene wanted, long now) {
    if (target == null || now >= target.until() || !wanted.equals(scene)) {
      scene = wanted;
      Rendering rendering = wanted.renderer().render(wanted.content(), now - wanted.shownAt());
      GlassCare.Phase light = hasBacklight ? care.backlight(wanted, now) : GlassCare.Phase.ON;
      GlassCare.Phase awake = care.awake(wanted, now);
      long animates =
          rendering.nextChangeNanos() == Long.MAX_VALUE
              ? Job.NEVER
              : wanted.shownAt() + rendering.nextChangeNanos();
      Modes modes = awake.on() ? wanted.modes() : wanted.modes().with(Modes.POWER, "off");
      target =
          new Target(
              wanted.renderer(),
              rendering,
              mirrored(rendering.frame(), modes),
              modes,
              light.on(),
              Math.min(animates, Math.min(light.until(), awake.until())));
    }
    return target;
  }

  private static Frame mirrored(Frame frame, Modes modes) {
    if (!(frame instanceof Frame.Dots picture) || modes.word(ModeTable.MIRROR).equals("off")) {
      return frame;
    }
    boolean across = !modes.word(ModeTable.MIRROR).equals("vertical");
    boolean down = !modes.word(ModeTable.MIRROR).equals("horizontal");
    Bitmap dots = picture.dots();
    return new Frame.Dots(
        Bitmap.of(
            dots.width(),
            dots.height(),
            (x, y) ->
                dots.isLit(across ? dots.width() - 1 - x : x, down ? dots.height() - 1 - y : y)));
  }
}
