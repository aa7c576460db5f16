package lcdgate.transport.mcp230xx.internal;

import java.util.OptionalInt;
import lcdgate.spi.port.PortException;
import lcdgate.support.transport.ExpanderPins;
import lcdgate.support.transport.I2cTarget;
import lcdgate.support.transport.PinLayout;

/**
 * The pins of an MCP23008 or MCP23017. In byte mode the register pointer stays on the output latch,
 * or alternates between the two latches, so one message carries many changes. Where the bus is all
 * on one port of an MCP23017, separate banks keep the pointer there, which halves the traffic.
 */
final class Mcp230xxPins extends ExpanderPins {
  // The MCP23008's registers. The MCP23017 has a pair of each: see addressOf.
  private static final int IODIR = 0x00;
  private static final int IPOL = 0x01;
  private static final int IOCON = 0x05;
  private static final int GPPU = 0x06;
  private static final int GPIO = 0x09;
  private static final int OLAT = 0x0A;

  // Bits of IOCON: SEQOP and BANK.
  private static final int BYTE_MODE = 0x20;
  private static final int BANKS = 0x80;

  private static final int PORT_A = 0x00FF;
  private static final int PORT_B = 0xFF00;

  /**
   * A power loss ends byte mode, so a message then runs on over the registers that follow the
   * latch. One of up to this many bytes stops before IOCON, and so never sets a key's latch high.
   */
  private static final int LONGEST_UNCHECKED = 6;

  private final I2cTarget target;
  private final int keys;
  private final int ports;
  private final int allPins;
  private final int unused;
  private final int busPorts;
  private final boolean paired;
  private final int configuration;
  private final byte[] message = new byte[I2cTarget.LONGEST_MESSAGE];

  /** Where the last read left the chip's register pointer, or -1 after a write. */
  private int pointer = -1;

  private int keyLevels = -1;

  Mcp230xxPins(I2cTarget target, PinLayout layout, int ports) {
    super(target, layout, busPorts(layout), 1);
    this.target = target;
    this.ports = ports;
    keys = layout.keyPins();
    allPins = (1 << (ports * Byte.SIZE)) - 1;
    unused = allPins & ~layout.used();
    busPorts = busPorts(layout);
    paired = busPorts == (PORT_A | PORT_B);
    configuration = ports > 1 && !paired ? BYTE_MODE | BANKS : BYTE_MODE;
  }

  /** All pins of the ports that have a signal that moves with every byte. */
  private static int busPorts(PinLayout layout) {
    int bus = layout.used() & ~layout.lightPins() & ~layout.mask("reset");
    return ((bus & PORT_A) == 0 ? 0 : PORT_A) | ((bus & PORT_B) == 0 ? 0 : PORT_B);
  }

  private int addressOf(int register, int port) {
    return paired ? 2 * register + port : 0x10 * port + register;
  }

  @Override
  protected void start(boolean backlight) throws PortException {
    if (ports > 1) {
      // With BANK set, IOCON is here. Without, this is GPINTENB, for which zero is right too.
      writeByte(IOCON, 0);
    }
    writeByte(IOCON * ports, configuration);
    writeRegister(IODIR, keys, readRegister(IODIR, keys) | keys);
    comeToRest(readRegister(OLAT, allPins) & ~keys, backlight);
    writeRegister(IPOL, allPins, 0);
    // Released data lines then read 0xFF, which is also a harmless command if R/W is grounded.
    writeRegister(GPPU, allPins, layout().dataLines() | keys);
    writeRegister(IODIR, allPins, unused);
  }

  @Override
  protected void writeOutputs(byte[] bytes, int offset, int length) throws PortException {
    if (keys != 0 && length > LONGEST_UNCHECKED && !check()) {
      // The next reading of the keys reports the loss, and the display is then started again.
      keyLevels = -1;
      return;
    }
    message[0] = (byte) addressOf(OLAT, paired ? offset % 2 : busPorts == PORT_B ? 1 : 0);
    System.arraycopy(bytes, offset, message, 1, length);
    pointer = -1;
    target.write(message, 0, 1 + length);
  }

  @Override
  protected void writeOtherPins(int newLevels) throws PortException {
    writeRegister(OLAT, allPins & ~busPorts, newLevels);
  }

  @Override
  protected void writeDirections(int newInputs) throws PortException {
    flush();
    writeRegister(IODIR, newInputs ^ inputs(), unused | newInputs);
  }

  @Override
  protected int readInputs() throws PortException {
    return readRegister(GPIO, inputs());
  }

  /** After a power loss the pins float and the pointer is elsewhere, so each change is checked. */
  @Override
  public OptionalInt readKeys() throws PortException {
    int found = readRegister(GPIO, keys) & keys;
    if (found != keyLevels && !check()) {
      return OptionalInt.empty();
    }
    keyLevels = found;
    return OptionalInt.of(found);
  }

  /** A frame sent after a power loss runs over all registers, so one alone might look right. */
  @Override
  public boolean check() throws PortException {
    return readRegister(IOCON, 1) == configuration
        && readRegister(IODIR, allPins) == (unused | inputs());
  }

  /** Writes the register of each port that has one of {@code pins}. */
  private void writeRegister(int register, int pins, int value) throws PortException {
    for (int port = 0; port < ports; port++) {
      if (portOf(pins, port) != 0) {
        writeByte(addressOf(register, port), portOf(value, port));
      }
    }
  }

  private void writeByte(int address, int value) throws PortException {
    message[0] = (byte) address;
    message[1] = (byte) value;
    pointer = -1;
    target.write(message, 0, 2);
  }

  /** Reads the register of each port that has one of {@code pins}. */
  private int readRegister(int register, int pins) throws PortException {
    int value = 0;
    for (int port = 0; port < ports; port++) {
      if (portOf(pins, port) != 0) {
        int address = addressOf(register, port);
        if (pointer != address) {
          message[0] = (byte) address;
          target.write(message, 0, 1);
        }
        value |= target.read() << (port * Byte.SIZE);
        pointer = paired ? address ^ 1 : address;
      }
    }
    return value;
  }

  private static int portOf(int bits, int port) {
    return bits >> (port * Byte.SIZE) & 0xFF;
  }
}
