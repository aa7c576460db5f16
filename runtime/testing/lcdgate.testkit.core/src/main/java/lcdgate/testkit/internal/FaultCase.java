package lcdgate.testkit.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import lcdgate.api.Emulation.Fault;
import lcdgate.api.Mode;

/** One story of frames and faults, all of which follows from its seed. */
final class FaultCase {

  /** A hang needs a second thread, and the others only end a fault. */
  private static final Set<Fault> LEFT_OUT =
      Set.of(Fault.HANG, Fault.RELEASE, Fault.RESTORE_DEVICE, Fault.RESTORE_RW);

  /** Modes that must be restored although the dots do not tell. */
  private static final Set<String> HIDDEN_MODES =
      Set.of("entry", "autoshift", "contrast", "bias", "icons", "icons.1", "low.power");

  /** Virtual time stops only between the writer's steps, so the look is taken this much early. */
  private static final long LONGEST_STEP_NANOS = 300_000_000;

  private static final long NOT_YET = -1;

  private final long seed;
  private final Hookup hookup;
  private final Random random;
  private final List<String> story = new ArrayList<>();
  private final Fixture lcd;
  private Sketch sketch;
  private long struckAt;
  private long deadline;

  FaultCase(long seed, List<Hookup> hookups) {
    this.seed = seed;
    hookup = hookups.get(Math.floorMod(seed, hookups.size()));
    // Neighbouring seeds give java.util.Random much the same first numbers.
    random = new Random(new SplittableRandom(seed).nextLong());
    lcd = new Fixture(hookup);
    sketch = Sketch.blank(lcd.geometry());
  }

  /** Returns the number of faults, or throws with the story so far. */
  int run() {
    try (lcd) {
      prepare();
      Map<String, Integer> registers = steadyRegisters();
      int faults = 1 + random.nextInt(2) * random.nextInt(5);
      for (int fault = 0; fault < faults; fault++) {
        strike();
      }
      awaitMending();
      lcd.assertOnline();
      sketch.assertOn(lcd.board.glass());
      assertThat(steadyRegisters()).isEqualTo(registers);
      // Until now the driver could not know what state the chips were in.
      lcd.board.clearBreaches();
      showAnotherFrame();
      sketch.assertOn(lcd.board.glass());
      lcd.assertNoBreach();
      return faults;
    } catch (AssertionError | RuntimeException e) {
      throw new AssertionError("seed " + seed + " on " + hookup + ": " + story + "\n" + e, e);
    }
  }

  private void prepare() {
    lcd.board.seed(seed);
    if (random.nextInt(8) == 0) {
      lcd.board.limitMessages(32);
    }
    for (Mode mode : lcd.display.modes()) {
      if (HIDDEN_MODES.contains(mode.name()) && random.nextInt(4) == 0) {
        String value = Fixture.anyValue(mode, random);
        story.add(mode.name() + "=" + value);
        lcd.set(mode.name(), value);
      }
    }
    showAnotherFrame();
    // Anywhere in the cycle of checks, refreshes and their slices.
    lcd.pass(Duration.ofMillis(random.nextInt(6500)));
  }

  private Map<String, Integer> steadyRegisters() {
    Map<String, Integer> registers = lcd.modeRegisters();
    // The cursor comes with the frame; nothing sets the position of a double height that is off.
    registers.keySet().removeAll(Set.of("cursor", "upperDouble"));
    registers.keySet().removeIf(name -> name.equals("blink") && sketch instanceof Letters);
    return registers;
  }

  private void strike() {
    List<Fault> faults = lcd.board.faults().stream().filter(it -> !LEFT_OUT.contains(it)).toList();
    Fault fault = faults.get(random.nextInt(faults.size()));
    int bytes = random.nextInt(1 << random.nextInt(11));
    long errors = lcd.display.status().counters().errors();
    lcd.board.injectAfter(fault, bytes);
    struckAt = lcd.board.hasPendingFaults() ? NOT_YET : lcd.now();
    lcd.board.listen(this::noteStrike);
    while (struckAt == NOT_YET) {
      goOn();
      noteStrike();
    }
    lcd.board.listen(() -> {});
    if (fault == Fault.UNPLUG || fault == Fault.REMOVE_DEVICE) {
      for (int turns = random.nextInt(5); turns > 0; turns--) {
        goOn();
      }
      lcd.board.inject(fault == Fault.UNPLUG ? Fault.REPLUG : Fault.RESTORE_DEVICE);
      struckAt = lcd.now();
    }
    boolean failed = lcd.display.status().counters().errors() > errors;
    Duration limit = isNoticed(fault, failed) ? Fixture.RETURN_TIME : Fixture.MENDING_TIME;
    story.add(fault + " after " + bytes + " until " + struckAt / 1_000_000 + " ms");
    deadline = Math.max(deadline, struckAt + limit.toNanos());
  }

  private void noteStrike() {
    if (struckAt == NOT_YET && !lcd.board.hasPendingFaults()) {
      struckAt = lcd.now();
    }
  }

  /**
   * A PCF8574 that goes and returns between two transfers, and is then written to, keeps no trace
   * of it. That is a brown-out like any other, which read-back nearly always finds sooner.
   */
  private boolean isNoticed(Fault fault, boolean transferFailed) {
    boolean forgets = hookup.has("transport = pcf8574") || hookup.isBlindOnI2c();
    return switch (fault) {
      case CUT_TRANSFER, REMOVE_DEVICE -> true;
      case UNPLUG -> hookup.isOnI2c() && (transferFailed || !forgets);
      case REPLUG -> hookup.isOnI2c() && !forgets;
      default -> false;
    };
  }

  private void goOn() {
    if (random.nextBoolean()) {
      showAnotherFrame();
    } else {
      lcd.pass(Duration.ofMillis(random.nextInt(600)));
    }
  }

  private void showAnotherFrame() {
    sketch = lcd.show(sketch.changed(random));
  }

  private void awaitMending() {
    for (int turns = random.nextInt(2) * random.nextInt(12); turns > 0; turns--) {
      if (deadline - lcd.now() > Duration.ofSeconds(1).toNanos()) {
        goOn();
      }
    }
    lcd.pass(Duration.ofNanos(Math.max(0, deadline - LONGEST_STEP_NANOS - lcd.now())));
    assertThat(lcd.now()).as("the time of the look").isLessThanOrEqualTo(deadline);
  }
}
