package lcdgate.support.frontend;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import lcdgate.api.Geometry;
import lcdgate.api.config.Values;
import lcdgate.api.content.Content;
import lcdgate.api.content.Cursor;
import lcdgate.api.content.Widget;
import lcdgate.api.graphics.Bitmap;
import lcdgate.api.graphics.Picture;

/**
 * A screen as JSON that reads back the same. It is a JSON body with one {@code widget}, or a {@code
 * picture} of dots, in place of the rows. Kept screens are stored so: later releases must read it.
 */
public final class StoredForm {
  private static final int LARGEST_SIDE = 256;

  private StoredForm() {}

  /**
   * A picture is written as the dots that it gives on this glass, which is all that is needed of a
   * photo. Without a glass it keeps its own size, up to 256 dots a side.
   */
  public static JsonObject write(ScreenBody body, Optional<Geometry> glass) {
    Content content = body.content();
    JsonObject json = new JsonObject();
    if (content.widget() instanceof Widget.Image image) {
      Picture picture = image.picture();
      int width = glass.map(Geometry::width).orElse(Math.min(LARGEST_SIDE, picture.width()));
      int height = glass.map(Geometry::height).orElse(Math.min(LARGEST_SIDE, picture.height()));
      json.addProperty("picture", picture.fit(width, height).toString());
    } else {
      json.add("widget", widget(content.widget()));
    }
    json.addProperty("priority", word(content.priority()));
    json.addProperty("duration", time(content.duration()));
    json.addProperty("backlight", word(content.backlight()));
    json.addProperty("keep", body.keep());
    if (content.isPreformatted()) {
      json.addProperty("preformatted", true);
    }
    content.ttl().ifPresent(ttl -> json.addProperty("ttl", time(ttl)));
    content.cursor().ifPresent(cursor -> json.add("cursor", cursor(cursor)));
    JsonObject glyphs = new JsonObject();
    new TreeMap<>(content.glyphs())
        .forEach((name, dots) -> glyphs.addProperty(name, dots.toString()));
    json.add("glyphs", glyphs);
    return json;
  }

  /** Refuses what {@link #write} cannot have written with an {@link IllegalArgumentException}. */
  public static ScreenBody read(JsonField json) {
    Map<String, JsonField> fields = json.members();
    JsonField picture = fields.get("picture");
    Widget widget =
        picture != null
            ? new Widget.Image(Picture.of(picture.as(Bitmap::parse)))
            : WidgetReader.read(Objects.requireNonNull(fields.get("widget")), new ArrayList<>());
    Content content = Content.of(widget);
    return ScreenBody.of(fields.containsKey("preformatted") ? content.preformatted() : content)
        .with(fields);
  }

  private static JsonObject cursor(Cursor cursor) {
    JsonObject json = new JsonObject();
    json.addProperty("x", cursor.column());
    json.addProperty("y", cursor.row());
    json.addProperty(
        "style", cursor.style() == Cursor.Style.BLINKING_BLOCK ? "block" : word(cursor.style()));
    return json;
  }

  /** The reverse of {@link WidgetReader}, for the widgets that it makes. */
  private static JsonObject widget(Widget widget) {
    JsonObject json = new JsonObject();
    if (widget instanceof Widget.Text text) {
      json.addProperty("text", text.text());
      json.addProperty("align", word(text.align()));
    } else if (widget instanceof Widget.BigDigits big) {
      json.addProperty("big", big.text());
      json.addProperty("align", word(big.align()));
    } else if (widget instanceof Widget.Marquee marquee) {
      json.addProperty("marquee", marquee.text());
      json.addProperty("step", Values.format(marquee.step()));
    } else if (widget instanceof Widget.HorizontalBar bar) {
      addBar(json, "bar", bar.fraction());
    } else if (widget instanceof Widget.VerticalBar bar) {
      addBar(json, "vbar", bar.fraction());
    } else if (widget instanceof Widget.Sparkline line) {
      JsonArray values = new JsonArray();
      line.values().forEach(value -> values.add(value.isNaN() ? null : value));
      json.add("sparkline", values);
      json.addProperty("min", line.min());
      json.addProperty("max", line.max());
    } else if (widget instanceof Widget.Icon icon) {
      json.addProperty("icon", icon.name());
    } else if (widget instanceof Widget.QrCode code) {
      json.addProperty("qr", code.text());
    } else if (widget instanceof Widget.Segments segments) {
      JsonArray names = new JsonArray();
      segments.names().stream().sorted().forEach(names::add);
      json.add("segments", names);
    } else if (widget instanceof Widget.Row row) {
      json.add("row", widgets(row.children()));
    } else if (widget instanceof Widget.Column column) {
      json.add("rows", widgets(column.children()));
    } else if (widget instanceof Widget.Layers layers) {
      json.add("layers", widgets(layers.children()));
    } else if (widget instanceof Widget.Blink blink) {
      json = widget(blink.child());
      json.addProperty("blink", true);
    } else if (widget instanceof Widget.Box box) {
      json = widget(box.child());
      json.addProperty("x", box.column());
      json.addProperty("y", box.row());
      json.addProperty("width", box.columns() == 0 ? null : box.columns());
      json.addProperty("height", box.rows() == 0 ? null : box.rows());
    } else {
      throw new IllegalArgumentException("no JSON body holds a " + widget.getClass().getName());
    }
    return json;
  }

  private static void addBar(JsonObject json, String kind, double fraction) {
    json.addProperty(kind, fraction > 0 ? Math.min(1, fraction) : 0);
    json.addProperty("max", 1);
  }

  private static JsonArray widgets(List<Widget> widgets) {
    JsonArray array = new JsonArray();
    widgets.forEach(child -> array.add(widget(child)));
    return array;
  }

  /** Rounded up, because half a millisecond written as zero could not be read back. */
  private static String time(Duration time) {
    return Values.format(time.plusNanos(999_999));
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
