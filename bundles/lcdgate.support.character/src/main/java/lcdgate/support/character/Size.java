package lcdgate.support.character;

import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdgate.api.config.Names;
import lcdgate.api.config.Settings;

/**
 * The value of the key {@code size}. Immutable.
 *
 * @param variant the word after a dash, as in {@code 16x1-linear}, or empty
 */
public record Size(int columns, int rows, String variant) {
  private static final Pattern FORM =
      Pattern.compile("([1-9]\\d{0,2})\\h*[x×*]\\h*([1-9]\\d{0,2})(?:[-\\h]+([a-z]+))?");

  /**
   * Reads the key in any letter case. After a problem, the result is that of a 16x2.
   *
   * @param fit refuses a size with an {@link IllegalArgumentException} that says why
   */
  public static CellLayout read(Settings settings, Function<Size, CellLayout> fit) {
    settings.require("size");
    return settings
        .parse("size", text -> fit.apply(parse(text)))
        .orElseGet(() -> fit.apply(new Size(16, 2, "")));
  }

  private static Size parse(String text) {
    Matcher size = FORM.matcher(text.toLowerCase(Locale.ROOT));
    if (!size.matches()) {
      throw new IllegalArgumentException(
          Names.quote(text) + " is not columns by rows, such as 20x4");
    }
    return new Size(
        Integer.parseInt(size.group(1)),
        Integer.parseInt(size.group(2)),
        Objects.toString(size.group(3), ""));
  }
}
