package lcdgate.emulator.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import lcdgate.api.Emulation.Fault;
import lcdgate.api.Glass;
import lcdgate.spi.port.I2cPort;
import lcdgate.spi.port.PortException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FaultTest {
  private ParallelBench lcd;

  @BeforeEach
  void start() throws PortException {
    lcd = ParallelBench.running("8x2", true);
    lcd.data('o', 'k', 5);
  }

  @ParameterizedTest
  @EnumSource(
      names = {"UNPLUG", "REPLUG", "BROWN_OUT", "CORRUPT_RAM", "CORRUPT_GLYPHS", "CORRUPT_MODES"})
  void changesTheGlassWhileTheBusSaysNothing(Fault fault) throws PortException {
    Glass before = lcd.board.glass();
    lcd.board.inject(fault);
    assertThat(lcd.board.glass()).isNotEqualTo(before);
    lcd.print("on");
    assertThat(lcd.board.breaches()).isEmpty();
  }

  @Test
  void slippedNibbleGarblesUntilTheHostResynchronises() throws PortException {
    lcd.board.inject(Fault.SLIP_NIBBLE);
    lcd.print("ab");
    assertThat(lcd.text().get(0)).doesNotContain("ab");
    lcd.resynchronise();
    lcd.command(0x01);
    lcd.print("ab");
    assertThat(lcd.text()).first().isEqualTo("ab      ");
  }

  @Test
  void breachesAreExcusedOnlyUntilTheChipIsBackInStep() throws PortException {
    lcd.board.inject(Fault.BROWN_OUT);
    lcd.print("early");
    lcd.pause(40_000_000);
    lcd.resynchronise();
    assertThat(lcd.board.excusedBreaches()).isNotEmpty();
    assertThat(lcd.board.breaches()).isEmpty();
    lcd.command(0xA8);
    lcd.assertBreach("no address");
  }

  @ParameterizedTest
  @CsvSource({
    "HD44780, gpio, ''",
    "ST7036, spi, fx upperDouble",
    "SBN1661, gpio, ''",
    "PCF8576C, i2c, ''"
  })
  void seedsReachEveryModeAndRepeat(String chip, String adapter, String spared) {
    Set<String> changed = new HashSet<>(List.of(spared.split(" ", -1)));
    changed.add("secondNibble");
    for (int seed = 0; seed < 200; seed++) {
      List<Map<String, Integer>> states = new ArrayList<>();
      for (int run = 0; run < 2; run++) {
        Bench bench = new Bench(Bench.circuit(adapter, 0x38, "rs"), "controller=" + chip);
        states.add(bench.registers());
        bench.board.seed(seed);
        bench.board.inject(Fault.CORRUPT_MODES);
        states.add(bench.registers());
      }
      assertThat(states.get(3)).isEqualTo(states.get(1));
      states
          .get(0)
          .forEach((name, value) -> changed.add(value.equals(states.get(1).get(name)) ? "" : name));
    }
    Bench fresh = new Bench(Bench.circuit(adapter, 0x38, "rs"), "controller=" + chip);
    assertThat(changed).containsAll(fresh.registers().keySet());
  }

  @Test
  void offersOnlyFaultsThatFit() throws PortException {
    assertThat(lcd.board.faults()).containsExactly(Fault.values());
    assertThat(ParallelBench.running("8x2", false).board.faults())
        .doesNotContain(Fault.SLIP_NIBBLE);
    assertThat(new Bench(Bench.circuit("gpio", 0, "rs e"), "controller=HD44780").board.faults())
        .doesNotContain(Fault.GROUND_RW, Fault.RESTORE_RW);
    VirtualBoard graphic = new ParallelBench("controller=SBN1661", false).board;
    assertThatThrownBy(() -> graphic.inject(Fault.CORRUPT_GLYPHS))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("corrupt-glyphs");
  }

  @ParameterizedTest
  @CsvSource({
    "CUT_TRANSFER, cut short",
    "UNPLUG, no answer",
    "REPLUG, no answer",
    "REMOVE_DEVICE, is gone"
  })
  void scheduledFaultStopsAMessageAtItsByte(Fault fault, String reason) throws PortException {
    Bench bench = new Bench(Bench.circuit("pcf8574", 0x27, "rs rw e"), "controller=HD44780");
    I2cPort port = bench.board.i2c("emulator", 0x27);
    bench.board.injectAfter(fault, 7);
    Bench.send(port, new int[4]);
    assertThat(bench.board.hasPendingFaults()).isTrue();
    assertThatThrownBy(() -> Bench.send(port, new int[9])).hasMessageContaining(reason);
    assertThat(bench.board.portBytesOrCalls()).isEqualTo(7);
    assertThat(bench.board.hasPendingFaults()).isFalse();
  }

  @Test
  void groundedReadWriteTurnsReadsIntoWritesUntilItIsRestored() throws PortException {
    lcd.board.inject(Fault.GROUND_RW);
    assertThat(lcd.read(ParallelBench.RS)).isEqualTo(0xFF);
    assertThat(lcd.text().get(0)).contains("█");
    lcd.board.inject(Fault.RESTORE_RW);
    lcd.command(0x80);
    assertThat(lcd.read(ParallelBench.RS)).isEqualTo('o');
  }

  @Test
  void cutFailsOneTransferUnlessItIsCancelled() throws PortException {
    lcd.board.inject(Fault.CUT_TRANSFER);
    assertThatThrownBy(() -> lcd.print("x")).hasMessageContaining("cut short");
    lcd.board.inject(Fault.CUT_TRANSFER);
    lcd.board.cancelPendingFaults();
    long calls = lcd.board.gpioCalls();
    lcd.print("x");
    assertThat(lcd.board.gpioCalls()).isEqualTo(calls + 6);
  }

  @Test
  void portStaysDeadAfterItsDeviceWentAndLinesAreClaimedOnce() throws PortException {
    assertThatThrownBy(this::claim).extracting("kind").isEqualTo(PortException.Kind.BUSY);
    lcd.board.inject(Fault.REMOVE_DEVICE);
    assertThatThrownBy(this::claim).extracting("kind").isEqualTo(PortException.Kind.NO_DEVICE);
    lcd.board.inject(Fault.RESTORE_DEVICE);
    assertThatThrownBy(() -> lcd.print("x")).hasMessageContaining("is gone");
    lcd.port.close();
    assertThat(lcd.board.openPorts()).isZero();
    claim();
    assertThat(lcd.board.openPorts()).isOne();
  }

  private void claim() throws PortException {
    lcd.board.gpio("emulator", List.of("8"), 0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void hangEndsOnReleaseOrInterruptAndLeavesTheGlassVisible(boolean release) throws Exception {
    lcd.board.inject(Fault.HANG);
    CompletableFuture<String> outcome = new CompletableFuture<>();
    Thread writer =
        new Thread(
            () -> {
              try {
                lcd.print("!");
                outcome.complete(lcd.text().get(0));
              } catch (PortException e) {
                outcome.complete(e.getMessage() + " " + Thread.currentThread().isInterrupted());
              }
            });
    writer.start();
    while (writer.isAlive() && writer.getState() != Thread.State.WAITING) {
      Thread.sleep(1);
    }
    assertThat(lcd.text().get(0)).startsWith("ok").doesNotContain("!");
    if (release) {
      lcd.board.inject(Fault.RELEASE);
    } else {
      writer.interrupt();
    }
    assertThat(outcome.get(30, TimeUnit.SECONDS)).contains(release ? "!" : "interrupted true");
  }
}
