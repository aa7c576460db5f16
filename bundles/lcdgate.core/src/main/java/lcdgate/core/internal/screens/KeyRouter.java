package lcdgate.core.internal.screens;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import lcdgate.api.Delivery;
import lcdgate.api.Key;
import lcdgate.api.KeyEvent;
import lcdgate.api.Subscription;
import lcdgate.core.internal.schedule.Job;
import lcdgate.core.internal.schedule.Scheduler;
import org.jspecify.annotations.Nullable;

/**
 * Gives each key to whoever is entitled to it, one key at a time: what a listener shows in answer
 * to one key decides where the next goes. Thread-safe, under the display's lock.
 */
public final class KeyRouter {
  /** A listener that takes longer than this no longer holds up the keys behind it. */
  private static final long PATIENCE_NANOS = 500_000_000;

  private static final int MOST_WAITING = 256;

  /** What someone at the panel sees. */
  public enum Visibility {
    SHOWING,
    /** Dark until a key wakes it. */
    ASLEEP,
    /** Switched off, or not online. */
    NOTHING
  }

  /** The display, as far as keys concern it. Its monitor is the lock. */
  public interface Owner {
    Visibility visibility();

    /** Redraws after a key; the result tells when that is on the glass. */
    CompletionStage<Delivery> redraw();
  }

  private record Press(Key key, long downAt, boolean repeat, Receipt receipt) {}

  private final Owner display;
  private final ScreenStack stack;
  private final Scheduler scheduler;
  private final Scheduler.Running timer;
  private final Deque<Press> waiting = new ArrayDeque<>(1);
  private final List<KeyListener> reservations = new ArrayList<>();
  private final List<KeyListener> fallbacks = new ArrayList<>();
  private @Nullable Press withListener;
  private long giveUpAt;

  public KeyRouter(Owner display, ScreenStack stack, Scheduler scheduler) {
    this.display = display;
    this.stack = stack;
    this.scheduler = scheduler;
    this.timer = scheduler.startQuick(this::giveUpOnSlowListener);
  }

  public CompletionStage<Delivery> press(Key key, Duration heldFor, boolean repeat) {
    synchronized (display) {
      if (waiting.size() == MOST_WAITING) {
        return CompletableFuture.completedFuture(Delivery.DROPPED);
      }
      Press press = new Press(key, scheduler.now() - heldFor.toNanos(), repeat, new Receipt());
      waiting.addLast(press);
      routeWaiting();
      return press.receipt();
    }
  }

  public Subscription reserve(KeyListener listener) {
    synchronized (display) {
      for (Key key : listener.keys()) {
        if (reservation(key) != null) {
          throw new IllegalStateException("the key " + key + " is reserved already");
        }
      }
      return subscribe(reservations, listener);
    }
  }

  public Subscription onUnused(KeyListener listener) {
    synchronized (display) {
      return subscribe(fallbacks, listener);
    }
  }

  public void close() {
    synchronized (display) {
      reservations.clear();
      finish(withListener);
      timer.stop();
    }
  }

  private Subscription subscribe(List<KeyListener> listeners, KeyListener listener) {
    listeners.add(listener);
    return () -> {
      listener.mailbox().close();
      synchronized (display) {
        listeners.remove(listener);
      }
    };
  }

  private @Nullable KeyListener reservation(Key key) {
    return reservations.stream().filter(held -> held.keys().contains(key)).findAny().orElse(null);
  }

  private void routeWaiting() {
    while (withListener == null && !waiting.isEmpty()) {
      route(waiting.removeFirst());
    }
  }

  private void route(Press press) {
    Visibility visibility = display.visibility();
    KeyListener reserved = stack.showsAlarm() ? null : reservation(press.key());
    if (visibility == Visibility.NOTHING && reserved == null) {
      press.receipt().settle(Delivery.DROPPED, scheduler);
      return;
    }
    long now = scheduler.now();
    stack.wake(now);
    KeyListener taker = null;
    if (visibility != Visibility.ASLEEP) {
      taker = reserved != null ? reserved : offerToScreens(press.key(), now);
    }
    if (taker == null) {
      answer(press);
    } else {
      deliver(press, taker, now);
    }
  }

  /** Who is to hear a key that is not reserved; null if the stack used it, or nobody wants it. */
  private @Nullable KeyListener offerToScreens(Key key, long now) {
    KeyListener ofTop = stack.operate(key, now);
    if (ofTop != null) {
      return ofTop;
    }
    boolean stepped = (key == Key.UP || key == Key.DOWN) && stack.step(key == Key.DOWN, now);
    return stepped || stack.showsAlarm() || fallbacks.isEmpty()
        ? null
        : fallbacks.get(fallbacks.size() - 1);
  }

  private void deliver(Press press, KeyListener taker, long now) {
    KeyEvent event = new KeyEvent(press.key(), press.repeat(), stack.onTopFor(press.downAt()));
    withListener = press;
    giveUpAt = now + PATIENCE_NANOS;
    timer.wake();
    taker
        .mailbox()
        .post(
            () -> {
              try {
                taker.listener().accept(event);
              } finally {
                finish(press);
              }
            });
  }

  private void finish(@Nullable Press press) {
    synchronized (display) {
      if (press != null && press.equals(withListener)) {
        withListener = null;
        answer(press);
        routeWaiting();
      }
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A delivery never completes exceptionally.
  private void answer(Press press) {
    display.redraw().thenAccept(delivery -> press.receipt().settle(delivery, scheduler));
  }

  private long giveUpOnSlowListener() {
    synchronized (display) {
      if (scheduler.now() >= giveUpAt) {
        finish(withListener);
      }
      return withListener == null ? Job.NEVER : giveUpAt;
    }
  }
}
