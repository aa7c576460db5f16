package lcdgate.http.internal.look;

import java.util.Map;

/** The colours of a glass, each as 0xRRGGBB. */
public record Colours(int background, int unlit, int lit) {
  private static final Colours YELLOW_GREEN = new Colours(0xa9cc29, 0x9ec026, 0x1b2a10);
  private static final int ROOM_LIGHT = 0x4a5048;

  /** From a profile; yellow-green where it gives none that can be read. */
  static Colours of(Map<String, String> facts) {
    int background = read(facts, "look.background", YELLOW_GREEN.background);
    int lit = read(facts, "look.lit", YELLOW_GREEN.lit);
    return new Colours(background, read(facts, "look.unlit", mix(background, lit, 0.07)), lit);
  }

  private static int read(Map<String, String> facts, String key, int fallback) {
    String text = facts.getOrDefault(key, "").strip();
    return text.matches("#\\p{XDigit}{6}(\\s.*)?")
        ? Integer.parseInt(text.substring(1, 7), 16)
        : fallback;
  }

  /** In room light, where only what was bright changes. */
  public Colours withoutBacklight() {
    return new Colours(dim(background), dim(unlit), dim(lit));
  }

  private static int dim(int colour) {
    return (colour >> 8 & 0xff) > (ROOM_LIGHT >> 8 & 0xff) ? mix(colour, ROOM_LIGHT, 0.7) : colour;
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
