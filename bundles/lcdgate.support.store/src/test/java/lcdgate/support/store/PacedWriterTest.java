package lcdgate.support.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.concurrent.CompletionStage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PacedWriterTest implements WriteTimer {
  private final PriorityQueue<Map.Entry<Long, Runnable>> tasks =
      new PriorityQueue<>(Comparator.comparing(Map.Entry::getKey));
  @TempDir Path folder;
  private long now = -5;
  private int state;
  private int writes;
  private StoredFile file;
  private PacedWriter writer;

  @BeforeEach
  void open() {
    file = new StoredFile(folder.resolve("count"), 1);
    writer = new PacedWriter(file, this::snapshot, 3, Duration.ofMinutes(1), this);
  }

  @Override
  public long nanoTime() {
    return now;
  }

  @Override
  public void schedule(Runnable task, long delayNanos) {
    tasks.add(Map.entry(now + delayNanos, task));
  }

  private byte[] snapshot() {
    writes++;
    return Integer.toString(state).getBytes(UTF_8);
  }

  private void pass(int seconds) {
    long end = now + Duration.ofSeconds(seconds).toNanos();
    while (!tasks.isEmpty() && tasks.peek().getKey() <= end) {
      now = tasks.peek().getKey();
      tasks.poll().getValue().run();
    }
    now = end;
  }

  private void changeEachSecond(int seconds) {
    for (int i = 0; i < seconds; i++) {
      state++;
      writer.changed();
      pass(1);
    }
  }

  private int stored() {
    return file.read(content -> Integer.parseInt(new String(content, UTF_8))).orElse(0);
  }

  @Test
  void aStreamOfChangesMakesTheBurstAndThenOneWriteAMinute() {
    changeEachSecond(10);
    assertThat(stored()).isEqualTo(3);
    changeEachSecond(590);
    assertThat(writes).isEqualTo(3 + 10);
    assertThat(stored()).isEqualTo(600);
  }

  @Test
  void anUrgentChangeAndAStopDoNotWait() {
    changeEachSecond(10);
    writer.changedUrgently();
    pass(0);
    assertThat(stored()).isEqualTo(10);
    changeEachSecond(1);
    assertThat(stored()).isEqualTo(10);
    writer.close();
    assertThat(stored()).isEqualTo(11);
    changeEachSecond(200);
    assertThat(stored()).isEqualTo(11);
  }

  @Test
  void aWriteThatFailedIsTriedAgain() throws IOException {
    Files.createSymbolicLink(folder.resolve("count.draft"), Path.of("/dev/full"));
    state = 7;
    CompletionStage<Void> result = writer.changed();
    pass(1);
    assertThat(result).isCompletedExceptionally();
    pass(60);
    assertThat(stored()).isEqualTo(7);
  }
}
