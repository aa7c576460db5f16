package lcdgate.support.config;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import lcdgate.api.config.Settings;
import lcdgate.api.config.Values;

/**
 * Reads the keys that have a default. The annotation from which bnd makes the metatype is the one
 * place for that default: {@code String tls_mode() default "off"} declares {@code tls.mode}.
 */
public final class DeclaredKeys {
  private final Map<String, String> defaults;
  private final Settings settings;

  public DeclaredKeys(Class<? extends Annotation> metatype, Settings settings) {
    this.defaults = defaults(metatype);
    this.settings = settings;
  }

  /** All keys that the annotation declares, sorted. */
  public static Set<String> names(Class<? extends Annotation> metatype) {
    return defaults(metatype).keySet();
  }

  public int integer(String key, int min, int max) {
    return parse(key, text -> Values.integer(text, min, max), String::valueOf);
  }

  public boolean flag(String key) {
    return settings.flag(key, Values.flag(defaultOf(key)));
  }

  public String choice(String key, Collection<String> choices) {
    return settings.choice(key, defaultOf(key), choices);
  }

  public Duration duration(String key, Duration min, Duration max) {
    return settings.duration(key, Values.duration(defaultOf(key)), min, max);
  }

  /** A time, or {@code off}, which is returned as zero. */
  public Duration durationOrOff(String key, Duration min, Duration max) {
    String text = defaultOf(key);
    return settings.durationOrOff(
        key, text.equals("off") ? Duration.ZERO : Values.duration(text), min, max);
  }

  /**
   * As {@link Settings#parse(String, Object, Function, Function)}; the parser reads the default
   * too.
   */
  public <T> T parse(String key, Function<String, T> parser, Function<T, String> spelling) {
    return settings.parse(key, parser.apply(defaultOf(key)), parser, spelling);
  }

  private String defaultOf(String key) {
    String text = defaults.getOrDefault(key, "");
    if (text.isEmpty()) {
      throw new IllegalStateException("the metatype declares no default for " + key);
    }
    return text;
  }

  private static Map<String, String> defaults(Class<? extends Annotation> metatype) {
    Map<String, String> defaults = new TreeMap<>();
    for (Method method : metatype.getDeclaredMethods()) {
      defaults.put(
          method.getName().replace("$_$", "-").replace('_', '.'),
          Objects.toString(method.getDefaultValue(), ""));
    }
    return defaults;
  }
}
