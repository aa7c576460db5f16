package lcdgate.api.content;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import lcdgate.api.graphics.Bitmap;
import org.jspecify.annotations.Nullable;

/**
 * What a screen shows, and on what terms. It is laid out anew for whatever glass it lands on.
 *
 * <p>Immutable: each {@code with} method returns a copy. A value past a limit is refused with an
 * {@link IllegalArgumentException} that names the limit.
 */
public final class Content {
  /** The most widgets on one screen. */
  public static final int MAX_WIDGETS = 1024;

  /** The most characters and sparkline values on one screen. */
  public static final int MAX_CHARACTERS = 16_384;

  private static final int MAX_GLYPHS = 64;
  private static final Duration LONGEST = Duration.ofDays(3650);
  private static final Duration USUAL_TURN = Duration.ofSeconds(4);

  /** What a screen asks of the backlight while it is on top. Later releases may add kinds. */
  public enum Backlight {
    /** Leaves it to the display's mode and time-out. */
    AUTO,
    ON,
    OFF,
    BLINK
  }

  private final Widget widget;
  private final Priority priority;
  private final Duration duration;
  private final @Nullable Duration ttl;
  private final @Nullable Cursor cursor;
  private final Backlight backlight;
  private final Map<String, Bitmap> glyphs;
  private final boolean alarm;
  private final boolean preformatted;

  private Content(
      Widget widget,
      Priority priority,
      Duration duration,
      @Nullable Duration ttl,
      @Nullable Cursor cursor,
      Backlight backlight,
      Map<String, Bitmap> glyphs,
      boolean alarm,
      boolean preformatted) {
    this.widget = widget;
    this.priority = Objects.requireNonNull(priority, "priority");
    this.duration = duration;
    this.ttl = ttl;
    this.cursor = cursor;
    this.backlight = Objects.requireNonNull(backlight, "backlight");
    this.glyphs = glyphs;
    this.alarm = alarm;
    this.preformatted = preformatted;
  }

  /** A widget on the whole glass, at priority info, with turns of four seconds and no ttl. */
  public static Content of(Widget widget) {
    ContentSize.check(Objects.requireNonNull(widget, "widget"));
    return new Content(
        widget, Priority.INFO, USUAL_TURN, null, null, Backlight.AUTO, Map.of(), false, false);
  }

  /** Rows of text from the top left, cut at the glass's edge. */
  public static Content text(String... rows) {
    return text(Arrays.asList(rows));
  }

  /** Rows of text from the top left, cut at the glass's edge. */
  public static Content text(List<String> rows) {
    List<Widget> lines = new ArrayList<>(rows.size());
    for (String row : rows) {
      lines.add(new Widget.Text(row));
    }
    return of(new Widget.Column(lines));
  }

  /** Sets the priority. The result is no {@linkplain #asAlarm() alarm}. */
  public Content withPriority(Priority priority) {
    return new Content(
        widget, priority, duration, ttl, cursor, backlight, glyphs, false, preformatted);
  }

  /**
   * Makes it an alarm that waits for its acknowledgement. It covers every priority, wakes the
   * glass, turns a coloured backlight red, and gets every key. Its priority reads as alert.
   */
  public Content asAlarm() {
    return new Content(
        widget, Priority.ALERT, duration, ttl, cursor, backlight, glyphs, true, preformatted);
  }

  /** For text that the sender has laid out itself: it is cut at the edge even inside a number. */
  public Content preformatted() {
    return new Content(widget, priority, duration, ttl, cursor, backlight, glyphs, alarm, true);
  }

  /** Sets how long its turn among equals lasts. No turn is shorter than 100 ms. */
  public Content withDuration(Duration duration) {
    return new Content(
        widget,
        priority,
        inRange(duration, "duration"),
        ttl,
        cursor,
        backlight,
        glyphs,
        alarm,
        preformatted);
  }

  /** Makes it leave by itself this long after it was last shown, on the monotonic clock. */
  public Content withTtl(Duration ttl) {
    return new Content(
        widget,
        priority,
        duration,
        inRange(ttl, "ttl"),
        cursor,
        backlight,
        glyphs,
        alarm,
        preformatted);
  }

  public Content withCursor(Cursor cursor) {
    return new Content(
        widget, priority, duration, ttl, cursor, backlight, glyphs, alarm, preformatted);
  }

  public Content withBacklight(Backlight backlight) {
    return new Content(
        widget, priority, duration, ttl, cursor, backlight, glyphs, alarm, preformatted);
  }

  /**
   * Names a glyph of up to 5 by 8 dots for {@link Widget.Icon}. If the name is one character, the
   * glyph also stands for that character in text.
   */
  public Content withGlyph(String name, Bitmap dots) {
    if (name.isEmpty() || name.length() > 64 || dots.width() > 5 || dots.height() > 8) {
      throw new IllegalArgumentException(
          "a glyph has a name of 1 to 64 characters and at most 5 by 8 dots");
    }
    Map<String, Bitmap> more = new HashMap<>(glyphs);
    more.put(name, dots);
    ContentSize.atMost(more.size(), MAX_GLYPHS, "named glyphs");
    return new Content(
        widget, priority, duration, ttl, cursor, backlight, Map.copyOf(more), alarm, preformatted);
  }

  public Widget widget() {
    return widget;
  }

  public Priority priority() {
    return priority;
  }

  public Duration duration() {
    return duration;
  }

  public Optional<Duration> ttl() {
    return Optional.ofNullable(ttl);
  }

  public Optional<Cursor> cursor() {
    return Optional.ofNullable(cursor);
  }

  public Backlight backlight() {
    return backlight;
  }

  public Map<String, Bitmap> glyphs() {
    return glyphs;
  }

  public boolean isAlarm() {
    return alarm;
  }

  public boolean isPreformatted() {
    return preformatted;
  }

  private static Duration inRange(Duration time, String name) {
    if (time.isNegative() || time.isZero() || time.compareTo(LONGEST) > 0) {
      throw new IllegalArgumentException(name + " must be above zero and at most ten years");
    }
    return time;
  }

  private List<Object> parts() {
    return List.of(
        widget, priority, duration, ttl(), cursor(), backlight, glyphs, alarm, preformatted);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Content content && parts().equals(content.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return "Content" + parts();
  }
}
