package lcdgate.modbus.internal.device;

import com.digitalpetri.modbus.MbapHeader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;

/** A Modbus TCP message: a header, then the function code and its data, called the PDU. */
public record TcpFrame(int transaction, int unit, ByteBuffer pdu) {
  public static final int LONGEST_PDU = 253;

  private static final int HEADER_BYTES = 7;

  /** A buffer that holds any one frame. */
  public static ByteBuffer newBuffer() {
    return ByteBuffer.allocate(HEADER_BYTES + LONGEST_PDU);
  }

  /**
   * Takes the first frame out of the bytes before the buffer's position, if all of it is there.
   *
   * @throws IOException if they are no frame, which leaves no way to find the next one
   */
  public static Optional<TcpFrame> take(ByteBuffer received) throws IOException {
    if (received.position() < HEADER_BYTES) {
      return Optional.empty();
    }
    MbapHeader header = MbapHeader.Serializer.decode(received.slice(0, HEADER_BYTES));
    int length = header.length() - 1;
    if (header.protocolId() != 0 || length < 1 || length > LONGEST_PDU) {
      throw new IOException("it does not speak Modbus TCP");
    } else if (received.position() < HEADER_BYTES + length) {
      return Optional.empty();
    }
    byte[] pdu = new byte[length];
    received.flip().position(HEADER_BYTES).get(pdu).compact();
    return Optional.of(new TcpFrame(header.transactionId(), header.unitId(), ByteBuffer.wrap(pdu)));
  }

  public byte[] toBytes() {
    ByteBuffer out = ByteBuffer.allocate(HEADER_BYTES + pdu.remaining());
    MbapHeader.Serializer.encode(new MbapHeader(transaction, 0, pdu.remaining() + 1, unit), out);
    return out.put(pdu.duplicate()).array();
  }
}
