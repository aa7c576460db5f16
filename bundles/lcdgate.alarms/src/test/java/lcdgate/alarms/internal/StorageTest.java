package lcdgate.alarms.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import lcdgate.api.alarm.Alarm;
import lcdgate.api.alarm.AlarmEvent;
import org.junit.jupiter.api.Test;

class StorageTest extends WithAlarms {
  @Test
  void everyStateAndTheHistoryOutliveACrashWithNoValuesAndAnUpdate() {
    List.of("acked", "active", "gone", "normal", "shelved").forEach(this::alarm);
    site.push("gone", "1", "0").push("active", "1").push("acked", "1");
    site.alarms.acknowledge("acked", "test");
    site.alarms.shelve("shelved", Duration.ofMinutes(10), "test");
    List<Alarm> before = site.pass(0).alarms.list();
    List<AlarmEvent> history = site.alarms.history();

    site.crashAndStart();
    assertThat(site.alarms.list()).isEqualTo(before);
    site.stopAndStart();
    assertThat(site.alarms.list()).isEqualTo(before);
    assertThat(site.alarms.history()).isEqualTo(history);
    assertThat(site.pass(600_000).state("shelved")).isEqualTo("normal");
  }

  @Test
  void aClockThatWasSetBackOverACrashEndsAShelving() {
    alarm("a");
    site.alarms.shelve("a", Duration.ofHours(1), "test");
    site.pass(0).wallAtStart = site.wallAtStart.minus(Duration.ofDays(9000));
    site.crashAndStart();

    assertThat(site.push("a", "1").state("a")).isEqualTo("unacknowledged");
  }

  @Test
  void aNewAlarmShowsOnceItIsStoredOrTheDiskHasHadItsTime() {
    site.display("8x2");
    alarm("a");
    site.diskHangs = true;

    assertThat(site.push("a", "1").rows()).containsExactly("", "");
    assertThat(site.pass(1000).rows()).startsWith("a");
  }

  @Test
  void aDamagedFileIsLeftOut() throws IOException {
    alarm("a");
    site.push("a", "1");
    Files.writeString(folder.resolve("alarms"), "lcdgate 1 00000000\nrubbish");
    site.crashAndStart();

    assertThat(site.state("a")).isEqualTo("normal");
    assertThat(site.push("a", "1").state("a")).isEqualTo("unacknowledged");
  }

  @Test
  void anHourOfChatterThatAProgramAcknowledgesMakesFewLinesAndFewWrites() {
    alarm("loose");
    alarm("fire");
    for (int second = 0; second < 3600; second++) {
      site.push("loose", "1", "0").alarms.acknowledge("loose", "robot");
      site.pass(1000);
    }
    assertThat(site.writes).isLessThan(30);
    assertThat(site.alarms.history()).hasSize(9);
    assertThat(site.alarms.history().stream().mapToLong(AlarmEvent::count).sum())
        .isEqualTo(3 * 3600);

    site.push("loose", "1").push("fire", "1").crashAndStart();
    assertThat(site.alarms.list()).allMatch(alarm -> alarm.state().awaitsAcknowledgement());
  }

  @Test
  void aBusyAlarmDoesNotCrowdAnotherOutOfTheHistory() {
    alarm("fire");
    alarm("door");
    site.push("fire", "1");
    for (int i = 0; i < 150; i++) {
      site.push("door", "1", "0").pass(61_000);
    }

    assertThat(site.alarms.history()).hasSize(AlarmHistory.MAX_EVENTS);
    assertThat(site.alarms.history()).last().extracting(AlarmEvent::alarm).isEqualTo("fire");
  }

  @Test
  void noRandomRunLosesAnAlarmThatNobodyAcknowledged() {
    Random random = new Random(182);
    List<String> names = List.of("a", "b", "c");
    names.forEach(this::alarm);
    boolean[] owed = new boolean[names.size()];
    boolean[] on = new boolean[names.size()];
    for (int step = 0; step < 1500; step++) {
      int i = random.nextInt(names.size());
      switch (random.nextInt(8)) {
        case 0, 1, 2 -> {
          on[i] = !on[i];
          owed[i] |= on[i];
          site.push(names.get(i), on[i] ? "1" : "0");
        }
        case 3, 4 -> {
          owed[i] = false;
          site.alarms.acknowledge(names.get(i), "test");
        }
        case 5 -> site.pass(random.nextInt(90_000));
        case 6 -> site.crashAndStart();
        default -> site.stopAndStart();
      }
      for (int j = 0; j < owed.length; j++) {
        assertThat(!owed[j] || site.state(names.get(j)).endsWith("unacknowledged"))
            .as("step %d", step)
            .isTrue();
      }
    }
  }
}
