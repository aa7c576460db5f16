package lcdgate.modbus.internal.client;

import java.io.IOException;
import java.nio.ByteBuffer;
import lcdgate.modbus.internal.device.DeviceSettings;

/** A TCP connection or a serial port, which opens when it is needed. One exchange at a time. */
interface Channel {
  /**
   * Sends a request's PDU to a device, and waits for the answer's PDU.
   *
   * @param repeatable whether the request is a read, which does no harm if it is sent twice
   * @throws NoAnswerException if the request may have arrived; after any other, it has not
   */
  ByteBuffer exchange(DeviceSettings device, ByteBuffer request, boolean repeatable)
      throws IOException;

  /** Closes it until the next exchange. Any thread may call it, and a running exchange fails. */
  void disconnect();

  /** A request was sent, and no valid answer came. */
  final class NoAnswerException extends IOException {
    private static final long serialVersionUID = 1L;

    NoAnswerException(String cause) {
      super(cause);
    }
  }
}
