package lcdgate.lcdproc.internal.client;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.concurrent.TimeUnit;
import lcdgate.api.Display;
import lcdgate.api.Screen;
import lcdgate.api.content.Content;
import lcdgate.api.content.Priority;
import lcdgate.lcdproc.internal.drawing.CellGrid;
import org.jspecify.annotations.Nullable;

/** A client's screen on the display: what was last sent there, and its time on top. */
public final class ScreenPlacement {
  private static final Logger LOG = System.getLogger(ScreenPlacement.class.getName());
  private static final long FRAME_NANOS = ClientScreen.FRAME.toNanos();
  private static final long RETRY_NANOS = TimeUnit.SECONDS.toNanos(1);

  private final ClientScreen source;
  private final long addedAt;
  private @Nullable Screen screen;
  private @Nullable Content sent;

  /** Counts withdrawals, so that the late events of a closed screen can be told apart. */
  private int generation;

  private boolean changed = true;
  private boolean showing;
  private boolean announced;
  private boolean moves;
  private long shownAt;
  private long frameDrawn;
  private boolean refused;
  private long refusedAt;

  /** The time on top that is left at {@link #timeoutCountedAt}. */
  private long timeoutNanos = NextWakeUp.NEVER;

  private long timeoutCountedAt;

  ScreenPlacement(ClientScreen source) {
    this.source = source;
    addedAt = source.client().port().now();
  }

  public void markChanged() {
    changed = true;
  }

  public void setTimeout(int frames) {
    timeoutNanos = frames * FRAME_NANOS;
    timeoutCountedAt = source.client().port().now();
  }

  /** Counts the time-out down while on top; true once it has run out. */
  boolean timedOut(NextWakeUp wakeUp) {
    countDown(wakeUp.now());
    if (showing) {
      wakeUp.in(timeoutNanos);
    }
    return timeoutNanos <= 0;
  }

  private void countDown(long now) {
    if (showing && timeoutNanos != NextWakeUp.NEVER) {
      timeoutNanos -= now - timeoutCountedAt;
    }
    timeoutCountedAt = now;
  }

  /** Brings the display up to date, and asks to be woken when this is next needed. */
  public void update(Display display, Priority priority, NextWakeUp wakeUp) {
    // A new screen would flash up blank before its client has said that it is hidden.
    if (screen == null && source.widgets().isBlank() && !wakeUp.passed(addedAt, FRAME_NANOS)) {
      return;
    }
    long frame = showing ? (wakeUp.now() - shownAt) / FRAME_NANOS : 0;
    boolean due =
        sent == null
            ? !refused || changed || wakeUp.passed(refusedAt, RETRY_NANOS)
            : changed || sent.priority() != priority || (moves && frame != frameDrawn);
    if (due) {
      CellGrid grid = new CellGrid(source.client().port().geometry(), frame);
      Content content = source.draw(grid).withPriority(priority);
      changed = false;
      moves = grid.moves();
      frameDrawn = frame;
      if (!content.equals(sent)) {
        send(open(display), content, wakeUp);
      }
    }
    if (showing && moves) {
      wakeUp.in(shownAt + (frame + 1) * FRAME_NANOS - wakeUp.now());
    }
  }

  private void send(Screen target, Content content, NextWakeUp wakeUp) {
    try {
      var unused = target.show(content);
      sent = content;
      refused = false;
    } catch (IllegalStateException full) {
      if (!refused) {
        LOG.log(
            Level.WARNING,
            () -> source.client().owner() + ": a screen has to wait: " + full.getMessage());
      }
      refused = true;
      refusedAt = wakeUp.now();
      wakeUp.in(RETRY_NANOS);
    }
  }

  private Screen open(Display display) {
    if (screen == null) {
      int opened = generation;
      Client client = source.client();
      screen =
          display.open(
              client.port().label(source.id()),
              client.owner(),
              event ->
                  client
                      .port()
                      .serverThread()
                      .execute(
                          () -> {
                            if (opened == generation) {
                              setShowing(event == Screen.Event.SHOWN);
                            }
                          }));
      takeKeys();
    }
    return screen;
  }

  /** Tells the display which keys the client shares now. */
  void takeKeys() {
    if (screen != null) {
      KeyReservations keys = source.client().keys();
      screen.takeKeys(keys.shared(), keys::deliver);
    }
  }

  private void setShowing(boolean onTop) {
    if (onTop != showing) {
      shownAt = source.client().port().now();
      countDown(shownAt);
      showing = onTop;
    }
    if (announced && !onTop) {
      announced = false;
      if (!source.client().hasLeft()) {
        source.client().send("ignore " + source.id());
      }
    }
  }

  /** Whether its client has heard {@code listen}, and no {@code ignore} since. */
  boolean isAnnounced() {
    return announced;
  }

  boolean isShowing() {
    return showing;
  }

  void announce() {
    announced = true;
    source.client().send("listen " + source.id());
  }

  /** Takes it off the display. The next update puts it back. */
  void withdraw() {
    generation++;
    setShowing(false);
    if (screen != null) {
      screen.close();
    }
    screen = null;
    sent = null;
    refused = false;
  }
}
