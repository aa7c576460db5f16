package lcdgate.support.frontend;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdgate.api.config.Names;
import lcdgate.api.config.Values;
import org.jspecify.annotations.Nullable;

/**
 * A value in a strict JSON document, which knows its own path. Immutable. Each method refuses a
 * value of the wrong kind with a {@link BodyException} that names the path.
 */
public final class JsonField {
  /** The most arrays and objects inside one another. */
  public static final int MAX_DEPTH = 16;

  private static final Pattern POSITION = Pattern.compile("line \\d+ column \\d+");
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");
  private static final int LONGEST_NAME = 64;

  private final @Nullable JsonField parent;
  private final Object key;
  private final JsonToken kind;
  private final String scalar;
  private final List<JsonField> children;

  private JsonField(@Nullable JsonField parent, Object key, JsonReader in, int levelsLeft)
      throws IOException {
    this.parent = parent;
    this.key = key;
    this.kind = in.peek();
    boolean nested = kind == JsonToken.BEGIN_ARRAY || kind == JsonToken.BEGIN_OBJECT;
    if (nested && levelsLeft == 0) {
      throw problem("JSON is nested deeper than the limit of " + MAX_DEPTH + " levels");
    }
    this.scalar = nested ? "" : readScalar(in);
    this.children = nested ? readChildren(in, levelsLeft - 1) : List.of();
  }

  /** Reads one whole document. The caller limits its length. */
  public static JsonField parse(String json) {
    return parse(json, MAX_DEPTH);
  }

  /** Reads a document that lcdgate wrote itself, and that may nest deeper than a user's. */
  public static JsonField parse(String json, int levels) {
    try (JsonReader in = new JsonReader(new StringReader(json))) {
      in.setStrictness(Strictness.STRICT);
      JsonField root = new JsonField(null, "", in, levels);
      if (in.peek() != JsonToken.END_DOCUMENT) {
        throw new BodyException("", "there is more after the end of the JSON");
      }
      return root;
    } catch (IOException e) {
      // Gson's own message advises programmers, and quotes the input.
      Matcher position = POSITION.matcher(Objects.toString(e.getMessage(), ""));
      throw new BodyException(
          "",
          (e instanceof EOFException ? "the JSON ends too early" : "this is not valid JSON")
              + (position.find() ? ", at " + position.group() : ""));
    }
  }

  private static String readScalar(JsonReader in) throws IOException {
    if (in.peek() == JsonToken.NULL) {
      in.nextNull();
      return "";
    }
    return in.peek() == JsonToken.BOOLEAN ? String.valueOf(in.nextBoolean()) : in.nextString();
  }

  private List<JsonField> readChildren(JsonReader in, int levelsLeft) throws IOException {
    List<JsonField> read = new ArrayList<>();
    if (isArray()) {
      for (in.beginArray(); in.hasNext(); ) {
        read.add(new JsonField(this, read.size(), in, levelsLeft));
      }
      in.endArray();
    } else {
      for (in.beginObject(); in.hasNext(); ) {
        read.add(new JsonField(this, in.nextName(), in, levelsLeft));
      }
      in.endObject();
    }
    return Collections.unmodifiableList(read);
  }

  /** Where it is, such as {@code rows[2].bar}; empty for the whole document. */
  public String path() {
    String above = parent == null ? "" : parent.path();
    if (key instanceof String name) {
      String brief = name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) + "..." : name;
      return (above.isEmpty() ? "" : above + ".") + UNPRINTABLE.matcher(brief).replaceAll("?");
    }
    return above + "[" + key + "]";
  }

  /** An exception that blames this field. */
  public BodyException problem(String problem) {
    return new BodyException(path(), problem);
  }

  /** Runs a step whose {@link IllegalArgumentException} is this field's fault. */
  public <T> T blame(Supplier<T> step) {
    return BodyException.blame(path(), step);
  }

  public boolean isNull() {
    return kind == JsonToken.NULL;
  }

  public boolean isString() {
    return kind == JsonToken.STRING;
  }

  public boolean isNumber() {
    return kind == JsonToken.NUMBER;
  }

  public boolean isArray() {
    return kind == JsonToken.BEGIN_ARRAY;
  }

  public boolean isObject() {
    return kind == JsonToken.BEGIN_OBJECT;
  }

  /** The items of an array. */
  public List<JsonField> items() {
    require(isArray(), "an array");
    return children;
  }

  /** The members of an object, by their exact names. */
  public Map<String, JsonField> members() {
    return membersBy(member -> member.key.toString());
  }

  /** The members of an object that may have only these, in any letter case. Null counts as none. */
  public Map<String, JsonField> members(Collection<String> known) {
    Map<String, JsonField> members = membersWithNulls(known);
    members.values().removeIf(JsonField::isNull);
    return members;
  }

  Map<String, JsonField> membersWithNulls(Collection<String> known) {
    return membersBy(
        member ->
            Names.find(member.key.toString(), known)
                .orElseThrow(() -> member.problem(Names.unknown("field", "" + member.key, known))));
  }

  private Map<String, JsonField> membersBy(Function<JsonField, String> naming) {
    require(isObject(), "a JSON object");
    Map<String, JsonField> members = new LinkedHashMap<>();
    for (JsonField member : children) {
      if (members.put(naming.apply(member), member) != null) {
        throw member.problem("is given twice");
      }
    }
    return members;
  }

  /** A string, or a number or a boolean as it was written. */
  public String text() {
    require(!isArray() && !isObject() && !isNull(), "a string");
    return scalar;
  }

  /** The text, through a parser that refuses with an {@link IllegalArgumentException}. */
  public <T> T as(Function<String, T> parser) {
    return blame(() -> parser.apply(text()));
  }

  /** A finite number, which may be in quotes, as templates often leave it. */
  public double number() {
    if (isString()) {
      return as(text -> Values.decimal(text, -Double.MAX_VALUE, Double.MAX_VALUE));
    }
    require(isNumber(), "a number");
    double value = Double.parseDouble(scalar);
    require(Double.isFinite(value), "a number of a size that can be reckoned with");
    return value;
  }

  /** A whole number in a range. */
  public int integer(int min, int max) {
    double value = number();
    require(
        value == Math.rint(value) && value >= min && value <= max,
        "a whole number from " + min + " to " + max);
    return (int) value;
  }

  private void require(boolean holds, String what) {
    if (!holds) {
      throw problem((parent == null ? "the body must be " : "must be ") + what);
    }
  }
}
