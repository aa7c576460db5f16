package lcdgate.emulator.internal;

import static lcdgate.emulator.internal.Bench.send;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import lcdgate.api.Emulation;
import lcdgate.spi.port.I2cPort;
import lcdgate.spi.port.PortException;
import org.junit.jupiter.api.Test;

class ExpanderTest {
  @Test
  void aHeldKeyReadsLowOnAPcf8574() throws PortException {
    Bench lcd =
        new Bench(Bench.circuit("pcf8574", 0x27, "rs key.up e key.down"), "controller=HD44780");
    I2cPort port = lcd.board.i2c("emulator", 0x27);
    Bench.send(port, 0x0A);
    lcd.board.holdKey("up", true);
    assertThat(port.read()).isEqualTo(0x08);
    lcd.board.holdKey("up", false);
    assertThat(port.read()).isEqualTo(0x0A);
    assertThatIllegalArgumentException().isThrownBy(() -> lcd.board.holdKey("left", true));
  }

  @Test
  void aKeyOnAnMcp23008NeedsItsPullUpAndMustNotBeDriven() throws PortException {
    Bench lcd = new Bench(Bench.circuit("mcp23008", 0x20, "key.up key.down"), "controller=HD44780");
    I2cPort port = lcd.board.i2c("emulator", 0x20);
    Bench.send(port, 0x06, 0x01);
    Bench.send(port, 0x09);
    assertThat(port.read()).isEqualTo(0x01);
    lcd.board.holdKey("up", true);
    Bench.send(port, 0x09);
    assertThat(port.read()).isZero();
    assertThat(lcd.board.breaches()).isEmpty();
    Bench.send(port, 0x0A, 0x01);
    Bench.send(port, 0x00, 0xFE);
    lcd.assertBreach("the pin of a key is driven high");
  }

  private static final String BACKPACK = "rs rw e backlight db4 db5 db6 db7";
  private static final String WIDE = "db0 db1 db2 db3 db4 db5 db6 db7 rs rw e backlight";

  private Bench lcd;
  private I2cPort port;

  private void connect(String adapter, String pins) throws PortException {
    lcd = new Bench(Bench.circuit(adapter, 0x27, pins), "controller=HD44780 size=8x2");
    port = lcd.board.i2c("emulator", 0x27);
    lcd.pause(40_000_000);
  }

  private void nibbles(int... levels) throws PortException {
    for (int level : levels) {
      send(port, level, level | 4, level);
      lcd.pause(4_100_000);
    }
  }

  private int register(int address) throws PortException {
    send(port, address);
    return port.read();
  }

  @Test
  void pcf8574WritesAndReadsThroughItsWeakHighs() throws PortException {
    connect("pcf8574", BACKPACK);
    assertThat(port.read()).isEqualTo(0xFF);
    nibbles(0x30, 0x30, 0x30, 0x20, 0x20, 0x80, 0x00, 0xC0, 0x00, 0x10);
    nibbles(0x41, 0x11, 0x80, 0x00);
    assertThat(lcd.text()).first().isEqualTo("A       ");
    assertThat(lcd.board.glass().backlight()).isFalse();
    send(port, 0xFB, 0xFF);
    assertThat(port.read()).isEqualTo(0x4F);
    send(port, 0xFB, 0xFF);
    assertThat(port.read()).isEqualTo(0x1F);
    assertThat(lcd.board.glass().backlight()).isTrue();
    assertThat(lcd.board.breaches()).isEmpty();
    send(port, 0x0F);
    lcd.assertBreach("contention");
  }

  @Test
  void messagesTakeTheirWireTime() throws PortException {
    connect("pcf8574", BACKPACK);
    long before = lcd.ticker.nanoTime();
    send(port, new int[10]);
    assertThat(lcd.ticker.nanoTime() - before).isEqualTo(101 * 10_000);
    assertThat(List.of(port.answers(0x27), port.answers(0x3F))).containsExactly(true, false);
    assertThat(lcd.board.busBits()).isEqualTo(101 + 2 * 11);
    assertThat(lcd.board.messages()).isEqualTo(3);
    assertThat(lcd.board.largestMessage()).isEqualTo(10);
  }

  @Test
  void adapterRefusesLongMessagesWithoutSendingThem() throws PortException {
    connect("pcf8574", BACKPACK);
    lcd.board.limitMessages(8);
    assertThat(port.longestMessage()).isEqualTo(128);
    assertThatThrownBy(() -> send(port, new int[9]))
        .extracting("kind")
        .isEqualTo(PortException.Kind.TOO_LONG);
    assertThat(port.longestMessage()).isEqualTo(8);
    assertThat(lcd.board.busBits()).isZero();
  }

  @Test
  void mcp23008StepsItsPointerUnlessToldNotTo() throws PortException {
    connect("mcp23008", BACKPACK);
    send(port, 0x09, 0x08);
    assertThat(lcd.board.glass().backlight()).as("still an input").isFalse();
    send(port, 0x0A, 0x08, 0x00);
    assertThat(register(0x00)).as("IODIR follows OLAT").isZero();
    assertThat(lcd.board.glass().backlight()).isTrue();
    send(port, 0x05, 0x20);
    send(port, 0x09, 0x20, 0x24, 0x20);
    assertThat(lcd.registers()).containsEntry("dataLines", 4);
    assertThat(lcd.board.breaches()).isEmpty();
  }

  @Test
  void mcp23017AlternatesItsPortsUntilTheyAreBanked() throws PortException {
    connect("mcp23017", WIDE);
    send(port, 0x00, 0x00, 0x00);
    send(port, 0x0A, 0x20);
    send(port, 0x12, 0x85, 0x04, 0x85, 0x00);
    assertThat(lcd.registers()).containsEntry("address", 5);
    send(port, 0x0A, 0xA0);
    assertThat(register(0x15)).isEqualTo(0xA0);
    send(port, 0x00, 0xFF);
    send(port, 0x19, 0x02, 0x06);
    assertThat(register(0x09)).as("the address counter").isEqualTo(5);
    send(port, 0x01, 0xFF);
    assertThat(register(0x09)).as("inverted").isEqualTo(0xFA);
    assertThat(lcd.board.breaches()).isEmpty();
  }

  @Test
  void replugResetsTheExpanderButABrownOutDoesNot() throws PortException {
    connect("mcp23008", BACKPACK);
    send(port, 0x00, 0x00);
    lcd.board.inject(Emulation.Fault.BROWN_OUT);
    assertThat(register(0x00)).isZero();
    lcd.board.inject(Emulation.Fault.UNPLUG);
    assertThatThrownBy(port::read).hasMessage("no answer from 0x27 on emulator");
    lcd.board.inject(Emulation.Fault.REPLUG);
    assertThat(register(0x00)).isEqualTo(0xFF);
  }
}
