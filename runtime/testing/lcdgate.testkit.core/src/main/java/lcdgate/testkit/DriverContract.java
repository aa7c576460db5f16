package lcdgate.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcdgate.api.Display;
import lcdgate.api.Emulation;
import lcdgate.api.Geometry;
import lcdgate.api.Screen;
import lcdgate.api.Status;
import lcdgate.api.content.Content;
import lcdgate.api.content.Widget;
import lcdgate.api.graphics.Bitmap;
import lcdgate.api.graphics.Picture;
import lcdgate.spi.Modes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * What every driver must do. Extend it in a test, once for each wiring, and add the driver and a
 * display in {@link #display}. It runs on the test's thread in virtual time, with seeded random
 * frames.
 */
public abstract class DriverContract {
  private static final Duration MENDING_TIME = Duration.ofMillis(6500);
  private static final Duration RETURN_TIME = Duration.ofMillis(1500);
  private static final String CHARACTERS =
      "ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz23456789    ";

  @RegisterExtension final TestGateway gateway = TestGateway.inVirtualTime();

  private final Random random = new Random(1);

  /** Adds the driver under test, and returns a display that uses it, with the default refresh. */
  protected abstract Display display(TestGateway gateway);

  @Test
  void showsEveryFrameWithinTheDatasheet() {
    Display display = display(gateway);
    Screen screen = display.open("contract");
    for (int i = 0; i < 25; i++) {
      showRandomFrame(display, screen).accept(gateway.assertThat(display));
      gateway.advance(Duration.ofMillis(random.nextInt(1000)));
    }
    gateway.assertThat(display).is(Status.State.ONLINE).hasNoBreach();
  }

  @Test
  void sendsNothingForNoChange() {
    Display display = display(gateway);
    Screen screen = display.open("contract");
    showRandomFrame(display, screen).accept(gateway.assertThat(display));
    long before = display.status().counters().bytes();
    screen.show(screen.content().orElseThrow());
    gateway.advance(Duration.ZERO);
    assertThat(display.status().counters().bytes()).isEqualTo(before);
  }

  @Test
  void blanksWithPowerOffAndKeepsTheFrame() {
    Display display = display(gateway);
    Consumer<GlassAssert> frame = showRandomFrame(display, display.open("contract"));
    display.set(Modes.POWER, "off");
    gateway.advance(MENDING_TIME);
    assertThat(display.glass().orElseThrow().dots().toString()).doesNotContain("#");
    display.set(Modes.POWER, "on");
    frame.accept(gateway.assertThat(display).within(RETURN_TIME).hasNoBreach());
  }

  @Test
  void mendsEverySilentFault() {
    Display display = display(gateway);
    Screen screen = display.open("contract");
    Emulation emulation = display.emulation().orElseThrow();
    for (Emulation.Fault fault :
        EnumSet.range(Emulation.Fault.BROWN_OUT, Emulation.Fault.CUT_TRANSFER)) {
      if (emulation.faults().contains(fault)) {
        emulation.inject(fault);
        Consumer<GlassAssert> frame = showRandomFrame(display, screen);
        gateway.advance(MENDING_TIME);
        frame.accept(gateway.assertThat(display));
      }
    }
  }

  @Test
  void showsWhatWasWrittenWhileTheDeviceWasGone() {
    Display display = display(gateway);
    Emulation emulation = display.emulation().orElseThrow();
    emulation.inject(Emulation.Fault.REMOVE_DEVICE);
    Consumer<GlassAssert> frame = showRandomFrame(display, display.open("contract"));
    gateway.assertThat(display).within(RETURN_TIME).is(Status.State.OFFLINE);
    emulation.inject(Emulation.Fault.BROWN_OUT);
    emulation.inject(Emulation.Fault.RESTORE_DEVICE);
    frame.accept(gateway.assertThat(display).within(RETURN_TIME));
    gateway.assertThat(display).is(Status.State.ONLINE);
  }

  /** Returns the assertion that the frame is on the glass. */
  private Consumer<GlassAssert> showRandomFrame(Display display, Screen screen) {
    Geometry glass =
        display
            .hardware()
            .orElseThrow(() -> new AssertionError(display.status().reason()))
            .geometry();
    if (glass.kind() == Geometry.Kind.CHARACTERS) {
      List<String> rows =
          Stream.generate(
                  () ->
                      random
                          .ints(glass.columns(), 0, CHARACTERS.length())
                          .mapToObj(i -> CHARACTERS.substring(i, i + 1))
                          .collect(Collectors.joining()))
              .limit(glass.rows())
              .toList();
      screen.show(Content.text(rows));
      return check -> check.showsRows(rows.toArray(String[]::new));
    }
    Bitmap dots = Bitmap.of(glass.width(), glass.height(), (x, y) -> random.nextBoolean());
    screen.show(
        Content.of(
            glass.kind() == Geometry.Kind.DOTS
                ? new Widget.Image(Picture.of(dots))
                : new Widget.Segments(names(dots))));
    return check -> check.showsDots(dots);
  }

  private static Set<String> names(Bitmap lit) {
    return IntStream.range(0, lit.width())
        .boxed()
        .flatMap(
            x ->
                IntStream.range(0, lit.height())
                    .filter(y -> lit.isLit(x, y))
                    .mapToObj(y -> "S" + x + "." + y))
        .collect(Collectors.toSet());
  }
}
