package lcdgate.support.values.internal.text;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import lcdgate.api.config.Names;
import lcdgate.support.values.internal.text.Extract.Kind;

/**
 * The way to one member of a JSON text, such as {@code pumps[0].flow}, {@code $.pumps.0.flow} or
 * {@code dust['PM2.5']}. Immutable.
 */
public final class JsonPath {
  static final int MAX_STEPS = 32;

  private static final int MAX_KEYS_NAMED = 12;
  private static final String SEPARATORS = ".[]";

  private final List<String> steps;

  /** Whether it starts with a bare {@code $}, which is the root unless there is such a key. */
  private final boolean rooted;

  private JsonPath(List<String> steps, boolean rooted) {
    this.steps = steps;
    this.rooted = rooted;
  }

  /** Refuses what it cannot read with an {@link IllegalArgumentException}. */
  public static JsonPath parse(String path) {
    List<String> steps = new ArrayList<>();
    for (int at = 0; at < path.length(); ) {
      if (opensQuotedKey(path, at)) {
        at = quotedKey(path, at, steps);
      } else if (SEPARATORS.indexOf(path.charAt(at)) >= 0) {
        at++;
      } else {
        int start = at;
        while (at < path.length() && SEPARATORS.indexOf(path.charAt(at)) < 0) {
          at++;
        }
        steps.add(path.substring(start, at));
      }
    }
    if (steps.isEmpty()) {
      throw new IllegalArgumentException("expected a path such as a.b, a[0] or a['PM2.5']");
    } else if (steps.size() > MAX_STEPS) {
      throw new IllegalArgumentException("the path is past the limit of " + MAX_STEPS + " steps");
    }
    return new JsonPath(List.copyOf(steps), path.startsWith("$") && steps.get(0).equals("$"));
  }

  static boolean opensQuotedKey(String path, int at) {
    return path.startsWith("['", at) || path.startsWith("[\"", at);
  }

  /** Adds the key in {@code ['...']} at {@code start} to the steps, and returns where it ends. */
  static int quotedKey(String path, int start, List<String> steps) {
    char quote = path.charAt(start + 1);
    StringBuilder key = new StringBuilder();
    for (int at = start + 2; at < path.length(); at++) {
      if (path.startsWith(quote + "]", at)) {
        steps.add(key.toString());
        return at + 2;
      }
      at += path.charAt(at) == '\\' && at + 1 < path.length() ? 1 : 0;
      key.append(path.charAt(at));
    }
    throw new IllegalArgumentException("a key in the path has no closing " + quote + "]");
  }

  /** The member as it was written. The text is read only as far as the member. */
  public Extract find(String json) {
    Extract found = find(json, steps);
    return rooted && found.kind() != Kind.VALUE
        ? find(json, steps.subList(1, steps.size()))
        : found;
  }

  private static Extract find(String json, List<String> steps) {
    Extract notJson = new Extract(Kind.FAULT, "the text is not JSON with members");
    try (JsonReader in = new JsonReader(new StringReader(json))) {
      // Lenient, as one NaN from a failed sensor should not hide the other members.
      in.setStrictness(Strictness.LENIENT);
      if (!steps.isEmpty() && !hasMembers(in)) {
        return notJson;
      }
      for (String step : steps) {
        List<String> passed = new ArrayList<>();
        if (in.peek() == JsonToken.NULL) {
          break;
        } else if (!hasMembers(in) || !enter(in, step, passed)) {
          return absent(step, passed);
        }
      }
      return value(in);
    } catch (IOException e) {
      return notJson;
    }
  }

  private static boolean hasMembers(JsonReader in) throws IOException {
    return in.peek() == JsonToken.BEGIN_OBJECT || in.peek() == JsonToken.BEGIN_ARRAY;
  }

  private static boolean enter(JsonReader in, String step, List<String> passed) throws IOException {
    boolean object = in.peek() == JsonToken.BEGIN_OBJECT;
    if (object) {
      in.beginObject();
    } else {
      in.beginArray();
    }
    for (int index = 0; in.hasNext(); index++) {
      String key = object ? in.nextName() : Integer.toString(index);
      if (step.equals(key)) {
        return true;
      } else if (passed.size() <= MAX_KEYS_NAMED) {
        passed.add(key);
      }
      in.skipValue();
    }
    return false;
  }

  private static Extract absent(String step, List<String> keys) {
    String others =
        String.join(", ", keys.stream().limit(MAX_KEYS_NAMED).map(Names::quote).toList());
    return new Extract(
        Kind.ABSENT,
        "the JSON has no key "
            + Names.quote(step)
            + (keys.isEmpty() ? "" : "; it has " + others)
            + (keys.size() > MAX_KEYS_NAMED ? " and more" : ""));
  }

  private static Extract value(JsonReader in) throws IOException {
    if (hasMembers(in)) {
      return new Extract(Kind.FAULT, "the member is an object or an array, not one value");
    }
    JsonToken token = in.peek();
    if (token == JsonToken.NULL) {
      return new Extract(Kind.NULL, "the member is null");
    } else if (token != JsonToken.BOOLEAN
        && token != JsonToken.STRING
        && token != JsonToken.NUMBER) {
      throw new IOException("no value");
    }
    String text = token == JsonToken.BOOLEAN ? String.valueOf(in.nextBoolean()) : in.nextString();
    // Fails if the text was cut short, perhaps in the middle of this number.
    var unused = in.peek();
    return new Extract(Kind.VALUE, text);
  }
}
