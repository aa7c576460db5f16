package lcdgate.menus.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lcdgate.api.config.Settings;
import lcdgate.menus.internal.file.ItemSettings;
import lcdgate.menus.internal.file.MenuSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MenuFileTest {
  private Settings settings;

  /** A \n in the text starts a line. */
  private MenuSettings read(String lines) {
    settings = Settings.of(Cabinet.properties("display = front\n" + lines.replace("\\n", "\n")));
    return MenuSettings.read(settings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          item.2.1 = Lost;                                                    item.2: missing
          item.1.valeu = {v:a};                                               item.1.valeu: unknown key 'valeu': did you mean value?
          item.1.value = {v:a;                                                item.1.value:
          item.1.value = {v:a}\\nitem.1.range = 30..5;                        item.1.range: '30..5' is not a range from low to high
          item.1.value = {v:a}\\nitem.1.range = 5-30;                         item.1.range: '5-30' is not a range
          item.1.value = {v:a}\\nitem.1.range = 0..9\\nitem.1.step = 0;       item.1.step: must be above zero
          item.1.value = {v:a|decimals=0}\\nitem.1.range = 0..9.5;            item.1.range: 9.5 has more decimals than the value shows
          item.1.value = {v:a|json=b}\\nitem.1.range = 0..9;                  item.1.to: missing, and the item has no value that can be written
          item.1.value = {v:a} {v:b}\\nitem.1.range = 0..9;                   item.1.value: a value that is edited has exactly one field
          item.1.send = 1;                                                    item.1.to: missing
          item.1.to = {v:a};                                                  item.1.to: nothing is written there
          item.1.to = {mqtt:a/+}\\nitem.1.send = 1;                           item.1.to: only a whole value can be written
          item.1.to = {v:a|scale=2}\\nitem.1.send = on;                       item.1.send: only a number can be scaled back
          item.1.step = 1;                                                    item.1.step: has no meaning for an item without a range
          item.1.1 = In\\nitem.1.send = 1;                                    item.1.send: has no meaning for an item with items within it
          item.1.pin = 1;                                                     item.1.pin: the item has nothing to open
          item.1.builtin = alarm;                                             item.1.builtin: unknown value 'alarm': did you mean alarms?
          item.1.1.1.1.1.1.1 = Deep;                                          item.1.1.1.1.1.1.1: a menu has at most 6 levels
          timeout = 0s;                                                       timeout: 0s is outside
          """)
  void aMistakeIsNamedOnceByItsKey(String lines, String problem) {
    read("item.1 = First\n" + lines);
    assertThat(settings.problems()).singleElement().asString().startsWith(problem);
  }

  @Test
  void aMenuHasFromOneTo256Items() {
    read("");
    assertThat(settings.problems()).containsExactly("item.1: missing");
    read(
        IntStream.rangeClosed(1, 257)
            .mapToObj(i -> "item." + i + " = x\n")
            .collect(Collectors.joining()));
    assertThat(settings.problems()).containsExactly("item: a menu has at most 256 items");
  }

  @Test
  void aMapOnAPartOfAValueIsOnlyShown() {
    MenuSettings menu = read("item.1 = Pump #2\nitem.1.value = {mqtt:p#state|map=0:Off,1:On}");
    assertThat(settings.problems()).isEmpty();
    assertThat(menu.items().get(0).action()).isEqualTo(new ItemSettings.Show());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "item.1.pin = 4711",
        "item.1.pin = 4711 # ours",
        "item.1.pin = 4711x",
        "item.1.pni = 4711",
        "item.1.pin4711 =",
        "item.1.pin 4711 = 1",
        "item.1.4711 = 1",
        "pin = 4711",
        "4711 = 1"
      })
  void noSpellingOfAPinIsRepeated(String line) {
    MenuSettings menu = read("item.1 = Service\nitem.1.1 = Hours\n" + line);
    assertThat(settings.problems().isEmpty()).isEqualTo(line.matches("item.1.pin = 4711( .*)?"));
    assertThat(settings.findings() + " " + settings.inForce() + " " + menu.items().get(0).label())
        .doesNotContain("4711");
  }
}
