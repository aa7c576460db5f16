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
import lcdgate.core.internal.screens.StackedScreen;

/** A screen as its user holds it. */
record ScreenHandle(ManagedDisplay display, StackedScreen screen) implements Screen {
  @Override
  public CompletionStage<Delivery> show(Content content) {
    return display.show(screen, Objects.requireNonNull(content, "content"), false);
  }

  @Override
  public CompletionStage<Delivery> raise(Content content) {
    return display.show(screen, Objects.requireNonNull(content, "content"), true);
  }

  @Override
  public CompletionStage<Delivery> clear() {
    return display.clear(screen);
  }

  @Override
  public Optional<Content> content() {
    return display.content(screen);
  }

  @Override
  public void takeKeys(Set<Key> keys, Consumer<KeyEvent> listener) {
    screen.takeKeys(keys, listener);
    display.turnsChanged();
  }

  @Override
  public void close() {
    screen.close();
    display.clear(screen);
  }
}
