package lcdgate.core.internal;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import lcdgate.api.Delivery;
import lcdgate.api.Diagnosis;
import lcdgate.api.Display;
import lcdgate.api.DisplayListener;
import lcdgate.api.Emulation;
import lcdgate.api.Glass;
import lcdgate.api.Hardware;
import lcdgate.api.Key;
import lcdgate.api.KeyEvent;
import lcdgate.api.Mode;
import lcdgate.api.Screen;
import lcdgate.api.ScreenInfo;
import lcdgate.api.Status;
import lcdgate.api.Subscription;
import lcdgate.api.content.Content;
import lcdgate.core.internal.schedule.Mailbox;
import lcdgate.core.internal.screens.KeyListener;
import lcdgate.core.internal.screens.StackedScreen;
import lcdgate.core.internal.status.StatusTracker;

/** A display as one user holds it. Releasing it ends that user's screens and listeners. */
public final class DisplayView implements Display {
  private final ManagedDisplay display;
  private final String user;
  private final Set<Subscription> subscriptions = ConcurrentHashMap.newKeySet();
  private volatile boolean released;

  public DisplayView(ManagedDisplay display, String user) {
    this.display = display;
    this.user = user;
  }

  public void release() {
    released = true;
    subscriptions.forEach(Subscription::close);
    display.dropClosedScreens();
  }

  @Override
  public String id() {
    return display.id();
  }

  @Override
  public Status status() {
    return display.status().status();
  }

  @Override
  public Diagnosis diagnosis() {
    return display.status().diagnosis();
  }

  @Override
  public Optional<Hardware> hardware() {
    return display.hardware();
  }

  @Override
  public Screen open(String name) {
    return new ScreenHandle(
        display, new StackedScreen(() -> released, name, user, mailbox(), null));
  }

  @Override
  public Screen open(String name, String owner, Consumer<Screen.Event> listener) {
    return new ScreenHandle(
        display, new StackedScreen(() -> released, name, owner, mailbox(), listener));
  }

  @Override
  public List<String> problems(Content content) {
    return display.problems(content);
  }

  @Override
  public List<ScreenInfo> screens() {
    return display.screens();
  }

  @Override
  public Optional<Glass> glass() {
    return display.glass();
  }

  @Override
  public OptionalInt backlightColour() {
    return display.backlightColour();
  }

  @Override
  public List<Mode> modes() {
    return display.modes();
  }

  @Override
  public CompletionStage<Delivery> set(String mode, String value) {
    return display.set(mode, value);
  }

  @Override
  public void saveModes() throws IOException {
    display.saveModes();
  }

  @Override
  public CompletionStage<Delivery> press(Key key, Duration heldFor, boolean repeat) {
    return display.keys().press(Objects.requireNonNull(key, "key"), heldFor, repeat);
  }

  @Override
  public Subscription reserveKeys(Set<Key> keys, Consumer<KeyEvent> listener) {
    return untilReleased(display.keys().reserve(new KeyListener(keys, mailbox(), listener)));
  }

  @Override
  public Subscription onUnusedKey(Consumer<KeyEvent> listener) {
    return untilReleased(display.keys().onUnused(new KeyListener(Set.of(), mailbox(), listener)));
  }

  @Override
  public Subscription listen(DisplayListener listener) {
    return untilReleased(display.status().listen(listener, user));
  }

  private Mailbox mailbox() {
    return new Mailbox(display.scheduler(), user + " on " + id());
  }

  private Subscription untilReleased(Subscription subscription) {
    subscriptions.add(subscription);
    if (released) {
      subscription.close();
    }
    return () -> {
      subscriptions.remove(subscription);
      subscription.close();
    };
  }

  @Override
  public CompletionStage<String> trace(Duration length) {
    if (length.isNegative() || length.compareTo(Duration.ofMinutes(1)) > 0) {
      throw new IllegalArgumentException("a trace lasts at most 60s");
    }
    return display.trace(length);
  }

  @Override
  public Optional<Emulation> emulation() {
    return display
        .emulatedBoard()
        .map(board -> new AnnouncedEmulation(board.emulation(), display.status()));
  }

  /** A fault changes the glass behind the writer's back, so the listeners are told here. */
  private record AnnouncedEmulation(Emulation board, StatusTracker status) implements Emulation {
    @Override
    public Set<Fault> faults() {
      return board.faults();
    }

    @Override
    public void inject(Fault fault) {
      board.inject(fault);
      status.glassChanged();
    }

    @Override
    public List<String> breaches() {
      return board.breaches();
    }
  }
}
