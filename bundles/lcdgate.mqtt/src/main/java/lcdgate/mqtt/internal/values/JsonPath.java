package lcdgate.mqtt.internal.values;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import lcdgate.api.config.Names;

/**
 * The way to one field of a JSON payload, such as {@code pumps[0].flow} or {@code pumps.0.flow}.
 */
final class JsonPath {
  private static final Pattern SEPARATORS = Pattern.compile("[.\\[\\]]+");

  private final String path;
  private final List<String> steps;

  JsonPath(String path) throws IOException {
    this.path = path;
    steps = SEPARATORS.splitAsStream(path).filter(step -> !step.isEmpty()).toList();
    if (steps.isEmpty()) {
      throw new IOException("a JSON field's name must follow #; a topic takes no wildcards");
    }
  }

  /** The field as it was written; empty if it is missing or null. */
  Optional<String> find(String json) throws IOException {
    JsonToken found;
    try (JsonReader in = new JsonReader(new StringReader(json))) {
      // Lenient, as one NaN from a failed sensor should not hide the other fields.
      in.setStrictness(Strictness.LENIENT);
      if (in.peek() != JsonToken.BEGIN_OBJECT && in.peek() != JsonToken.BEGIN_ARRAY) {
        throw new IOException("neither an object nor an array");
      }
      for (String step : steps) {
        if (!enter(in, step)) {
          return Optional.empty();
        }
      }
      found = in.peek();
      if (found == JsonToken.STRING || found == JsonToken.NUMBER) {
        String text = in.nextString();
        // Fails if the payload was cut short, perhaps in the middle of this number.
        var unused = in.peek();
        return Optional.of(text);
      } else if (found == JsonToken.BOOLEAN) {
        return Optional.of(String.valueOf(in.nextBoolean()));
      }
    } catch (IOException e) {
      throw new IOException("the payload is not JSON with fields", e);
    }
    if (found != JsonToken.NULL) {
      throw new IOException(Names.quote(path) + " is an object or an array, not one value");
    }
    return Optional.empty();
  }

  private static boolean enter(JsonReader in, String step) throws IOException {
    boolean object = in.peek() == JsonToken.BEGIN_OBJECT;
    if (object) {
      in.beginObject();
    } else if (in.peek() == JsonToken.BEGIN_ARRAY) {
      in.beginArray();
    } else {
      return false;
    }
    for (int index = 0; in.hasNext(); index++) {
      if (step.equals(object ? in.nextName() : Integer.toString(index))) {
        return true;
      }
      in.skipValue();
    }
    return false;
  }
}
