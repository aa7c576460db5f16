package lcdgate.transport.mcp230xx.internal;

import lcdgate.spi.port.PortException;
import lcdgate.support.transport.ExpanderPins;
import lcdgate.support.transport.I2cTarget;
import lcdgate.support.transport.PinLayout;

/**
 * The pins of an MCP23008 or MCP23017. In byte mode the register pointer stays on the output latch,
 * or alternates between the two latches, so one message carries many changes.
 */
final class Mcp230xxPins extends ExpanderPins {
  // The MCP23008's registers. The MCP23017 has a pair, for ports A and B, at twice the number.
  private static final int IODIR = 0x00;
  private static final int IPOL = 0x01;
  private static final int IOCON = 0x05;
  private static final int GPPU = 0x06;
  private static final int GPIO = 0x09;
  private static final int OLAT = 0x0A;

  /** IOCON with SEQOP set, and BANK clear. */
  private static final int BYTE_MODE = 0x20;

  private final I2cTarget target;
  private final int ports;
  private final int allPins;
  private final int unused;
  private final byte[] message = new byte[I2cTarget.LONGEST_MESSAGE];

  Mcp230xxPins(I2cTarget target, PinLayout layout, int ports) {
    super(target, layout, ports, 1);
    this.target = target;
    this.ports = ports;
    allPins = (1 << (ports * Byte.SIZE)) - 1;
    unused = allPins & ~layout.used();
  }

  @Override
  protected void start(boolean backlight) throws PortException {
    if (ports > 1) {
      // With BANK set, IOCON is here. Without, this is GPINTENB, for which zero is right too.
      writeByte(IOCON, 0);
    }
    writeByte(IOCON * ports, BYTE_MODE);
    comeToRest(readRegister(OLAT, allPins), backlight);
    writeRegister(IPOL, allPins, 0);
    // Released data lines then read 0xFF, which is also a harmless command if R/W is grounded.
    writeRegister(GPPU, allPins, layout().dataLines());
    writeRegister(IODIR, allPins, unused);
  }

  @Override
  protected void writeOutputs(byte[] bytes, int offset, int length) throws PortException {
    message[0] = (byte) (OLAT * ports + offset % ports);
    System.arraycopy(bytes, offset, message, 1, length);
    target.write(message, 0, 1 + length);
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

  /** A frame sent after a power loss runs over all registers, so one alone might look right. */
  @Override
  public boolean check() throws PortException {
    return readRegister(IOCON, 1) == BYTE_MODE
        && readRegister(IODIR, allPins) == (unused | inputs());
  }

  /** Writes the register of each port that has one of {@code pins}. */
  private void writeRegister(int register, int pins, int value) throws PortException {
    for (int port = 0; port < ports; port++) {
      if (portOf(pins, port) != 0) {
        writeByte(register * ports + port, portOf(value, port));
      }
    }
  }

  private void writeByte(int address, int value) throws PortException {
    message[0] = (byte) address;
    message[1] = (byte) value;
    target.write(message, 0, 2);
  }

  /** Reads the register of each port that has one of {@code pins}. */
  private int readRegister(int register, int pins) throws PortException {
    int value = 0;
    for (int port = 0; port < ports; port++) {
      if (portOf(pins, port) != 0) {
        message[0] = (byte) (register * ports + port);
        target.write(message, 0, 1);
        value |= target.read() << (port * Byte.SIZE);
      }
    }
    return value;
  }

  private static int portOf(int bits, int port) {
    return bits >> (port * Byte.SIZE) & 0xFF;
  }
}
