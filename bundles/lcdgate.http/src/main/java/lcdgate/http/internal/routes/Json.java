package lcdgate.http.internal.routes;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.Duration;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** Builds JSON without Gson's reflection, which would load a hundred more classes. */
final class Json {
  private Json() {}

  static <T> JsonArray array(Collection<T> items, Function<T, JsonElement> element) {
    JsonArray array = new JsonArray(items.size());
    items.forEach(item -> array.add(element.apply(item)));
    return array;
  }

  static JsonArray strings(Collection<String> items) {
    return array(items, JsonPrimitive::new);
  }

  static JsonArray numbers(Collection<? extends Number> items) {
    return array(items, JsonPrimitive::new);
  }

  static JsonObject object(Map<String, String> members) {
    JsonObject object = new JsonObject();
    members.forEach(object::addProperty);
    return object;
  }

  /** Rounded up, so that what has not ended never reads 0. */
  static long seconds(Duration time) {
    return time.plusMillis(999).toSeconds();
  }

  /** A constant as the API spells it, such as {@code brown-out}. */
  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
