package lcdgate.support.frontend.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lcdgate.api.Display;
import lcdgate.api.ScreenInfo;
import lcdgate.api.content.Content;
import lcdgate.api.content.Widget;
import lcdgate.api.graphics.Bitmap;
import lcdgate.api.graphics.Picture;
import lcdgate.support.frontend.ScreenBody;
import lcdgate.support.store.WriteTimer;
import lcdgate.testkit.TestGateway;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NoticeboardTest {
  @TempDir Path folder;
  private Clock clock;
  private TestGateway gateway = TestGateway.inVirtualTime();
  private NoticeboardComponent board;
  private Display front;

  private static final class Clock implements WriteTimer {
    private final List<Map.Entry<Long, Runnable>> tasks = new ArrayList<>();
    private long now;
    int writes;

    @Override
    public long nanoTime() {
      return now;
    }

    @Override
    public void schedule(Runnable task, long delayNanos) {
      tasks.add(Map.entry(now + delayNanos, task));
    }

    void advance(Duration time) {
      now += time.toNanos();
      for (var task : tasks.stream().filter(due -> due.getKey() <= now).toList()) {
        tasks.remove(task);
        task.getValue().run();
        writes++;
      }
    }
  }

  /** As after kill -9: nothing is closed, and only the folder stays. */
  @BeforeEach
  void restart() {
    gateway.close();
    gateway = TestGateway.inVirtualTime();
    clock = new Clock();
    board = new NoticeboardComponent(folder, clock);
    front =
        gateway.display(
            "front",
            "module = JHB12232A\ntransport = gpio\npin.rs = 10\npin.e = 8\npin.e2 = 9",
            "pin.data = 0,1,2,3,4,5,6,7");
    board.addDisplay(front);
  }

  @AfterEach
  void close() {
    gateway.close();
  }

  private Optional<String> put(String name, ScreenBody body) {
    var unused = board.put(front, name, "http", body, true);
    var stored = board.stored().toCompletableFuture();
    clock.advance(Duration.ZERO);
    assertThat(stored).isDone();
    return stored.join();
  }

  private static ScreenBody text(String text) {
    return ScreenBody.of(Content.text(text));
  }

  private static ScreenBody kept(String text) {
    return text(text).withTerm("keep", "on");
  }

  private void assertTopRow(String text) {
    gateway.advance(Duration.ZERO);
    assertThat(front.glass().orElseThrow().text().get(0).strip()).isEqualTo(text);
  }

  @Test
  void onlyWhatIsStillKeptReturnsAfterACrash() {
    for (String name : List.of("name", "removed", "replaced")) {
      assertThat(put(name, kept("Tür \"" + name + "\""))).isEmpty();
    }
    board.remove(front, "removed");
    put("replaced", text("41.5"));
    restart();
    assertThat(front.screens()).map(ScreenInfo::name).containsExactly("name");
    assertTopRow("Tür \"name\"");
  }

  @Test
  void aPictureAndTheDeepestBodyReturn() {
    String deep = "{\"keep\": true, \"rows\": " + "[".repeat(15) + "1" + "]".repeat(15) + "}";
    put("deep", ScreenBody.json(deep.getBytes(UTF_8)).withTerm("duration", "0.5ms"));
    Picture large = Picture.of(Bitmap.of(500, 200, (x, y) -> (x / 9 + y / 7) % 3 == 0));
    put("logo", kept("").withContent(Content.of(new Widget.Image(large))));
    gateway.advance(Duration.ZERO);
    Bitmap before = front.glass().orElseThrow().dots();
    restart();
    gateway.assertThat(front).showsDots(before);
    board.remove(front, "logo");
    assertTopRow("1");
  }

  @Test
  void anHourOfUpdatesMakesThirtyWritesAndThenOneAMinute() {
    Optional<String> warning = Optional.empty();
    for (int second = 0; second < 3600; second++) {
      warning = put("count", kept("n " + second));
      clock.advance(Duration.ofSeconds(1));
    }
    assertThat(clock.writes).isBetween(60, 90);
    assertThat(warning).get().asString().contains("within a minute");
    clock.advance(Duration.ofMinutes(1));
    restart();
    assertTopRow("n 3599");
    put("count", kept("n 3599"));
    assertThat(clock.writes).as("writes for the same content").isZero();
  }

  @Test
  void aFailedWriteWarnsKeepsTheOldFileAndIsRepeated() throws IOException {
    put("name", kept("old"));
    byte[] old = Files.readAllBytes(folder.resolve("screens"));
    Path obstacle = Files.createDirectories(folder.resolve("screens.draft/full"));
    assertThat(put("name", kept("new"))).get().asString().contains("not stored yet", "screens");
    assertTopRow("new");
    assertThat(folder.resolve("screens")).hasBinaryContent(old);
    Files.delete(obstacle);
    Files.delete(obstacle.getParent());
    clock.advance(Duration.ofMinutes(1));
    restart();
    assertTopRow("new");
  }

  @Test
  void aDamagedFileIsLeftOut() throws IOException {
    put("name", kept("41"));
    Path file = folder.resolve("screens");
    Files.writeString(file, Files.readString(file).replace("\"41\"", "\"47\""));
    restart();
    assertThat(front.screens()).isEmpty();
    assertThat(folder.resolve("screens.damaged")).exists();
  }

  @Test
  void keptScreensHaveALimit() {
    assertThatIllegalStateException()
        .isThrownBy(
            () -> {
              for (int i = 0; i < 17; i++) {
                put("s" + i, kept("x".repeat(16_000)));
              }
            })
        .withMessageContaining("256 KiB");
    assertThat(front.screens()).hasSize(16);
  }

  @Test
  void aTtlRunsOnWhileTheDisplayIsAway() {
    put("short", text("a").withTerm("ttl", "5s"));
    put("long", text("b").withTerm("ttl", "60s"));
    board.removeDisplay(front);
    clock.advance(Duration.ofSeconds(10));
    gateway.remove("front");
    front = gateway.display("front", "module = JHB0802A", "transport = pcf8574");
    board.addDisplay(front);
    assertThat(front.screens())
        .map(ScreenInfo::remaining)
        .containsExactly(Optional.of(Duration.ofSeconds(50)));
  }

  @Test
  void theKeptScreensOfADeletedDisplayLeaveTheFile() {
    put("name", kept("Cabinet 7"));
    board.removeDisplay(front);
    board.forgetAbsentExcept(Set.of("other"));
    clock.advance(Duration.ZERO);
    restart();
    assertThat(front.screens()).isEmpty();
  }
}
