package lcdgate.support.frontend.internal;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import lcdgate.api.Delivery;
import lcdgate.api.Display;
import lcdgate.api.Geometry;
import lcdgate.api.Hardware;
import lcdgate.api.Screen;
import lcdgate.api.content.Content;
import lcdgate.support.frontend.JsonField;
import lcdgate.support.frontend.ScreenBody;
import lcdgate.support.frontend.StoredForm;
import org.jspecify.annotations.Nullable;

/** A named screen on the noticeboard. Guarded by the noticeboard. */
final class Notice {
  /** Room for a body at its own limit, since the stored form nests each row twice. */
  private static final int DEEPEST = 2 * JsonField.MAX_DEPTH + 8;

  final String display;
  final String name;
  final String owner;
  final ScreenBody body;
  final long weight;

  /** When its ttl began. */
  private final long putAt;

  /** Null while its display is away. */
  @Nullable Screen screen;

  @Nullable String memo;
  private Optional<Geometry> glass = Optional.empty();

  Notice(String display, String name, String owner, ScreenBody body, long putAt) {
    this.display = display;
    this.name = name;
    this.owner = owner;
    this.body = body;
    this.weight = HeapEstimate.of(body.content());
    this.putAt = putAt;
  }

  /** Reads a line that {@link #toLine} wrote. */
  static Notice fromLine(String line) {
    Map<String, JsonField> fields = JsonField.parse(line, DEEPEST).members();
    Notice notice =
        new Notice(
            required(fields, "display").text(),
            required(fields, "name").text(),
            required(fields, "owner").text(),
            StoredForm.read(required(fields, "screen")),
            fields.containsKey("putAt") ? required(fields, "putAt").as(Long::parseLong) : 0);
    notice.memo = fields.containsKey("memo") ? required(fields, "memo").text() : null;
    return notice;
  }

  private static JsonField required(Map<String, JsonField> fields, String name) {
    return Optional.ofNullable(fields.get(name))
        .orElseThrow(() -> new IllegalArgumentException("a screen lacks its " + name));
  }

  /** One line of JSON. Only a memo or a ttl makes two lines for the same screen differ. */
  String toLine() {
    JsonObject json = new JsonObject();
    json.addProperty("display", display);
    json.addProperty("name", name);
    json.addProperty("owner", owner);
    json.add("screen", StoredForm.write(body, glass));
    body.content().ttl().ifPresent(ttl -> json.addProperty("putAt", putAt));
    Optional.ofNullable(memo).ifPresent(text -> json.addProperty("memo", text));
    return json.toString();
  }

  /** Notes the glass for which a picture is stored. */
  void measure(Display target) {
    glass = target.hardware().map(Hardware::geometry);
  }

  CompletionStage<Delivery> show(Display target, Content content, boolean raise) {
    if (screen == null) {
      screen = target.open(name, owner, event -> {});
    }
    return raise ? screen.raise(content) : screen.show(content);
  }

  /** Shows it on a display that has returned. False if its ttl ran out, or the display is full. */
  boolean putBack(Display target, long now) {
    Content content = body.content();
    Optional<Duration> left = content.ttl().map(ttl -> ttl.minusNanos(now - putAt));
    if (left.filter(time -> time.isNegative() || time.isZero()).isPresent()) {
      return false;
    }
    try {
      show(target, left.map(content::withTtl).orElse(content), false);
      return true;
    } catch (IllegalStateException full) {
      return false;
    }
  }

  /** Whether core has removed it: its ttl ran out, it gave way, or its display was deleted. */
  boolean hasEnded() {
    return screen != null && screen.content().isEmpty();
  }
}
