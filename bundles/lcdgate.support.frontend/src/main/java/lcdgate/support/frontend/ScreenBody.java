package lcdgate.support.frontend;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lcdgate.api.config.Names;
import lcdgate.api.config.TextFile;
import lcdgate.api.config.Values;
import lcdgate.api.content.Content;
import lcdgate.api.content.Cursor;
import lcdgate.api.content.Priority;
import lcdgate.api.content.Widget;
import lcdgate.api.graphics.Bitmap;
import lcdgate.api.graphics.Picture;
import org.jspecify.annotations.Nullable;

/**
 * A screen as a user sent it, over HTTP, over MQTT or from a script. Immutable. Whatever cannot be
 * read is refused with a {@link BodyException}.
 *
 * @param keep whether it returns after a restart
 * @param warnings a line for each reading that was missing, and shows as dashes
 */
public record ScreenBody(Content content, boolean keep, List<String> warnings) {
  /** The largest body of text or JSON. */
  public static final int MAX_BYTES = 64 * 1024;

  /** The fields that are one word each, and so can also come with a body that is not JSON. */
  public static final List<String> TERMS =
      List.of("priority", "ttl", "duration", "backlight", "keep");

  private static final List<String> FIELDS =
      Stream.concat(Stream.of("rows", "segments", "cursor", "glyphs"), TERMS.stream()).toList();
  private static final List<String> CURSOR_STYLES = List.of("underline", "block", "both");
  private static final int LAST_CELL = 4095;
  private static final Pattern PICTURE =
      Pattern.compile(
          "\\x89PNG|\\xff\\xd8\\xff|GIF8[79]a|BM....\\x00{4}|P[14]\\r?\\n(#|\\d+\\s+\\d+\\s)"
              + "|P4 \\d+ \\d+\\s",
          Pattern.DOTALL);

  /** A JSON string, or in group 1 what Python and C print for a reading that is no number. */
  private static final Pattern STRING_OR_NAN =
      Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"?|(-?(?:NaN|nan|Infinity|inf))");

  public ScreenBody {
    warnings = List.copyOf(warnings);
    if (keep && content.ttl().isPresent()) {
      throw new BodyException(
          "keep", "does not go with a ttl: the time left is not known after a restart");
    }
  }

  /** Content that is not kept. */
  public static ScreenBody of(Content content) {
    return new ScreenBody(content, false, List.of());
  }

  /** JSON if the body starts with a brace, and else plain text. A picture is refused by name. */
  public static ScreenBody parse(byte[] body) {
    Optional<String> refusal =
        isPicture(body)
            ? Optional.of("this is a picture, which only HTTP and lcd:image take")
            : Picture.refusalFor(body);
    if (refusal.isPresent()) {
      throw new BodyException("", refusal.get());
    }
    String text = decode(body);
    return text.stripLeading().startsWith("{") ? fromJson(text) : fromText(text);
  }

  /** Whether a body starts like a PNG, JPEG, GIF, BMP or PBM. */
  public static boolean isPicture(byte[] body) {
    String head = new String(body, 0, Math.min(body.length, 128), StandardCharsets.ISO_8859_1);
    return PICTURE.matcher(head).lookingAt();
  }

  /** Plain text, a line a row, in any encoding that {@link TextFile} reads. */
  public static ScreenBody text(byte[] body) {
    return fromText(decode(body));
  }

  /** A JSON object. */
  public static ScreenBody json(byte[] body) {
    return fromJson(decode(body));
  }

  public ScreenBody withContent(Content other) {
    return new ScreenBody(other, keep, warnings);
  }

  /** Sets one of the {@link #TERMS}. */
  public ScreenBody withTerm(String term, String value) {
    return BodyException.blame(
        term,
        () ->
            switch (term) {
              case "priority" ->
                  withContent(content.withPriority(WidgetReader.word(value, Priority.values())));
              case "ttl" -> withContent(content.withTtl(Values.duration(value)));
              case "duration" -> withContent(content.withDuration(Values.duration(value)));
              case "backlight" ->
                  withContent(
                      content.withBacklight(WidgetReader.word(value, Content.Backlight.values())));
              case "keep" -> new ScreenBody(content, Values.flag(value), warnings);
              default -> throw new IllegalArgumentException(Names.unknown("field", term, TERMS));
            });
  }

  /** Applies the terms, the cursor and the glyphs among these fields, and ignores the others. */
  ScreenBody with(Map<String, JsonField> fields) {
    ScreenBody body = this;
    for (Map.Entry<String, JsonField> field : fields.entrySet()) {
      if (TERMS.contains(field.getKey())) {
        body = body.withTerm(field.getKey(), field.getValue().text());
      } else if (field.getKey().equals("cursor")) {
        body = body.withContent(body.content.withCursor(cursor(field.getValue())));
      } else if (field.getKey().equals("glyphs")) {
        body = body.withContent(withGlyphs(body.content, field.getValue()));
      }
    }
    return body;
  }

  private static String decode(byte[] body) {
    if (body.length > MAX_BYTES) {
      throw new BodyException("", "the body is larger than the limit of " + MAX_BYTES + " bytes");
    }
    return TextFile.decode(body);
  }

  private static ScreenBody fromText(String text) {
    // Firmware often sends a C string with its terminator.
    String rows = text.endsWith("\0") ? text.substring(0, text.length() - 1) : text;
    if (rows.indexOf('\0') >= 0) {
      throw new BodyException("", "the body is binary data, not text");
    }
    // One row past the limit is enough for Content to refuse it.
    return BodyException.blame(
        "", () -> of(Content.text(rows.lines().limit(Content.MAX_WIDGETS).toList())));
  }

  private static ScreenBody fromJson(String json) {
    Map<String, JsonField> fields = parseWithNan(json).members(FIELDS);
    List<String> warnings = new ArrayList<>();
    Widget widget = widget(fields.get("rows"), fields.get("segments"), warnings);
    Content content = BodyException.blame("rows", () -> Content.of(widget));
    return new ScreenBody(content, false, warnings).with(fields);
  }

  /** A bare NaN is not JSON, but to refuse it would leave the last reading on the glass. */
  private static JsonField parseWithNan(String json) {
    try {
      return JsonField.parse(json);
    } catch (BodyException notJson) {
      return JsonField.parse(nanAsNull(json));
    }
  }

  private static String nanAsNull(String json) {
    return STRING_OR_NAN
        .matcher(json)
        .replaceAll(
            found -> found.group(1) == null ? Matcher.quoteReplacement(found.group()) : "null");
  }

  private static Widget widget(
      @Nullable JsonField rows, @Nullable JsonField segments, List<String> warnings) {
    List<Widget> layers = new ArrayList<>();
    if (rows != null) {
      layers.add(new Widget.Column(WidgetReader.readAll(rows, warnings)));
    }
    if (segments != null) {
      layers.add(WidgetReader.segments(segments));
    }
    if (layers.isEmpty()) {
      throw new BodyException("rows", "missing; a screen has rows, segments or both");
    }
    return layers.size() == 1 ? layers.get(0) : new Widget.Layers(layers);
  }

  private static Cursor cursor(JsonField cursor) {
    Map<String, JsonField> fields = cursor.members(List.of("x", "y", "style"));
    JsonField style = fields.get("style");
    return new Cursor(
        WidgetReader.cells(fields.get("x"), 0, LAST_CELL),
        WidgetReader.cells(fields.get("y"), 0, LAST_CELL),
        switch (style == null ? "" : style.as(word -> Values.choice(word, CURSOR_STYLES))) {
          case "block" -> Cursor.Style.BLINKING_BLOCK;
          case "both" -> Cursor.Style.BOTH;
          default -> Cursor.Style.UNDERLINE;
        });
  }

  private static Content withGlyphs(Content content, JsonField glyphs) {
    Content result = content;
    for (Map.Entry<String, JsonField> glyph : glyphs.members().entrySet()) {
      JsonField dots = glyph.getValue();
      String picture =
          dots.isArray()
              ? dots.items().stream().map(JsonField::text).collect(Collectors.joining(" "))
              : dots.text();
      Content before = result;
      result = dots.blame(() -> before.withGlyph(glyph.getKey(), Bitmap.parse(picture)));
    }
    return result;
  }
}
