package lcdgate.modbus.internal.field;

import java.nio.ByteBuffer;

/**
 * Neighbouring addresses of one table. Their content is handled as one int an address: 0 to 65535
 * for a register, and 0 or 1 for a bit.
 */
public record Span(Table table, int first, int count) {
  /** The address after the last. */
  public int end() {
    return first + count;
  }

  public boolean overlaps(Span other) {
    return table == other.table && first < other.end() && other.first < end();
  }

  /** How many bytes the content takes in a message. */
  public int bytes() {
    return table.holdsBits() ? (count + 7) / 8 : 2 * count;
  }

  /** Reads the content from {@link #bytes} bytes of a message. */
  public int[] unpack(byte[] data) {
    int[] content = new int[count];
    ByteBuffer words = ByteBuffer.wrap(data);
    for (int i = 0; i < count; i++) {
      content[i] = table.holdsBits() ? (data[i / 8] >> (i % 8)) & 1 : words.getChar();
    }
    return content;
  }

  public byte[] pack(int[] content) {
    byte[] data = new byte[bytes()];
    ByteBuffer words = ByteBuffer.wrap(data);
    for (int i = 0; i < count; i++) {
      if (table.holdsBits()) {
        data[i / 8] |= (byte) (content[i] << (i % 8));
      } else {
        words.putChar((char) content[i]);
      }
    }
    return data;
  }

  @Override
  public String toString() {
    return table + "/" + first + (count == 1 ? "" : " to " + (end() - 1));
  }
}
