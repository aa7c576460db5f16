package lcdgate.driver.aip31068.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import lcdgate.api.Emulation.Fault;
import lcdgate.api.content.Content;
import lcdgate.testkit.internal.DriverSuite;
import lcdgate.testkit.internal.Fixture;
import lcdgate.testkit.internal.Hookup;
import lcdgate.testkit.internal.ModeAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The AiP31068 at both clocks. The model reports any read, and any wait that is cut short. */
class Aip31068Test extends DriverSuite {
  private static final Hookup PLAIN =
      Hookup.of("module = AIP31068; transport = i2c; bus.clock = 100000", Hookup.BLIND);
  private static final Hookup GROVE = PLAIN.with("module = GROVE-RGB; bus.clock = 400000");

  @Override
  protected List<Hookup> all() {
    return List.of(PLAIN, GROVE, PLAIN.with("size = 20x4"), GROVE.with("backlight.address = 0x30"));
  }

  @Override
  protected List<Hookup> usual() {
    return List.of(GROVE, PLAIN);
  }

  @Test
  void itIsNeverReadByDefault() {
    try (Fixture lcd = new Fixture(Hookup.of("module = AIP31068; transport = i2c"))) {
      lcd.pass(Duration.ofMinutes(1));
      lcd.assertOnline();
      lcd.assertNoBreach();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"0x62", "0x30"})
  void theGrovesBacklightHasItsColourAndIsRedForAnAlarm(String address) {
    try (Fixture lcd = new Fixture(GROVE.with("colour = cyan; backlight.address = " + address))) {
      assertThat(lcd.board.colour()).isEqualTo(0x00FFFF);
      lcd.screen.show(Content.text("Trip").asAlarm());
      lcd.pass(Duration.ZERO);
      assertThat(lcd.board.colour()).isEqualTo(0xFF0000);
      lcd.board.inject(Fault.REPLUG);
      lcd.pass(Fixture.MENDING_TIME);
      assertThat(lcd.board.colour()).isEqualTo(0xFF0000);
    }
  }

  @ParameterizedTest
  @CsvSource({"size = 40x4, 20x4", "size = 16x1, two or four rows", "address = 0x27, 0x3e"})
  void aBadValueMakesTheDisplayInvalidAndNamesTheCause(String lines, String cause) {
    ModeAssertions.invalid(PLAIN, lines, cause);
  }
}
