package lcdgate.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import lcdgate.api.Delivery;
import lcdgate.api.Display;
import lcdgate.api.Emulation;
import lcdgate.api.Geometry;
import lcdgate.api.Mode;
import lcdgate.api.Screen;
import lcdgate.api.Status;
import lcdgate.api.content.Content;
import lcdgate.driver.hd44780.internal.Hd44780Provider;
import lcdgate.spi.Bus;
import lcdgate.spi.Controller;
import lcdgate.spi.Driver;
import lcdgate.spi.Link;
import lcdgate.spi.Modes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Recovery through real drivers and transports. Core has the tests that need neither. */
class StatusTest {
  @RegisterExtension final TestGateway gateway = TestGateway.inVirtualTime();

  private Display front(String... more) {
    return gateway.display(
        "front", "module = JHD824B", "transport = pcf8574", String.join("\n", more));
  }

  @Test
  void aReplugBetweenTwoChecksIsMendedInTime() {
    Display display = front("refresh = 1h");
    display.open("main").show(Content.text("still here"));
    gateway.advance(Duration.ofSeconds(1));
    display.emulation().orElseThrow().inject(Emulation.Fault.UNPLUG);
    display.emulation().orElseThrow().inject(Emulation.Fault.REPLUG);
    gateway.assertThat(display).showsRows().within(Duration.ofMillis(1500)).showsRows("still here");
    assertThat(display.status().counters().recoveries()).isEqualTo(1);
  }

  @Test
  void withRefreshOffAnIdleDisplaySendsNothing() {
    Display display = front("refresh = off");
    Status.Counters before = display.status().counters();
    gateway.advance(Duration.ofMinutes(5));
    assertThat(display.status().counters()).isEqualTo(before);
  }

  @Test
  void aDriverThatThrowsIsAReasonAndItsSuccessorTakesOver() {
    Display display = front();
    display.open("main").show(Content.text("kept"));
    gateway.withDriver(
        "AIP31066", settings -> new BrokenOnOpening(new Hd44780Provider().configure(settings)));
    gateway.assertThat(display).is(Status.State.OFFLINE);
    assertThat(display.status().reason()).contains("a bug");
    gateway.withDriver("AIP31066", new Hd44780Provider());
    gateway.assertThat(display).is(Status.State.ONLINE).showsRows("kept");
  }

  @Test
  void aHungBusShowsInTheStatusAndHoldsUpNobodyElse() {
    try (TestGateway real = TestGateway.inRealTime()) {
      Display hung = real.display("hung", "module = JHB0802A", "transport = pcf8574");
      Display other = real.display("other", "module = JHB0802A", "transport = pcf8574");
      hung.emulation().orElseThrow().inject(Emulation.Fault.HANG);
      CompletionStage<Delivery> stuck = hung.open("main").show(Content.text("late"));
      other.open("main").show(Content.text("fine"));
      real.assertThat(other).showsRows("fine");
      assertThat(stuck.toCompletableFuture().join()).isEqualTo(Delivery.KEPT);
      assertThat(hung.status().reason()).contains("hangs");
      hung.emulation().orElseThrow().inject(Emulation.Fault.RELEASE);
      real.assertThat(hung).showsRows("late").is(Status.State.ONLINE);
    }
  }

  @Test
  void blockedListenersAndCallbacksDoNotHoldUpTheWriter() {
    CompletableFuture<String> never = new CompletableFuture<>();
    try (TestGateway real = TestGateway.inRealTime()) {
      Display display = real.display("front", "module = JHB0802A", "transport = pcf8574");
      display.listen(status -> never.join());
      Screen screen = display.open("main", "me", event -> never.join());
      display.emulation().orElseThrow().inject(Emulation.Fault.HANG);
      screen.show(Content.text("first")).thenRun(never::join);
      display.emulation().orElseThrow().inject(Emulation.Fault.RELEASE);
      real.assertThat(display).showsRows("first");
      display.emulation().orElseThrow().inject(Emulation.Fault.CUT_TRANSFER);
      screen.show(Content.text("second"));
      real.assertThat(display).showsRows("second");
    } finally {
      never.complete("over");
    }
  }

  private record BrokenOnOpening(Controller sound) implements Controller {
    @Override
    public Bus bus() {
      return sound.bus();
    }

    @Override
    public List<Mode> modes() {
      return sound.modes();
    }

    @Override
    public Geometry geometry(Modes modes) {
      return sound.geometry(modes);
    }

    @Override
    public Driver open(Link link) {
      throw new IllegalStateException("a bug");
    }
  }
}
