package lcdgate.driver.st7036.internal;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
import lcdgate.api.config.Names;
import lcdgate.api.config.Settings;
import lcdgate.api.config.Values;

/** Works out the follower's ratio and the contrast register that give a glass its voltage. */
final class GlassSupply {
  /** The most that the booster may be fed. */
  static final double BOOSTER_LIMIT = 3.5;

  static final int NOMINAL_PERCENT = 50;

  /** V0 = supply × gain × (register + 36) / 100, with one gain for each ratio. */
  private static final double[] GAINS = {1, 1.25, 1.5, 1.8, 2, 2.5, 3, 3.75};

  private static final int REGISTER_OFFSET = 36;
  private static final int HIGHEST_REGISTER = 63;
  private static final double MIDDLE_REGISTER = 32;

  /** The temperature at which {@code glass.volts} holds. */
  private static final double ROOM_CELSIUS = 25;

  /** The follower is steady only this far below what feeds it. */
  private static final double HEADROOM = 0.5;

  private static final double USUAL_TOLERANCE = 0.3;
  private static final double ROUNDING = 1e-9;

  private final double supply;
  private final double nominal;
  private final double min;
  private final double max;
  private final NavigableMap<Double, Double> curve;
  private final int ratio;

  private GlassSupply(
      double supply, double nominal, double min, double max, NavigableMap<Double, Double> curve) {
    this.supply = supply;
    this.nominal = nominal;
    this.min = min;
    // A supply that cannot even give the nominal voltage needs VOUT fed from outside.
    double ceiling = (supply <= BOOSTER_LIMIT ? 2 * supply : supply) - HEADROOM;
    this.max = ceiling + ROUNDING < nominal ? max : Math.min(max, ceiling);
    this.curve = curve;
    // The ratio that leaves the register most room on both sides.
    int best = 0;
    for (int i = 1; i < GAINS.length; i++) {
      double offCentre = Math.abs(register(i, nominal) - MIDDLE_REGISTER);
      best = offCentre < Math.abs(register(best, nominal) - MIDDLE_REGISTER) ? i : best;
    }
    this.ratio = best;
  }

  static GlassSupply read(Settings settings) {
    double supply = volts(settings, "supply", 3.0, 2.7, 5.5);
    double nominal = volts(settings, "glass.volts", 4.5, 2.7, 7);
    double min = volts(settings, "glass.volts.min", nominal - USUAL_TOLERANCE, 2, 7);
    double max = volts(settings, "glass.volts.max", nominal + USUAL_TOLERANCE, 2, 7);
    NavigableMap<Double, Double> curve =
        settings
            .parse("glass.volts.curve", GlassSupply::curve)
            .orElseGet(() -> new TreeMap<>(Map.of(ROOM_CELSIUS, nominal)));
    GlassSupply glass = new GlassSupply(supply, nominal, min, max, curve);
    if (nominal < min || nominal > max) {
      settings.problem("glass.volts", nominal + " is outside " + min + " to " + max);
    } else if (glass.lowestRegister() > glass.highestRegister()) {
      settings.problem(
          "glass.volts",
          "no contrast setting gives " + min + " to " + max + " V from " + supply + " V");
    }
    return glass;
  }

  private static double volts(
      Settings settings, String key, double fallback, double min, double max) {
    return settings.parse(
        key,
        Math.round(fallback * 1000) / 1000.0,
        text -> Values.decimal(text.replaceFirst("[vV]$", ""), min, max),
        String::valueOf);
  }

  private static NavigableMap<Double, Double> curve(String text) {
    NavigableMap<Double, Double> curve = new TreeMap<>();
    for (String point : text.split("[,;]", -1)) {
      String[] parts = point.split(":", -1);
      if (parts.length != 2) {
        throw new IllegalArgumentException(
            Names.quote(point.strip()) + " is not degrees and volts, such as 25:4.5");
      }
      curve.put(Values.decimal(parts[0], -60, 125), Values.decimal(parts[1], 2, 7));
    }
    return curve;
  }

  double supplyVolts() {
    return supply;
  }

  /** Whether the glass needs more than the supply can give by itself. */
  boolean needsBooster() {
    return nominal + HEADROOM > supply + ROUNDING;
  }

  int ratio() {
    return ratio;
  }

  /** The contrast register for a contrast from 0, the lowest allowed voltage, to 100. */
  int contrast(int percent, OptionalInt celsius) {
    double drift = celsius.isPresent() ? curveAt(celsius.getAsInt()) - curveAt(ROOM_CELSIUS) : 0;
    double middle = Math.max(min, Math.min(max, nominal + drift));
    double span = percent > NOMINAL_PERCENT ? max - middle : middle - min;
    double volts = middle + span * (percent - NOMINAL_PERCENT) / NOMINAL_PERCENT;
    int nearest = (int) Math.round(register(ratio, volts));
    return Math.max(lowestRegister(), Math.min(highestRegister(), nearest));
  }

  private int lowestRegister() {
    return Math.max(0, (int) Math.ceil(register(ratio, min) - ROUNDING));
  }

  private int highestRegister() {
    return Math.min(HIGHEST_REGISTER, (int) Math.floor(register(ratio, max) + ROUNDING));
  }

  private double register(int ratio, double volts) {
    return volts * 100 / (supply * GAINS[ratio]) - REGISTER_OFFSET;
  }

  /** Straight between the curve's points, and level beyond its ends. */
  private double curveAt(double celsius) {
    Map.Entry<Double, Double> below =
        Objects.requireNonNullElse(curve.floorEntry(celsius), curve.firstEntry());
    Map.Entry<Double, Double> above =
        Objects.requireNonNullElse(curve.ceilingEntry(celsius), curve.lastEntry());
    double span = above.getKey() - below.getKey();
    double share = span == 0 ? 0 : (celsius - below.getKey()) / span;
    return below.getValue() + share * (above.getValue() - below.getValue());
  }
}
