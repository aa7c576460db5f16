package lcdgate.core.internal.writer;

import java.util.OptionalInt;
import lcdgate.api.graphics.Bitmap;
import lcdgate.core.internal.render.Renderer;
import lcdgate.core.internal.render.Rendering;
import lcdgate.core.internal.setup.DisplaySetup;
import lcdgate.core.internal.setup.GlassCare;
import lcdgate.core.internal.setup.ModeTable;
import lcdgate.core.internal.setup.Scene;
import lcdgate.spi.Frame;
import lcdgate.spi.Modes;
import lcdgate.spi.Wiring;
import org.jspecify.annotations.Nullable;

/** Turns a scene into what the driver gets at one moment. Used by the writer alone. */
final class FrameComposer {
  /**
   * One state of the glass.
   *
   * @param colour of the backlight, as 0xRRGGBB; empty if it has only one
   * @param until when it changes without a new scene
   */
  record Target(
      Renderer renderer,
      Rendering rendering,
      Frame frame,
      Modes modes,
      boolean backlight,
      OptionalInt colour,
      long until) {
    boolean looksLike(@Nullable Target other) {
      return other != null && frame.equals(other.frame) && modes.equals(other.modes);
    }

    WrittenFrame written() {
      boolean powered = modes.values().getOrDefault(Modes.POWER, "on").equals("on");
      return new WrittenFrame(renderer, rendering, backlight, colour, powered);
    }
  }

  private static final long BEAT_NANOS = 1_000_000_000;

  private final GlassCare care;
  private final Wiring wiring;
  private final BurnInShift shift;
  private @Nullable Scene scene;
  private @Nullable Target target;

  FrameComposer(DisplaySetup setup, long start) {
    this.care = setup.plan().care();
    this.wiring = setup.wiring();
    this.shift = new BurnInShift(care.shiftEvery(), start);
  }

  Target target(Scene wanted, long now) {
    if (target == null || now >= target.until() || !wanted.equals(scene)) {
      scene = wanted;
      target = compose(wanted, now);
    }
    return target;
  }

  private Target compose(Scene wanted, long now) {
    Renderer renderer = wanted.renderer();
    Rendering rendering = renderer.render(wanted.content(), now - wanted.shownAt());
    rendering = shift.apply(rendering, wanted.content(), now);
    long until = shift.nextMove();
    if (rendering.nextChangeNanos() != Long.MAX_VALUE) {
      until = Math.min(until, wanted.shownAt() + rendering.nextChangeNanos());
    }
    if (wanted.modes().isOn(ModeTable.HEARTBEAT)) {
      long beats = now / BEAT_NANOS;
      rendering = renderer.withHeartbeat(rendering, beats % 2 == 0);
      until = Math.min(until, (beats + 1) * BEAT_NANOS);
    }
    GlassCare.Phase light =
        wiring.hasBacklight() ? care.backlight(wanted, now) : GlassCare.Phase.ON;
    GlassCare.Phase inUse = care.inUse(wanted, now);
    GlassCare.Phase awake = care.awake(wanted, now);
    Modes modes = inUse.on() ? wanted.modes() : care.whenIdle(wanted.modes());
    modes = awake.on() ? modes : modes.with(Modes.POWER, "off");
    return new Target(
        renderer,
        rendering,
        mirrored(rendering.frame(), modes),
        modes,
        light.on(),
        wiring.hasColour() ? OptionalInt.of(colour(wanted)) : OptionalInt.empty(),
        Math.min(Math.min(until, inUse.until()), Math.min(light.until(), awake.until())));
  }

  private static int colour(Scene scene) {
    return ModeTable.rgb(scene.content().isAlarm() ? "red" : scene.modes().word(ModeTable.COLOUR));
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
