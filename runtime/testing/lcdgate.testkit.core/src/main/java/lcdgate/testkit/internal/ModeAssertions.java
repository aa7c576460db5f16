package lcdgate.testkit.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Map;
import lcdgate.api.Emulation.Fault;
import lcdgate.api.Glass;
import lcdgate.api.Status;
import lcdgate.testkit.TestGateway;

/** Assertions on a driver's modes and keys. */
public final class ModeAssertions {
  private ModeAssertions() {}

  /** Both strings are {@code name=value} pairs between spaces. */
  public static void reachRegistersAndSurviveFaults(Hookup hookup, String modes, String registers) {
    try (Fixture lcd = new Fixture(hookup)) {
      lcd.show(Sketch.crowded(lcd.geometry()));
      for (String mode : modes.split(" ", -1)) {
        lcd.set(mode.split("=", -1)[0], mode.split("=", -1)[1]);
      }
      assertRegisters(lcd, registers);
      lcd.pass(Fixture.MENDING_TIME);
      lcd.assertNoBreach();
      assertThat(lcd.display.status().counters().recoveries()).isZero();
      Glass healthy = lcd.board.glass();
      for (Fault fault : new Fault[] {Fault.BROWN_OUT, Fault.CORRUPT_MODES, Fault.CUT_TRANSFER}) {
        lcd.board.inject(fault);
        lcd.pass(Fixture.MENDING_TIME);
        assertRegisters(lcd, registers);
        assertThat(lcd.board.glass()).as("after %s", fault).isEqualTo(healthy);
      }
    }
  }

  private static void assertRegisters(Fixture lcd, String registers) {
    Map<String, Integer> found = lcd.board.registers(0);
    for (String register : registers.split(" ", -1)) {
      String[] parts = register.split("=", -1);
      assertThat(found).containsEntry(parts[0], Integer.valueOf(parts[1]));
    }
  }

  public static void refused(Hookup hookup, String mode, String value, String cause) {
    try (Fixture lcd = new Fixture(hookup)) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> lcd.set(mode, value))
          .withMessageContaining(cause);
    }
  }

  /** These lines of configuration make the display invalid, and its reason names the cause. */
  public static void invalid(Hookup hookup, String lines, String cause) {
    try (TestGateway gateway = TestGateway.inVirtualTime()) {
      Status status =
          gateway.display("d", hookup.with(lines).lines().toArray(String[]::new)).status();
      assertThat(status.state()).isEqualTo(Status.State.INVALID);
      assertThat(status.reason()).contains(cause);
    }
  }
}
