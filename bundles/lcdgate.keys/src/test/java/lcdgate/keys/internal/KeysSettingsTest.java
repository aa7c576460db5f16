package lcdgate.keys.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lcdgate.api.Key;
import lcdgate.api.config.Settings;
import lcdgate.spi.keys.KeyPorts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeysSettingsTest {
  /** Takes {@code a=1; b=2}, on top of a display and a GPIO chip. */
  static Settings settings(String keys) {
    Map<String, String> given =
        new HashMap<>(Map.of("display", "Front", "device", "/dev/gpiochip0"));
    Stream.of(keys.split(";", -1))
        .map(entry -> entry.split("=", 2))
        .forEach(entry -> given.put(entry[0].strip(), entry[1].strip()));
    return Settings.of(given);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          key.up=none                             | key.enter: missing: give the line of at least one key
          key.up=5; display=                      | display: missing
          key.up=5; key.down=0x5                  | key.down: 5 is already used by key.up
          key.up=-1                               | key.up: -1 is outside 0 to 65535
          key.up=5, 6                             | is not one line
          key.up=5; key.entre=6                   | did you mean key.enter?
          key.up=5; bias=pull-upp                 | did you mean pull-up?
          device=/dev/input/event0; key.up=KEY_UO | did you mean KEY_UP?
          device=/dev/input/event0; key.up=768    | key.up: 768 is outside 1 to 767
          device=/dev/input/event0; key.up=1,2,3,4,5,6,7,8,9 | key.up: a key takes at most 8 codes
          """)
  void aMistakeGetsOneProblem(String keys, String problem) {
    Settings settings = settings(keys);
    KeysSettings.read(settings);
    assertThat(settings.problems()).singleElement().asString().contains(problem);
  }

  @ParameterizedTest
  @CsvSource({
    "key.down=none, true, PULL_UP",
    "active=High, false, PULL_DOWN",
    "active=high; bias=none, false, NONE"
  })
  void theBiasSuitsTheActiveLevel(String keys, boolean activeLow, KeyPorts.Bias bias) {
    assertThat(KeysSettings.read(settings("key.up=GPIO5;" + keys)).lines())
        .isEqualTo(new KeyPorts.Lines("/dev/gpiochip0", Map.of(Key.UP, "GPIO5"), activeLow, bias));
  }

  @Test
  void aGivenCodeReplacesThatKeysUsualOnesAndWinsOverAnothers() {
    Map<Integer, Key> codes =
        InputCodes.assign(Map.of(Key.ENTER, "key_right, 256", Key.BACK, "none"));
    assertThat(codes)
        .containsEntry(106, Key.ENTER)
        .containsEntry(256, Key.ENTER)
        .containsEntry(103, Key.UP)
        .doesNotContainKey(28)
        .doesNotContainValue(Key.BACK);
  }

  @Test
  void theNamesOfCodesAreTheKernels() throws IOException {
    Path header = Path.of("/usr/include/linux/input-event-codes.h");
    assumeTrue(Files.exists(header) || "true".equals(System.getenv("CI")), "needs linux-libc-dev");
    Map<String, Integer> kernel = new HashMap<>();
    Pattern.compile("#define (\\w+)\\s+(\\d\\w*)")
        .matcher(Files.readString(header))
        .results()
        .forEach(found -> kernel.put(found.group(1), Integer.decode(found.group(2))));
    assertThat(kernel).containsAllEntriesOf(InputCodes.BY_NAME);
  }
}
