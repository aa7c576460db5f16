package lcdgate.support.frontend;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
import org.jspecify.annotations.Nullable;

/**
 * Reads the body of a screen, for HTTP and MQTT alike. Stateless; does no I/O. Whatever cannot be
 * read is refused with a {@link BodyException}.
 */
public final class ScreenBody {
  /** The largest body of text or JSON. */
  public static final int MAX_BYTES = 64 * 1024;

  /** The fields that are one word each, and so can also come with a body that is not JSON. */
  public static final List<String> TERMS = List.of("priority", "ttl", "duration", "backlight");

  private static final List<String> FIELDS =
      Stream.concat(Stream.of("rows", "segments", "cursor", "glyphs"), TERMS.stream()).toList();
  private static final List<String> CURSOR_STYLES = List.of("underline", "block", "both");
  private static final int LAST_CELL = 4095;

  private ScreenBody() {}

  /** JSON if the body starts with a brace, and else plain text. */
  public static Content read(byte[] body) {
    String text = decode(body);
    return text.stripLeading().startsWith("{") ? fromJson(text) : fromText(text);
  }

  /** Plain text, a line a row, in any encoding that {@link TextFile} reads. */
  public static Content text(byte[] body) {
    return fromText(decode(body));
  }

  /** A JSON object. */
  public static Content json(byte[] body) {
    return fromJson(decode(body));
  }

  /** The content with one of the {@link #TERMS} set. */
  public static Content withTerm(Content content, String term, String value) {
    return BodyException.blame(
        term,
        () ->
            switch (term) {
              case "priority" -> content.withPriority(WidgetReader.word(value, Priority.values()));
              case "ttl" -> content.withTtl(Values.duration(value));
              case "duration" -> content.withDuration(Values.duration(value));
              case "backlight" ->
                  content.withBacklight(WidgetReader.word(value, Content.Backlight.values()));
              default -> throw new IllegalArgumentException(Names.unknown("field", term, TERMS));
            });
  }

  private static String decode(byte[] body) {
    if (body.length > MAX_BYTES) {
      throw new BodyException("", "the body is larger than the limit of " + MAX_BYTES + " bytes");
    }
    return TextFile.decode(body);
  }

  private static Content fromText(String text) {
    // Firmware often sends a C string with its terminator.
    String rows = text.endsWith("\0") ? text.substring(0, text.length() - 1) : text;
    if (rows.indexOf('\0') >= 0) {
      throw new BodyException("", "the body is binary data, not text");
    }
    // One row past the limit is enough for Content to refuse it.
    return BodyException.blame(
        "", () -> Content.text(rows.lines().limit(Content.MAX_WIDGETS).toList()));
  }

  private static Content fromJson(String json) {
    Map<String, JsonField> fields = JsonField.parse(json).members(FIELDS);
    Widget widget = widget(fields.get("rows"), fields.get("segments"));
    Content content = BodyException.blame("rows", () -> Content.of(widget));
    for (Map.Entry<String, JsonField> field : fields.entrySet()) {
      if (TERMS.contains(field.getKey())) {
        content = withTerm(content, field.getKey(), field.getValue().text());
      } else if (field.getKey().equals("cursor")) {
        content = content.withCursor(cursor(field.getValue()));
      } else if (field.getKey().equals("glyphs")) {
        content = withGlyphs(content, field.getValue());
      }
    }
    return content;
  }

  private static Widget widget(@Nullable JsonField rows, @Nullable JsonField segments) {
    List<Widget> layers = new ArrayList<>();
    if (rows != null) {
      layers.add(new Widget.Column(WidgetReader.readAll(rows)));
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
