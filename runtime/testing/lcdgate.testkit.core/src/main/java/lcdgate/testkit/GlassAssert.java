package lcdgate.testkit;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lcdgate.api.Display;
import lcdgate.api.Emulation;
import lcdgate.api.Glass;
import lcdgate.api.Status;
import lcdgate.api.graphics.Bitmap;
import org.assertj.core.api.Assertions;
import org.opentest4j.AssertionFailedError;

/**
 * Assertions on an emulated glass. Each lets time pass until it holds, and else fails with both
 * pictures. For the test's own thread; in real time, each blocks while it waits.
 */
public final class GlassAssert {
  private static final String NONE = "no glass";

  private final String id;
  private final Supplier<Optional<Display>> display;
  private final Waiter waiter;
  private final Duration patience;

  /** Lets time pass until a condition holds, or the patience is used up. */
  @FunctionalInterface
  interface Waiter {
    void await(BooleanSupplier holds, Duration patience);
  }

  /** The display is looked up each time, because an update of a bundle replaces the service. */
  GlassAssert(String id, Supplier<Optional<Display>> display, Waiter waiter, Duration patience) {
    this.id = id;
    this.display = display;
    this.waiter = waiter;
    this.patience = patience;
  }

  /** Allows the following assertions this long each. */
  public GlassAssert within(Duration time) {
    return new GlassAssert(id, display, waiter, time);
  }

  /** The glass reads like this picture, which has a line a row, each between two bars. */
  public GlassAssert shows(String picture) {
    return equal(
        picture.strip().lines().map(String::strip).collect(Collectors.joining("\n")),
        () -> text(row -> "|" + row + "|"));
  }

  /**
   * The glass reads these rows. Spaces at a row's end and empty rows at the bottom do not count.
   */
  public GlassAssert showsRows(String... rows) {
    return equal(
        Stream.of(rows)
            .map(String::stripTrailing)
            .collect(Collectors.joining("\n"))
            .stripTrailing(),
        () -> text(String::stripTrailing).stripTrailing());
  }

  /** Exactly these dots are lit. */
  public GlassAssert showsDots(Bitmap dots) {
    BooleanSupplier lit = () -> glass().map(Glass::dots).equals(Optional.of(dots));
    waiter.await(lit, patience);
    // Comparing as text is slow, so it is left for the message.
    return lit.getAsBoolean()
        ? this
        : within(Duration.ZERO)
            .equal(dots.toString(), () -> glass().map(seen -> seen.dots().toString()).orElse(NONE));
  }

  /** The display is in this state. */
  public GlassAssert is(Status.State state) {
    return equal(
        state.toString(), () -> status().map(now -> now.state().toString()).orElse("no state"));
  }

  /** The chips have seen no breach of their datasheets. */
  public GlassAssert hasNoBreach() {
    waiter.await(() -> true, Duration.ZERO);
    Emulation emulation =
        display
            .get()
            .flatMap(Display::emulation)
            .orElseThrow(() -> new IllegalStateException(describe() + " is not emulated"));
    Assertions.assertThat(emulation.breaches()).as("breaches on %s", id).isEmpty();
    return this;
  }

  private GlassAssert equal(String wanted, Supplier<String> seen) {
    AtomicReference<String> last = new AtomicReference<>("");
    waiter.await(() -> wanted.equals(last.updateAndGet(old -> seen.get())), patience);
    if (!wanted.equals(last.get())) {
      throw new AssertionFailedError(
          describe() + " has\n" + last.get() + "\nand not\n" + wanted, wanted, last.get());
    }
    return this;
  }

  private String describe() {
    return id
        + " ("
        + status().map(now -> (now.state() + " " + now.reason()).strip()).orElse("no such display")
        + ")";
  }

  private String text(UnaryOperator<String> row) {
    return glass()
        .map(seen -> seen.text().stream().map(row).collect(Collectors.joining("\n")))
        .orElse(NONE);
  }

  private Optional<Glass> glass() {
    return display.get().flatMap(Display::glass);
  }

  private Optional<Status> status() {
    return display.get().map(Display::status);
  }
}
