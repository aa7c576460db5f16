package lcdgate.emulator.internal.module;

import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdgate.api.config.Settings;
import lcdgate.api.config.Values;
import lcdgate.emulator.internal.chip.Breaches;
import lcdgate.spi.port.Circuit;

/**
 * What a model is built from: the circuit, and the display's keys. The keys are the driver's, which
 * reports a bad value, so here a bad value only gives the fallback.
 */
public record ModuleSpec(Circuit circuit, Settings settings, Breaches breaches, Random random) {
  private static final Pattern SIZE =
      Pattern.compile("(?i)([1-9]\\d{0,2})\\s*[x×*]\\s*([1-9]\\d{0,2})(.*)");

  /** In characters or in dots; {@code linear} as in {@code 16x1-linear}. */
  public record Size(int width, int height, boolean linear) {}

  /** The key {@code size}, or else the usual size, within the largest that the chip can drive. */
  public Size size(int usualWidth, int usualHeight, int widest, int highest) {
    return word("size")
        .map(SIZE::matcher)
        .filter(Matcher::matches)
        .map(
            size ->
                new Size(
                    Math.min(widest, Integer.parseInt(size.group(1))),
                    Math.min(highest, Integer.parseInt(size.group(2))),
                    size.group(3).toLowerCase(Locale.ROOT).contains("linear")))
        .orElse(new Size(usualWidth, usualHeight, false));
  }

  public int integer(String key, int fallback, int min, int max) {
    return parse(key, text -> Values.integer(text, min, max)).orElse(fallback);
  }

  public <T> Optional<T> parse(String key, Function<String, T> parser) {
    try {
      return word(key).map(parser);
    } catch (IllegalArgumentException refusedByTheDriver) {
      return Optional.empty();
    }
  }

  /** Prefers the driver's reading, whose spelling and default then stay in force. */
  public Optional<String> word(String key) {
    return Optional.ofNullable(settings.inForce().get(key)).or(() -> settings.word(key));
  }
}
