package lcdgate.http.internal.look;

import java.util.Map;
import java.util.OptionalInt;

/** The colours of a glass, each as 0xRRGGBB. */
public record Colours(int background, int unlit, int lit) {
  private static final Colours YELLOW_GREEN = new Colours(0xa9cc29, 0x9ec026, 0x1b2a10);
  private static final int ROOM_LIGHT = 0x4a5048;
  private static final int DIFFUSER = 0xb4bcc0;
  private static final double UNLIT_SHARE = 0.07;

  /** From a profile; yellow-green where it gives none that can be read. */
  public static Colours of(Map<String, String> facts) {
    int background = read(facts, "look.background", YELLOW_GREEN.background);
    int lit = read(facts, "look.lit", YELLOW_GREEN.lit);
    return new Colours(
        background, read(facts, "look.unlit", mix(background, lit, UNLIT_SHARE)), lit);
  }

  private static int read(Map<String, String> facts, String key, int fallback) {
    String text = facts.getOrDefault(key, "").strip();
    return text.matches("#\\p{XDigit}{6}(\\s.*)?")
        ? Integer.parseInt(text.substring(1, 7), 16)
        : fallback;
  }

  /** As they are with the backlight on or off, and in the colour of an RGB backlight. */
  public Colours under(boolean backlight, OptionalInt rgb) {
    Colours tinted = rgb.isPresent() ? tinted(rgb.getAsInt()) : this;
    return backlight && rgb.orElse(1) != 0 ? tinted : withoutBacklight();
  }

  /** The light comes through the ground of a positive glass, and the dots of a negative one. */
  private Colours tinted(int rgb) {
    int light = mix(rgb, DIFFUSER, 0.25);
    boolean positive = green(background) > green(lit);
    int ground = positive ? light : background;
    int dots = positive ? lit : light;
    return new Colours(ground, mix(ground, dots, UNLIT_SHARE), dots);
  }

  /** Near enough to its brightness. */
  private static int green(int colour) {
    return colour >> 8 & 0xff;
  }

  /** In room light, where only what was bright changes. */
  public Colours withoutBacklight() {
    return new Colours(dim(background), dim(unlit), dim(lit));
  }

  private static int dim(int colour) {
    return green(colour) > green(ROOM_LIGHT) ? mix(colour, ROOM_LIGHT, 0.7) : colour;
  }

  /** {@code from} with this share of {@code to}. */
  static int mix(int from, int to, double share) {
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      double channel = (from >> shift & 0xff) * (1 - share) + (to >> shift & 0xff) * share;
      mixed |= (int) Math.round(channel) << shift;
    }
    return mixed;
  }

  /** As {@code #rrggbb}. */
  public static String css(int colour) {
    return "#%06x".formatted(colour);
  }
}
