package lcdgate.transporttest;

import java.util.Arrays;

/** What an I2C chip does with each byte. This one takes them all and has no pins. */
class I2cChip {
  void powerUp(long time) {}

  /** Takes byte {@code index} of a message, at its acknowledge. */
  void write(long time, int index, int value) {}

  int read() {
    throw new AssertionError("this chip cannot be read");
  }

  static I2cChip of(String adapter, PinLog pins) {
    return switch (adapter) {
      case "pcf8574" -> new Pcf8574(pins);
      case "mcp23008" -> new Mcp230xx(pins, 1);
      case "mcp23017" -> new Mcp230xx(pins, 2);
      default -> new I2cChip();
    };
  }

  private static final class Pcf8574 extends I2cChip {
    private final PinLog pins;

    Pcf8574(PinLog pins) {
      this.pins = pins;
    }

    @Override
    void powerUp(long time) {
      write(time, 0, 0xFF);
    }

    @Override
    void write(long time, int index, int value) {
      pins.note(time, value, value & pins.dataPins(0xFF));
    }

    @Override
    int read() {
      return pins.sense();
    }
  }

  /** Its registers are numbered as with IOCON.BANK set. */
  private static final class Mcp230xx extends I2cChip {
    private static final int IODIR = 0;
    private static final int IPOL = 1;
    private static final int IOCON = 5;
    private static final int GPIO = 9;
    private static final int OLAT = 10;

    private final PinLog pins;
    private final int ports;
    private final int[] registers = new int[11];
    private int pointer;

    Mcp230xx(PinLog pins, int ports) {
      this.pins = pins;
      this.ports = ports;
    }

    @Override
    void powerUp(long time) {
      Arrays.fill(registers, 0);
      registers[IODIR] = (1 << (8 * ports)) - 1;
      drive(time);
    }

    private void drive(long time) {
      // An enable has no pull-up in the module, so it rests low while it is an input.
      pins.note(
          time, registers[OLAT] & ~registers[IODIR], registers[IODIR] & ~pins.mask("e", "e2"));
    }

    private boolean paired() {
      return ports == 2 && (registers[IOCON] & 0x80) == 0;
    }

    private int register() {
      return (paired() ? pointer / 2 : pointer & 0x0F) % registers.length;
    }

    private int shift() {
      return register() == IOCON ? 0 : 8 * (paired() ? pointer & 1 : pointer >> 4 & 1);
    }

    private void step() {
      if ((registers[IOCON] & 0x20) == 0) {
        pointer = (pointer + 1) % (registers.length * ports);
      } else if (paired()) {
        pointer ^= 1;
      }
    }

    @Override
    void write(long time, int index, int value) {
      if (index == 0) {
        pointer = value;
        return;
      }
      int register = register() == GPIO ? OLAT : register();
      registers[register] = (registers[register] & ~(0xFF << shift())) | value << shift();
      step();
      drive(time);
    }

    @Override
    int read() {
      int value = register() == GPIO ? sensePort() ^ registers[IPOL] : registers[register()];
      value = value >> shift() & 0xFF;
      step();
      return value;
    }

    private int sensePort() {
      return (pins.dataPins(0xFF) >> shift() & 0xFF) == 0 ? pins.last().levels() : pins.sense();
    }
  }
}
