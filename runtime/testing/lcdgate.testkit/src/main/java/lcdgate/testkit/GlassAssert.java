package lcdgate.testkit;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lcdgate.api.Display;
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
  private final TestGateway gateway;
  private final Display display;
  private final Duration patience;

  GlassAssert(TestGateway gateway, Display display, Duration patience) {
    this.gateway = gateway;
    this.display = display;
    this.patience = patience;
  }

  /** Allows the following assertions this long each. */
  public GlassAssert within(Duration time) {
    return new GlassAssert(gateway, display, time);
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
    gateway.await(() -> dots.equals(glass().dots()), patience);
    Bitmap seen = glass().dots();
    return dots.equals(seen) ? this : equal(dots.toString(), seen::toString);
  }

  /** The display is in this state. */
  public GlassAssert is(Status.State state) {
    return equal(state.toString(), () -> display.status().state().toString());
  }

  /** The chips have seen no breach of their datasheets. */
  public GlassAssert hasNoBreach() {
    gateway.advance(Duration.ZERO);
    Assertions.assertThat(gateway.board(display).emulation().breaches())
        .as("breaches on %s", display.id())
        .isEmpty();
    return this;
  }

  private GlassAssert equal(String wanted, Supplier<String> seen) {
    AtomicReference<String> last = new AtomicReference<>("");
    gateway.await(() -> wanted.equals(last.updateAndGet(old -> seen.get())), patience);
    if (!wanted.equals(last.get())) {
      Status status = display.status();
      throw new AssertionFailedError(
          display.id()
              + " ("
              + (status.state() + " " + status.reason()).strip()
              + ") has\n"
              + last.get()
              + "\nand not\n"
              + wanted,
          wanted,
          last.get());
    }
    return this;
  }

  private String text(UnaryOperator<String> row) {
    return glass().text().stream().map(row).collect(Collectors.joining("\n"));
  }

  private Glass glass() {
    return display
        .glass()
        .orElseThrow(
            () ->
                new AssertionFailedError(
                    display.id() + " has no glass: " + display.status().reason()));
  }
}
