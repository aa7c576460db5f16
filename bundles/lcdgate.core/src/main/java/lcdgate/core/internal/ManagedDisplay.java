package lcdgate.core.internal;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import lcdgate.api.Delivery;
import lcdgate.api.Diagnosis;
import lcdgate.api.Glass;
import lcdgate.api.Hardware;
import lcdgate.api.Key;
import lcdgate.api.Mode;
import lcdgate.api.ScreenInfo;
import lcdgate.api.content.Content;
import lcdgate.core.internal.render.Renderer;
import lcdgate.core.internal.schedule.Job;
import lcdgate.core.internal.schedule.Scheduler;
import lcdgate.core.internal.screens.KeyRouter;
import lcdgate.core.internal.screens.Receipts;
import lcdgate.core.internal.screens.ScreenStack;
import lcdgate.core.internal.screens.StackedScreen;
import lcdgate.core.internal.setup.ConfiguredGlass;
import lcdgate.core.internal.setup.DisplaySetup;
import lcdgate.core.internal.setup.ModeTable;
import lcdgate.core.internal.setup.SavedModes;
import lcdgate.core.internal.setup.Scene;
import lcdgate.core.internal.status.StatusTracker;
import lcdgate.core.internal.writer.Thermometer;
import lcdgate.core.internal.writer.Trace;
import lcdgate.core.internal.writer.Writer;
import lcdgate.core.internal.writer.WriterLease;
import lcdgate.core.internal.writer.WrittenFrame;
import lcdgate.spi.Wiring;
import lcdgate.spi.port.Board;
import lcdgate.spi.port.EmulatedBoard;
import org.jspecify.annotations.Nullable;

/**
 * Where a display's users and its writer meet. One lock guards it, and is never held across the bus
 * or a listener.
 */
public final class ManagedDisplay implements KeyRouter.Owner, WriterLease.Owner {

  private final String id;
  private final Scheduler scheduler;
  private final StatusTracker status;
  private final Receipts receipts;
  private final ScreenStack stack;
  private final KeyRouter keys;
  private final SavedModes savedModes;
  private final ConfiguredGlass configured;
  private final Scheduler.Running timer;
  private long timerDue = Job.NEVER;
  private @Nullable WriterLease lease;
  private @Nullable EmulatedBoard emulatedBoard;
  private @Nullable WrittenFrame lastWritten;
  private boolean closed;

  ManagedDisplay(String id, Scheduler scheduler, SavedModes savedModes) {
    this.id = id;
    this.scheduler = scheduler;
    this.status = new StatusTracker(id, scheduler);
    this.receipts = new Receipts(scheduler);
    this.stack = new ScreenStack(warning -> status.log(Level.WARNING, warning));
    this.keys = new KeyRouter(this, stack, scheduler);
    this.savedModes = savedModes;
    this.configured = new ConfiguredGlass(savedModes.all());
    this.timer = scheduler.startQuick(this::keepTime);
  }

  public String id() {
    return id;
  }

  Scheduler scheduler() {
    return scheduler;
  }

  StatusTracker status() {
    return status;
  }

  KeyRouter keys() {
    return keys;
  }

  @Override
  public synchronized KeyRouter.Visibility visibility() {
    if (lease == null || !status.isWriting() || !configured.isPowered()) {
      return KeyRouter.Visibility.NOTHING;
    }
    return scene().filter(scene -> configured.isAsleep(scene, scheduler.now())).isPresent()
        ? KeyRouter.Visibility.ASLEEP
        : KeyRouter.Visibility.SHOWING;
  }

  @Override
  public synchronized CompletionStage<Delivery> redraw() {
    changed(true);
    return receipt(new Object(), null);
  }

  synchronized void turnsChanged() {
    keepTimeBy(stack.nextChange());
  }

  synchronized CompletionStage<Delivery> show(
      StackedScreen screen, Content content, boolean raise) {
    if (closed || screen.isClosed()) {
      return receipts.answer(screen, Delivery.DROPPED);
    }
    boolean wasOnTop = screen.equals(stack.top());
    stack.put(screen, content, raise, scheduler.now());
    boolean onTop = screen.equals(stack.top());
    changed(wasOnTop || onTop);
    return onTop ? receipt(screen, screen) : receipts.answer(screen, Delivery.COVERED);
  }

  synchronized CompletionStage<Delivery> clear(StackedScreen screen) {
    stack.removeIf(screen::equals, scheduler.now());
    changed(true);
    return receipt(screen, null);
  }

  synchronized void dropClosedScreens() {
    if (stack.removeIf(StackedScreen::isClosed, scheduler.now())) {
      changed(true);
    }
  }

  synchronized void removeAllScreens() {
    stack.removeAll(scheduler.now());
  }

  synchronized Optional<Content> content(StackedScreen screen) {
    return stack.content(screen);
  }

  synchronized List<ScreenInfo> screens() {
    return stack.list(scheduler.now());
  }

  synchronized CompletionStage<Delivery> set(String mode, String value) {
    configured.set(mode, value);
    stack.touch(scheduler.now());
    changed(true);
    return receipt(mode.strip().toLowerCase(Locale.ROOT), null);
  }

  /** The disk may be slow, so the display's lock is not held while the file is written. */
  void saveModes() throws IOException {
    synchronized (savedModes) {
      savedModes.write(changedModes());
    }
  }

  private synchronized Map<String, ModeTable.Change> changedModes() {
    return configured.changedModes();
  }

  synchronized List<Mode> modes() {
    return configured.modes();
  }

  synchronized Optional<Hardware> hardware() {
    return configured.hardware();
  }

  public synchronized Optional<EmulatedBoard> emulatedBoard() {
    return Optional.ofNullable(emulatedBoard);
  }

  List<String> problems(Content content) {
    return renderer().map(renderer -> renderer.problems(content)).orElse(List.of());
  }

  Optional<Glass> glass() {
    return emulatedBoard()
        .map(EmulatedBoard::glass)
        .map(this::withText)
        .or(() -> lastWritten().map(WrittenFrame::glass));
  }

  OptionalInt backlightColour() {
    return lastWritten().map(WrittenFrame::colour).orElse(OptionalInt.empty());
  }

  synchronized CompletionStage<String> trace(Duration length) {
    if (lease == null || !status.isWriting()) {
      return CompletableFuture.failedStage(
          new IllegalStateException(id + " is not online, so its pins do not move"));
    }
    Trace trace = new Trace(id, length, scheduler);
    return lease.startTrace(trace)
        ? trace.result()
        : CompletableFuture.failedStage(new IllegalStateException(id + " is already being traced"));
  }

  synchronized WriterLease attach(DisplaySetup setup) {
    if (!configured.attach(setup)) {
      status.log(
          Level.WARNING,
          "the modes that were set do not suit the new configuration, and were dropped");
    }
    stack.wake(scheduler.now());
    lease = new WriterLease(this, status, scheduler, setup.device());
    status.glassChanged();
    return lease;
  }

  /** Whether a writer with this wiring would go on with the glass that is being written now. */
  synchronized boolean isWiredLike(Wiring wiring) {
    return configured.isWiredLike(wiring);
  }

  synchronized void detach(
      Diagnosis.Code code, String reason, Optional<Board> board, boolean farewell) {
    endLease(farewell);
    emulatedBoard =
        board.filter(EmulatedBoard.class::isInstance).map(EmulatedBoard.class::cast).orElse(null);
    status.warn(Writer.WARNINGS, List.of());
    status.warn(Thermometer.WARNINGS, List.of());
    enter(code, reason);
  }

  synchronized void close() {
    closed = true;
    endLease(true);
    emulatedBoard = null;
    receipts.settleAll(Delivery.DROPPED);
    keys.close();
    timer.stop();
  }

  private void endLease(boolean farewell) {
    if (lease != null) {
      lease.end(farewell ? configured.farewell() : Optional.empty());
    }
    lease = null;
    configured.detach();
  }

  @Override
  public synchronized Optional<Scene> takeScene() {
    receipts.taken(stack.top());
    return scene();
  }

  @Override
  public synchronized void written(WrittenFrame frame, boolean changed) {
    lastWritten = frame;
    enter(Diagnosis.Code.OK, "");
    receipts.written();
    if (changed) {
      status.glassChanged();
    }
  }

  @Override
  public synchronized void checked() {
    enter(Diagnosis.Code.OK, "");
    // An emulated glass also changes when a fault is mended.
    if (emulatedBoard != null) {
      status.glassChanged();
    }
  }

  @Override
  public void press(Key key, Duration heldFor, boolean repeat) {
    keys.press(key, heldFor, repeat);
  }

  @Override
  public synchronized void failed(Diagnosis.Code code, String reason) {
    status.countError();
    enter(code, reason);
  }

  @Override
  public synchronized void temperature(OptionalInt celsius) {
    if (lease != null && !celsius.equals(configured.values().celsius())) {
      configured.temperature(celsius);
      lease.wake();
    }
  }

  @Override
  public synchronized void writerLeft(@Nullable WrittenFrame farewell) {
    if (lease != null) {
      // That writer hung for so long that its successor has started, and may have written over it.
      lease.disturb();
    } else if (farewell != null) {
      lastWritten = farewell;
      status.glassChanged();
    }
  }

  private Optional<Scene> scene() {
    return configured.renderer().map(renderer -> stack.scene(configured.values(), renderer));
  }

  private synchronized Optional<Renderer> renderer() {
    return configured.renderer();
  }

  private synchronized Optional<WrittenFrame> lastWritten() {
    return Optional.ofNullable(lastWritten);
  }

  private Glass withText(Glass seen) {
    List<String> text =
        lastWritten()
            .filter(written -> written.explains(seen))
            .map(WrittenFrame::text)
            .or(() -> Optional.of(seen.text()).filter(rows -> !rows.isEmpty()))
            .or(() -> renderer().map(renderer -> renderer.read(seen.dots())))
            .orElse(List.of());
    return new Glass(seen.dots(), seen.blinkDots(), text, seen.backlight(), true);
  }

  private CompletionStage<Delivery> receipt(Object subject, @Nullable StackedScreen mustShow) {
    if (closed || !status.isWriting()) {
      return receipts.answer(subject, closed ? Delivery.DROPPED : Delivery.KEPT);
    }
    return receipts.add(subject, mustShow);
  }

  private void enter(Diagnosis.Code code, String reason) {
    status.enter(code, reason);
    if (!status.isWriting()) {
      receipts.settleAll(Delivery.KEPT);
    }
  }

  private void changed(boolean visibly) {
    if (visibly && lease != null) {
      lease.wake();
    }
    status.glassChanged();
    keepTimeBy(stack.nextChange());
  }

  private void keepTimeBy(long due) {
    if (due < timerDue) {
      timerDue = due;
      timer.wake();
    }
  }

  /** Turns and ttls do not run on the writer, because the writer may hang. */
  private synchronized long keepTime() {
    long now = scheduler.now();
    if (stack.advance(now)) {
      changed(true);
    }
    timerDue = stack.nextChange();
    return timerDue;
  }
}
