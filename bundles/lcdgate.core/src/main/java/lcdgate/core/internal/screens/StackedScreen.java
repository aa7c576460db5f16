package lcdgate.core.internal.screens;

import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import lcdgate.api.Key;
import lcdgate.api.KeyEvent;
import lcdgate.api.Screen.Event;
import lcdgate.core.internal.schedule.Mailbox;
import org.jspecify.annotations.Nullable;

/** Who a screen is, and how it is told of events and keys. Its content is in the stack. */
public final class StackedScreen {
  private static final int LONGEST_LABEL = 256;

  private final BooleanSupplier released;
  private final String name;
  private final String owner;
  private final @Nullable Consumer<Event> events;
  private final Mailbox mailbox;
  private volatile @Nullable KeyListener keyListener;
  private volatile boolean closed;

  public StackedScreen(
      BooleanSupplier released,
      String name,
      String owner,
      Mailbox mailbox,
      @Nullable Consumer<Event> events) {
    if (Math.max(name.length(), owner.length()) > LONGEST_LABEL) {
      throw new IllegalArgumentException(
          "a screen's name and owner have at most " + LONGEST_LABEL + " characters");
    }
    this.released = released;
    this.name = name;
    this.owner = owner;
    this.events = events;
    this.mailbox = mailbox;
  }

  public void takeKeys(Set<Key> keys, Consumer<KeyEvent> listener) {
    keyListener = new KeyListener(keys, mailbox, listener);
  }

  public void close() {
    closed = true;
  }

  @Nullable KeyListener keyListener() {
    return keyListener;
  }

  public String name() {
    return name;
  }

  public String owner() {
    return owner;
  }

  public boolean isClosed() {
    return closed || released.getAsBoolean();
  }

  void tell(Event event) {
    Consumer<Event> listener = events;
    if (listener != null && !isClosed()) {
      mailbox.post(() -> listener.accept(event));
    }
  }
}
