package lcdgate.bench.wire;

import com.diozero.devices.LcdConnection;
import lcdgate.spi.port.I2cPort;
import lcdgate.spi.port.PortException;

/**
 * Puts diozero's driver on one of our ports. Like diozero's own PCF8574 connection, it has the
 * common pin map and sends each byte as a message.
 */
final class Backpack implements LcdConnection {
  private final I2cPort port;
  private final byte[] message = new byte[1];

  Backpack(I2cPort port) {
    this.port = port;
  }

  @Override
  public void write(byte value) {
    message[0] = value;
    try {
      port.write(message, 0, 1);
    } catch (PortException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public boolean isDataInHighNibble() {
    return true;
  }

  @Override
  public int getRegisterSelectBit() {
    return 0;
  }

  @Override
  public int getDataReadWriteBit() {
    return 1;
  }

  @Override
  public int getEnableBit() {
    return 2;
  }

  @Override
  public int getBacklightBit() {
    return 3;
  }

  @Override
  public void close() {
    port.close();
  }
}
