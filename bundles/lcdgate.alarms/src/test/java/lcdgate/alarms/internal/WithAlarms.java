package lcdgate.alarms.internal;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a fixture with an empty state folder. */
abstract class WithAlarms {
  @TempDir Path folder;
  AlarmFixture site;

  @BeforeEach
  void start() {
    site = new AlarmFixture(folder);
  }

  @AfterEach
  void stop() {
    site.close();
  }

  /** An alarm that the value of its own name raises with 1. */
  void alarm(String name, String... more) {
    site.alarm(name, "when = {v:" + name + "} = 1", String.join("\n", more));
  }
}
