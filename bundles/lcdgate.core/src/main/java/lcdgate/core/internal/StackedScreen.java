package lcdgate.core.internal;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import lcdgate.api.Delivery;
import lcdgate.api.Screen;
import lcdgate.api.content.Content;

/** A screen's handle. What it holds lives in the {@link ScreenStack}. */
final class StackedScreen implements Screen {
  private static final int LONGEST_LABEL = 256;

  private final ManagedDisplay display;
  private final DisplayView view;
  private final String name;
  private final String owner;
  private final Consumer<Event> events;
  private volatile boolean closed;

  StackedScreen(
      ManagedDisplay display, DisplayView view, String name, String owner, Consumer<Event> events) {
    if (Math.max(name.length(), owner.length()) > LONGEST_LABEL) {
      throw new IllegalArgumentException(
          "a screen's name and owner have at most " + LONGEST_LABEL + " characters");
    }
    this.display = display;
    this.view = view;
    this.name = name;
    this.owner = owner;
    this.events = events;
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
  public void close() {
    closed = true;
    display.clear(this);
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
    if (!isClosed()) {
      events.accept(event);
    }
  }
}
