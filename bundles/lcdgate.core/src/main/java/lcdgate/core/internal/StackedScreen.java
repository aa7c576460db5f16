package lcdgate.core.internal;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import lcdgate.api.Delivery;
import lcdgate.api.Key;
import lcdgate.api.KeyEvent;
import lcdgate.api.Screen;
import lcdgate.api.content.Content;
import org.jspecify.annotations.Nullable;

/** A screen's handle. What it holds lives in the {@link ScreenStack}. */
final class StackedScreen implements Screen {
  private static final int LONGEST_LABEL = 256;

  private final ManagedDisplay display;
  private final DisplayView view;
  private final String name;
  private final String owner;
  private final @Nullable Consumer<Event> events;
  private final Mailbox mailbox;
  private volatile @Nullable KeyListener keyListener;
  private volatile boolean closed;

  StackedScreen(
      ManagedDisplay display,
      DisplayView view,
      String name,
      String owner,
      Mailbox mailbox,
      @Nullable Consumer<Event> events) {
    if (Math.max(name.length(), owner.length()) > LONGEST_LABEL) {
      throw new IllegalArgumentException(
          "a screen's name and owner have at most " + LONGEST_LABEL + " characters");
    }
    this.display = display;
    this.view = view;
    this.name = name;
    this.owner = owner;
    this.events = events;
    this.mailbox = mailbox;
  }

  @Override
  public CompletionStage<Delivery> show(Content content) {
    return display.show(this, Objects.requireNonNull(content, "content"), false);
  }

  @Override
  public CompletionStage<Delivery> raise(Content content) {
    return display.show(this, Objects.requireNonNull(content, "content"), true);
  }

  @Override
  public CompletionStage<Delivery> clear() {
    return display.clear(this);
  }

  @Override
  public Optional<Content> content() {
    return display.content(this);
  }

  @Override
  public void takeKeys(Set<Key> keys, Consumer<KeyEvent> listener) {
    keyListener = new KeyListener(keys, mailbox, listener);
    display.turnsChanged();
  }

  @Override
  public void close() {
    closed = true;
    display.clear(this);
  }

  @Nullable KeyListener keyListener() {
    return keyListener;
  }

  String name() {
    return name;
  }

  String owner() {
    return owner;
  }

  boolean isClosed() {
    return closed || view.isReleased();
  }

  void tell(Event event) {
    Consumer<Event> listener = events;
    if (listener != null && !isClosed()) {
      mailbox.post(() -> listener.accept(event));
    }
  }
}
