package lcdgate.api.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SettingsTest {
  private static final Duration SECOND = Duration.ofSeconds(1);
  private static final Duration HOUR = Duration.ofHours(1);

  @Test
  void findsEveryProblemInOnePassAndFallsBack() {
    Settings settings = Settings.of(Map.of("port", "x", "refresh", "2h", "adress", "1"));
    settings.require("module");

    assertThat(settings.integer("port", 80, 1, 99)).isEqualTo(80);
    assertThat(settings.duration("refresh", SECOND, SECOND, HOUR)).isEqualTo(SECOND);
    assertThat(settings.has("address")).isFalse();
    settings.rejectUnknownKeys();
    assertThat(settings.problems())
        .containsExactly(
            "module: missing",
            "port: 'x' is not a whole number from 1 to 99",
            "refresh: 2h is outside 1s to 3600s",
            "unknown key 'adress': did you mean address?");
  }

  @Test
  void takesKeysInAnyCaseAndValuesOfAnyType() {
    Settings settings =
        Settings.of(
            Map.of(
                " Port", 8L, "pins", new int[] {4, 5}, "names", List.of("a", " b;"), "on", true));

    assertThat(settings.integer("port", 0, 0, 9)).isEqualTo(8);
    assertThat(settings.list("pins")).containsExactly("4", "5");
    assertThat(settings.list("names")).containsExactly("a", "b");
    assertThat(settings.flag("on", false)).isTrue();
  }

  @Test
  void aCommentEndsAWordButNotTextOrASecret() {
    Settings settings = Settings.of(Map.of("a", "x # y", "b", "x # y", "c", "x # y"));

    assertThat(settings.word("a")).contains("x");
    assertThat(settings.text("b")).contains("x # y");
    assertThat(settings.secret("c")).contains("x # y");
    assertThat(settings.inForce())
        .containsExactly(entry("a", "x"), entry("b", "x # y"), entry("c", "(hidden)"));
  }

  @Test
  void defaultsLieBelowGivenValuesAndAreNeverUnknown() {
    Settings settings = Settings.of(Map.of("rom", "a02", "slots", "", "service.pid", "p"));
    settings.addDefaults(Map.of("rom", "A00", "slots", "8", "info.pins", "16"));

    assertThat(settings.choice("rom", "A00", List.of("A00", "A02"))).isEqualTo("A02");
    assertThat(settings.integer("slots", 0, 0, 8)).isEqualTo(8);
    assertThat(settings.keys("info.")).containsExactly("info.pins");
    settings.rejectUnknownKeys();
    assertThat(settings.problems()).isEmpty();
  }

  @Test
  void offIsZeroAndFallbacksAreInForce() {
    Settings settings = Settings.of(Map.of("refresh", "Never"));

    assertThat(settings.durationOrOff("refresh", SECOND, SECOND, HOUR)).isZero();
    assertThat(settings.decimal("supply", 3.3, 0, 5)).isEqualTo(3.3);
    assertThat(settings.inForce()).containsExactly(entry("refresh", "off"), entry("supply", "3.3"));
  }

  @Test
  void aFileStartsAtTheConfigurationsFolderAndALoadersProblemsCount() {
    Settings settings =
        Settings.of(
            Map.of(Settings.FILE, "/etc/x/a.cfg", Settings.UNREADABLE, "one\ntwo", "layout", "b"));

    assertThat(settings.file("layout")).contains(Path.of("/etc/x/b"));
    assertThat(settings.files()).containsExactly(Path.of("/etc/x/b"));
    assertThat(settings.problems()).containsExactly("one", "two");
  }

  @Property(seed = "8", tries = 300)
  void noGetterThrowsWhateverTheValue(@ForAll String value) {
    Settings settings = Settings.of(Map.of("key", value));

    assertThat(settings.integer("key", 1, 1, 9)).isBetween(1, 9);
    assertThat(settings.decimal("key", 1, 1, 9)).isBetween(1.0, 9.0);
    assertThat(settings.duration("key", SECOND, SECOND, HOUR)).isBetween(SECOND, HOUR);
    assertThat(settings.choice("key", "a", List.of("a"))).isEqualTo("a");
    assertThat(settings.list("key")).noneMatch(String::isBlank);
    assertThat(settings.file("key").stream()).containsExactlyElementsOf(settings.files());
    assertThat(settings.problems()).allMatch(problem -> problem.startsWith("key: "));
  }

  @Test
  void aSecretThatWasTakenForAKeyIsNotRepeated() {
    Settings settings =
        Settings.of(Map.of("token hunter", "2", "hunter2", "x", "Hunter", "=", "tokn", "hunter"));
    assertThat(settings.secret("token")).isEmpty();
    settings.rejectUnknownKeys();
    assertThat(settings.problems())
        .hasSize(2)
        .noneMatch(problem -> problem.contains("hunter"))
        .anyMatch(problem -> problem.endsWith("KEY = VALUE, with one of token"))
        .contains("unknown key 'tokn': did you mean token?");
  }

  @Test
  void acceptsWhatAConsoleOrKuraAdds() {
    Settings settings =
        Settings.of(
            Map.of(
                "contrast", "", "Display.target", "(display.id=front)", "kura.service.pid", "x"));
    settings.rejectUnknownKeys();
    assertThat(settings.findings()).isEmpty();
  }

  @Test
  void readsUtf8ThatFileInstallTookForLatin1() {
    Settings settings =
        Settings.of(
            Map.of(
                "felix.fileinstall.filename", "file:/etc/a.cfg",
                "ï»¿row.1", "TÃ¼r 21Â°C",
                "row.2", "Tür 21°C"));
    assertThat(settings.text("row.1")).contains("Tür 21°C");
    assertThat(settings.text("row.2")).contains("Tür 21°C");
  }

  @Test
  void eachFindingHasItsKeyAndKind() {
    Settings settings = Settings.of(Map.of("port", "x", "bimd", "y", "zebra", "z"));
    settings.require("url");
    settings.integer("port", 1, 1, 9);
    settings.word("bind");
    settings.warning("url", "is odd");
    settings.rejectUnknownKeys();
    assertThat(settings.findings())
        .map(found -> found.key() + " " + found.kind())
        .containsExactly(
            "url MISSING", "port INVALID", "url WARNING", "bimd MISSPELT", "zebra UNKNOWN");
    assertThat(settings.warnings()).containsExactly("url: is odd");
    assertThat(settings.problems()).hasSize(4);
  }
}
