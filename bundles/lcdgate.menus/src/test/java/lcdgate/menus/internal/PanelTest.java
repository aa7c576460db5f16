package lcdgate.menus.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import lcdgate.api.Key;
import lcdgate.api.alarm.Alarm;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.AnnotatedElementContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.io.TempDirFactory;

/**
 * Random presses, readings, crashes and bundle swaps, judged by what the glass showed. An alarm
 * waits until enter is pressed on it. A write follows only an enter on an edit that no alarm has
 * covered, and is of the value that the glass showed.
 */
class PanelTest {
  private static final int STEPS = 60;
  private static final List<String> ALARMS = List.of("leak", "heat");
  private static final String[] KEYS =
      "enter enter enter enter enter up up down down back left right".split(" ", -1);
  private static final String MENU =
      """
      timeout = 20s
      item.1 = Level
      item.1.value = {v:level|scale=0.1|decimals=1}
      item.1.range = 0..5
      item.1.step = 0.5
      item.2 = Reset
      item.2.to = {v:reset}
      item.2.send = 1
      item.3 = Service
      item.3.pin = 0
      item.3.1 = Mode
      item.3.1.value = {v:mode|map=0:Hand,1:Auto}
      """;

  /** In memory where there is such a folder, since each alarm syncs a file. */
  static final class FastFolder implements TempDirFactory {
    @Override
    public Path createTempDirectory(AnnotatedElementContext element, ExtensionContext context)
        throws IOException {
      Path memory = Path.of("/dev/shm");
      return Files.isWritable(memory)
          ? Files.createTempDirectory(memory, "lcdgate")
          : Files.createTempDirectory("lcdgate");
    }
  }

  @AutoClose private final LogLines log = new LogLines();
  @AutoClose private Cabinet cabinet;
  private final Map<String, Integer> counts = new TreeMap<>();

  @Test
  void noAlarmIsLostAndNothingIsWrittenUnconfirmed(@TempDir(factory = FastFolder.class) Path folder)
      throws IOException {
    cabinet = new Cabinet(folder, Cabinet.characters("16x2"));
    long first = Long.getLong("panel.seed", 0);
    int cases = Integer.getInteger("panel.cases", 300);
    for (long seed = first; seed < first + cases; seed++) {
      cabinet.reset();
      log.lines.clear();
      List<String> story = new ArrayList<>();
      try {
        new Case(new Random(seed * 0x9E3779B97F4A7C15L), story).run();
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("seed " + seed + ", after\n" + String.join("\n", story), e);
      }
    }
    System.out.println(cases + " cases from seed " + first + " hold: " + counts);
    if (cases >= 100) {
      assertThat(counts).containsKeys("writes", "acknowledgements", "edits interrupted", "crashes");
    }
  }

  private final class Case {
    private final Random random;
    private final List<String> story;
    private final Set<String> caused = new HashSet<>();
    private final Set<String> owed = new HashSet<>();

    private List<String> rows;

    /** Whether the edit that the glass shows was opened by a key, with no alarm since. */
    private boolean editIsUnbroken;

    Case(Random random, List<String> story) {
      this.random = random;
      this.story = story;
    }

    void run() {
      cabinet.set("level", "20").set("mode", "0").menu("main", MENU);
      ALARMS.forEach(name -> cabinet.alarm(name, "when = {v:" + name + "} = 1\nrow.1 = " + name));
      rows = cabinet.rows();
      for (int i = 0; i < STEPS; i++) {
        List<String> expectedWrites = step();
        rows = cabinet.pass(0).rows();
        story.add("    " + rows);
        assertThat(cabinet.plant.writes).isEqualTo(expectedWrites);
        cabinet.plant.writes.clear();
        assertThat(waiting()).containsAll(owed);
        assertThat(alarmOnGlass().isPresent()).isEqualTo(!waiting().isEmpty());
        assertThat(log.lines).noneMatch(line -> line.contains("unexpected"));
        if (alarmOnGlass().isPresent() && editIsUnbroken) {
          count("edits interrupted");
        }
        editIsUnbroken &= isEditOnGlass();
      }
    }

    /** Does one thing, and returns what that must write. */
    private List<String> step() {
      int dice = random.nextInt(100);
      if (dice < 62) {
        return press(Key.named(KEYS[random.nextInt(KEYS.length)]), random.nextInt(20) == 0);
      } else if (dice < 84) {
        int millis = random.nextInt(25) == 0 ? 21_000 : random.nextInt(1500);
        story.add("wait " + millis);
        cabinet.pass(millis);
      } else if (dice < 91) {
        String alarm = ALARMS.get(random.nextInt(ALARMS.size()));
        for (int readings = 1 + random.nextInt(2); readings > 0; readings--) {
          read(alarm, new String[] {"0", "0", "1", "1", null}[random.nextInt(5)]);
        }
      } else if (dice < 94) {
        read("level", random.nextInt(4) == 0 ? null : "" + random.nextInt(70));
      } else if (dice < 95) {
        cabinet.plant.refusal = cabinet.plant.refusal == null ? "no answer" : null;
      } else {
        disturb();
      }
      return List.of();
    }

    private void read(String name, String value) {
      story.add(name + " = " + value);
      cabinet.plant.set(name, value);
      if (ALARMS.contains(name) && "1".equals(value) && caused.add(name)) {
        owed.add(name);
      } else if ("0".equals(value)) {
        caused.remove(name);
      }
    }

    private void disturb() {
      List<Map.Entry<String, Runnable>> all =
          List.of(
              Map.entry("crashes", cabinet::crash),
              Map.entry("crashes", cabinet::crash),
              Map.entry("swaps of alarms", cabinet::swapAlarms),
              Map.entry("swaps of core", cabinet::swapCore),
              Map.entry("swaps of menus", cabinet::swapMenus),
              Map.entry("swaps of the menu engine", cabinet::swapMenuEngine),
              Map.entry("swaps of values", cabinet::swapValues));
      Map.Entry<String, Runnable> chosen = all.get(random.nextInt(all.size()));
      story.add("one of the " + chosen.getKey());
      count(chosen.getKey());
      chosen.getValue().run();
    }

    private List<String> press(Key key, boolean repeat) {
      story.add(key + (repeat ? ", held" : ""));
      boolean isEnter = key == Key.ENTER && !repeat;
      Optional<String> alarm = alarmOnGlass();
      Optional<String> offered = offeredWrite();
      boolean wasEdit = isEditOnGlass();
      Optional<String> write = offered.filter(unused -> isEnter && editIsUnbroken);
      cabinet.press(key, repeat);
      rows = cabinet.rows();
      editIsUnbroken = isEditOnGlass() && (wasEdit ? editIsUnbroken : alarm.isEmpty());
      if (isEnter && alarm.isPresent() && !waiting().contains(alarm.get())) {
        owed.remove(alarm.get());
        count("acknowledgements");
      }
      write.ifPresent(unused -> count("writes"));
      return write.stream().toList();
    }

    private List<String> waiting() {
      return cabinet.alarms.list().stream()
          .filter(alarm -> alarm.state().awaitsAcknowledgement())
          .map(Alarm::name)
          .toList();
    }

    private Optional<String> alarmOnGlass() {
      return Optional.of(rows.get(0))
          .filter(row -> ALARMS.contains(row) && !rows.get(1).startsWith("ACK"));
    }

    private boolean isEditOnGlass() {
      return rows.get(1).matches("(\\[|Sure\\?).*");
    }

    /** What the glass offers to write, if that is within the item's range. */
    private Optional<String> offeredWrite() {
      if (!isEditOnGlass()) {
        return Optional.empty();
      }
      String value = rows.get(1).replaceFirst("\\[(.*)].*", "$1");
      return switch (rows.get(0)) {
        case "Reset" -> Optional.of("reset=1");
        case "Mode" -> Optional.of(value.equals("Hand") ? "mode=0" : "mode=1");
        case "Level" ->
            Optional.of(value)
                .filter(text -> !text.equals("--") && Double.parseDouble(text) <= 5)
                .map(text -> "level=" + new BigDecimal(text).movePointRight(1));
        default -> Optional.empty();
      };
    }
  }

  private void count(String what) {
    counts.merge(what, 1, Integer::sum);
  }
}
