package lcdgate.core.internal.render.segments;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdgate.api.Geometry;

/** Where one element of the glass is connected. */
record Wire(int output, int backplane) {
  private static final Pattern NAME = Pattern.compile("[sS](\\d{1,4})\\.(\\d{1,4})");

  /** Reads a name such as {@code S12.3}. */
  static Optional<Wire> parse(String name) {
    Matcher parts = NAME.matcher(name.strip());
    return parts.matches()
        ? Optional.of(new Wire(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2))))
        : Optional.empty();
  }

  boolean isOn(Geometry glass) {
    return output < glass.width() && backplane < glass.height();
  }

  /** Why a glass has no such element, if it has none. */
  Optional<String> problemOn(Geometry glass) {
    Wire last = new Wire(glass.width() - 1, glass.height() - 1);
    return isOn(glass)
        ? Optional.empty()
        : Optional.of(this + " is outside this glass, which has S0.0 to " + last);
  }

  @Override
  public String toString() {
    return "S" + output + "." + backplane;
  }
}
