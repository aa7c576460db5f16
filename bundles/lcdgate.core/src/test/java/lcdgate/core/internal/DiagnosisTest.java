package lcdgate.core.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import lcdgate.api.Delivery;
import lcdgate.api.Diagnosis;
import lcdgate.api.Display;
import lcdgate.api.Key;
import lcdgate.api.Screen;
import lcdgate.api.Status;
import lcdgate.api.content.Content;
import lcdgate.core.internal.schedule.ThreadScheduler;
import lcdgate.spi.port.PortException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnosisTest {
  private final TestDisplay front = new TestDisplay();

  @ParameterizedTest
  @CsvSource({
    "NO_DEVICE, no-device",
    "NO_PERMISSION, no-permission",
    "BUSY, busy",
    "NO_ANSWER, no-answer",
    "TIMED_OUT, no-answer",
    "OTHER, bus-error"
  })
  void aFaultHasACodeAndIsToldOnceHoweverOftenItIsRetried(PortException.Kind kind, String code) {
    Display display = front.configure();
    List<Status> heard = new ArrayList<>();
    display.listen(
        status -> {
          throw new IllegalStateException("a careless listener");
        });
    display.listen(heard::add);
    front.module.fault = new PortException(kind, "it broke");
    front.after(20);
    assertThat(display.diagnosis().code()).hasToString(code);
    display.open("main").show(Content.text("kept"));
    front.module.fault = null;

    assertThat(front.after(1).rows()).containsExactly("kept");
    assertThat(display.diagnosis().code()).isEqualTo(Diagnosis.Code.OK);
    assertThat(heard).extracting(Status::reason).containsExactly("it broke. Retrying.", "");
    assertThat(display.status().counters().recoveries()).isEqualTo(1);
  }

  @Test
  void whatIsNotTheBusesFaultHasACodeToo() {
    Display display = front.configure();
    front.hosted.remark("the last good one stays");
    assertThat(display.diagnosis().code()).isEqualTo(Diagnosis.Code.EDIT_REFUSED);
    front.module.duringWrite =
        () -> {
          throw new IllegalStateException("a bug");
        };
    display.open("main").show(Content.text("news"));
    front.after(0);
    assertThat(display.diagnosis().code()).isEqualTo(Diagnosis.Code.BUNDLE_FAILED);
    front.hosted.suspend(Status.State.WAITING, "no driver", Optional.empty());
    assertThat(display.diagnosis().code()).isEqualTo(Diagnosis.Code.BUNDLE_MISSING);
    front.hosted.suspend(Status.State.INVALID, "a typo", Optional.empty());
    assertThat(display.diagnosis().code()).isEqualTo(Diagnosis.Code.INVALID_CONFIGURATION);
    assertThat(display.diagnosis().status().state()).isEqualTo(Status.State.INVALID);
  }

  @Test
  void withRefreshOffAnUnpluggedAdapterIsClosedWithoutBusTraffic() {
    Display display = front.configure("refresh = off");
    long traffic = front.module.traffic;
    front.after(300).fault = new PortException(PortException.Kind.NO_DEVICE, "unplugged");

    assertThat(front.after(2).open).isFalse();
    assertThat(front.module.traffic).isEqualTo(traffic);
    assertThat(display.diagnosis().code()).isEqualTo(Diagnosis.Code.NO_DEVICE);
  }

  /** Stands for a class that takes long to load. */
  private static final class SlowClass {
    static {
      LOADED.join();
    }

    static void use() {}
  }

  private static final CompletableFuture<Void> LOADED = new CompletableFuture<>();

  @Test
  void aCallThatWaitsIsHangingButAClassThatLoadsIsNot() {
    CompletableFuture<Void> answered = new CompletableFuture<>();
    CompletableFuture<Void> loading = new CompletableFuture<>();
    try (ThreadScheduler threads = new ThreadScheduler()) {
      TestDisplay slow = new TestDisplay(threads, Optional.empty());
      slow.module.duringWrite =
          () -> {
            loading.complete(null);
            SlowClass.use();
          };
      slow.configure();
      loading.join();
      TestDisplay hung = new TestDisplay(threads, Optional.empty());
      hung.module.duringWrite = answered::join;

      Screen stuck = hung.configure().open("main");
      assertThat(stuck.show(Content.text("late")).toCompletableFuture().join())
          .isEqualTo(Delivery.KEPT);
      assertThat(hung.display.diagnosis().code()).isEqualTo(Diagnosis.Code.HANGING);
      assertThat(slow.display.diagnosis().code()).isEqualTo(Diagnosis.Code.STARTING);
      LOADED.complete(null);
      answered.complete(null);
      slow.core.close();
      hung.core.close();
    }
  }

  @Test
  void aBlockedListenerHoldsUpNeitherTheWriterNorLaterKeys() {
    CompletableFuture<Void> never = new CompletableFuture<>();
    try (ThreadScheduler threads = new ThreadScheduler()) {
      TestDisplay real = new TestDisplay(threads, Optional.empty());
      Display display = real.configure();
      display.listen(status -> never.join());
      display.onUnusedKey(event -> never.join());
      display
          .open("a", "me", event -> never.join())
          .show(Content.text("a").withDuration(Duration.ofHours(1)));
      display.open("b").show(Content.text("b").withDuration(Duration.ofHours(1)));
      display.press(Key.ENTER);

      assertThat(display.press(Key.DOWN).toCompletableFuture().join()).isEqualTo(Delivery.ON_GLASS);
      real.shows("a");
      real.core.close();
    } finally {
      never.complete(null);
    }
  }

  @Test
  void aPingIsAnsweredOnlyWhenTheTimerRuns() {
    CompletionStage<Void> answer = front.core.ping();
    assertThat(answer).isNotDone();
    front.after(0);
    assertThat(answer).isCompleted();
  }
}
