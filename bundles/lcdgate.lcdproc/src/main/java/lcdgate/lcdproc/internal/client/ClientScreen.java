package lcdgate.lcdproc.internal.client;

import java.time.Duration;
import lcdgate.api.content.Content;
import lcdgate.api.content.Cursor;
import lcdgate.api.content.Priority;
import lcdgate.lcdproc.internal.drawing.CellGrid;
import lcdgate.lcdproc.internal.drawing.Viewport;
import lcdgate.lcdproc.internal.protocol.Refusal;
import org.jspecify.annotations.Nullable;

/** A screen as its client has described it. */
public final class ClientScreen {
  /** The protocol's unit of time. */
  static final Duration FRAME = Duration.ofMillis(125);

  private static final int WHOLE_GLASS = Integer.MAX_VALUE;
  private static final int FRAMES_PER_BEAT = 4;

  private final Client client;
  private final String id;
  private final Widgets widgets;
  private final ScreenPlacement placement;
  private int width = WHOLE_GLASS;
  private int height = WHOLE_GLASS;
  private Priority priority = Priority.INFO;
  private long priorityTicket;
  private int durationFrames = 32;
  private boolean heartbeat;
  private Content.Backlight backlight = Content.Backlight.AUTO;
  private Cursor.@Nullable Style cursor;
  private int cursorX = 1;
  private int cursorY = 1;

  ClientScreen(Client client, String id) {
    this.client = client;
    this.id = id;
    widgets = new Widgets(client);
    placement = new ScreenPlacement(this);
  }

  public Client client() {
    return client;
  }

  public String id() {
    return id;
  }

  public Widgets widgets() {
    return widgets;
  }

  public ScreenPlacement placement() {
    return placement;
  }

  public Priority priority() {
    return priority;
  }

  /** Whether it has had its priority for longer than the other screen has had its own. */
  boolean isSeniorTo(ClientScreen other) {
    return priorityTicket < other.priorityTicket;
  }

  public void setPriority(Priority wanted) {
    if (wanted != priority) {
      priority = wanted;
      priorityTicket = client.port().nextTicket();
    }
  }

  public void setWidth(int columns) {
    width = columns;
  }

  public void setHeight(int rows) {
    height = rows;
  }

  public void setDuration(int frames) {
    durationFrames = frames;
  }

  public void setHeartbeat(boolean on) {
    heartbeat = on;
  }

  public Content.Backlight backlight() {
    return backlight == Content.Backlight.AUTO ? client.backlight() : backlight;
  }

  public void setBacklight(Content.Backlight wish) {
    backlight = wish;
    placement.markChanged();
  }

  public void setCursor(Cursor.@Nullable Style style) {
    cursor = style;
  }

  public void setCursorX(int x) {
    cursorX = onScreen(x, width == WHOLE_GLASS ? client.port().geometry().columns() : width);
  }

  public void setCursorY(int y) {
    cursorY = onScreen(y, height == WHOLE_GLASS ? client.port().geometry().rows() : height);
  }

  private static int onScreen(int position, int size) {
    Refusal.unless(position >= 1 && position <= size, "Cursor position outside screen");
    return position;
  }

  /** Draws it. The caller adds the priority to the content. */
  public Content draw(CellGrid grid) {
    widgets.draw(grid.view(width, height));
    if (heartbeat) {
      Viewport view = grid.view(WHOLE_GLASS, WHOLE_GLASS);
      view.icon(view.width(), 1, view.cycle(2, FRAMES_PER_BEAT) == 0 ? "heart" : "heart-open");
    }
    Content content =
        Content.of(grid.toWidget())
            .preformatted()
            .withDuration(FRAME.multipliedBy(durationFrames))
            .withBacklight(backlight());
    return cursor == null
        ? content
        : content.withCursor(new Cursor(cursorX - 1, cursorY - 1, cursor));
  }
}
