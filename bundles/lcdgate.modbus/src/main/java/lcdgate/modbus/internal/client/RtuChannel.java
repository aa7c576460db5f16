package lcdgate.modbus.internal.client;

import com.digitalpetri.modbus.Crc16;
import com.digitalpetri.modbus.ModbusRtuFrame;
import com.digitalpetri.modbus.ModbusRtuResponseFrameParser;
import com.digitalpetri.modbus.ModbusRtuResponseFrameParser.Accumulated;
import com.digitalpetri.modbus.ModbusRtuResponseFrameParser.ParseError;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.BitSet;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import lcdgate.api.config.Values;
import lcdgate.modbus.internal.device.DeviceSettings;
import lcdgate.modbus.internal.device.Endpoint;
import lcdgate.spi.serial.SerialPort;
import lcdgate.spi.serial.SerialPorts;
import org.jspecify.annotations.Nullable;

/**
 * Modbus RTU. An answer's end is found by its length, as USB adapters hide the gaps on the wire.
 */
final class RtuChannel implements Channel {
  private static final int LONGEST_FRAME = 256;

  /** The silence between frames is 3.5 characters, but never less than this. */
  private static final long SHORTEST_GAP_NANOS = 1_750_000;

  private final Supplier<Optional<SerialPorts>> provider;

  /** Units that still owe an answer, which may come at any time. */
  private final BitSet overdue = new BitSet();

  private volatile @Nullable OpenPort open;

  private record OpenPort(SerialPorts provider, Endpoint.Serial line, SerialPort port) {}

  RtuChannel(Supplier<Optional<SerialPorts>> provider) {
    this.provider = provider;
  }

  @Override
  public ByteBuffer exchange(DeviceSettings device, ByteBuffer request, boolean repeatable)
      throws IOException {
    Endpoint.Serial line = (Endpoint.Serial) device.endpoint();
    connect(line);
    try {
      ByteBuffer answer = ask(device, line, request);
      // An answer does not name its address, so a late one could pass for another register's. The
      // first after a time-out is therefore dropped, with all that follows it.
      if (overdue.get(device.unit()) && repeatable) {
        long end = System.nanoTime() + device.timeout().toNanos();
        while (System.nanoTime() - end < 0) {
          var unused = port().receive();
        }
        answer = ask(device, line, request);
        overdue.clear(device.unit());
      }
      return answer;
    } catch (NoAnswerException e) {
      throw e;
    } catch (IOException e) {
      disconnect();
      throw new NoAnswerException(String.valueOf(e.getMessage()));
    }
  }

  /** Units on one line may differ in their settings, if only while their files are being edited. */
  private void connect(Endpoint.Serial line) throws IOException {
    SerialPorts ports =
        provider
            .get()
            .orElseThrow(() -> new IOException("serial ports need the bundle lcdgate.linux"));
    OpenPort now = open;
    if (now == null || !now.line().equals(line) || !now.provider().equals(ports)) {
      disconnect();
      open =
          new OpenPort(
              ports, line, ports.open(line.path(), line.baud(), line.parity(), line.stopBits()));
    }
  }

  private ByteBuffer ask(DeviceSettings device, Endpoint.Serial line, ByteBuffer request)
      throws IOException {
    ByteBuffer frame = ByteBuffer.allocate(request.remaining() + 3).order(ByteOrder.LITTLE_ENDIAN);
    frame.put((byte) device.unit()).put(request.duplicate()).putShort(crc(device.unit(), request));
    long quietAt = System.nanoTime() + Math.max(SHORTEST_GAP_NANOS, line.characterNanos() * 7 / 2);
    while (System.nanoTime() - quietAt < 0) {
      LockSupport.parkNanos(quietAt - System.nanoTime());
    }
    port().send(frame.array());

    long deadline =
        System.nanoTime() + device.timeout().toNanos() + frame.capacity() * line.characterNanos();
    ModbusRtuResponseFrameParser parser = new ModbusRtuResponseFrameParser();
    int length = 0;
    boolean heard = false;
    while (System.nanoTime() - deadline < length * line.characterNanos()) {
      for (byte next : port().receive()) {
        heard = true;
        // A line that nobody drives often gives a stray byte before the answer.
        if (length == 0 && Byte.toUnsignedInt(next) != device.unit()) {
          continue;
        }
        var state = parser.parse(new byte[] {next});
        length++;
        if (state instanceof Accumulated whole && isIntact(whole.frame())) {
          return whole.frame().pdu();
        } else if (state instanceof Accumulated
            || state instanceof ParseError
            || length == LONGEST_FRAME) {
          parser.reset();
          length = 0;
        }
      }
    }
    overdue.set(device.unit());
    throw new NoAnswerException(
        (heard ? "a garbled answer" : "no answer within " + Values.format(device.timeout()))
            + " (check unit, baud, parity and the wiring)");
  }

  private static boolean isIntact(ModbusRtuFrame frame) {
    return frame.crc().order(ByteOrder.LITTLE_ENDIAN).getShort(0)
        == crc(frame.unitId(), frame.pdu());
  }

  private static short crc(int unit, ByteBuffer pdu) {
    Crc16 crc = new Crc16();
    crc.update(unit);
    // The library reads the wrong bytes of a buffer that is not at position zero.
    crc.update(pdu.slice());
    return (short) crc.getValue();
  }

  private SerialPort port() throws IOException {
    OpenPort now = open;
    if (now == null) {
      throw new IOException("the port was closed");
    }
    return now.port();
  }

  @Override
  public void disconnect() {
    OpenPort now = open;
    open = null;
    if (now != null) {
      now.port().close();
    }
  }
}
