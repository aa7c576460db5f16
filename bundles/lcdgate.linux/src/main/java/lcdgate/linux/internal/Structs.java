package lcdgate.linux.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Memory that is shared with the kernel. */
final class Structs {
  private Structs() {}

  /** Zeroed memory in the machine's byte order. */
  static ByteBuffer allocate(int bytes) {
    return ByteBuffer.allocateDirect(bytes).order(ByteOrder.nativeOrder());
  }

  static ByteBuffer zero(ByteBuffer struct) {
    for (int i = 0; i < struct.capacity(); i++) {
      struct.put(i, (byte) 0);
    }
    return struct;
  }

  /** A GPIO name, fit for a log. */
  static String name(ByteBuffer struct, int offset) {
    int length = 0;
    while (length < Uapi.GPIO_MAX_NAME_SIZE && struct.get(offset + length) != 0) {
      length++;
    }
    byte[] bytes = new byte[length];
    struct.get(offset, bytes);
    return new String(bytes, StandardCharsets.UTF_8).replace('\n', '?').replace('\r', '?');
  }

  /** A C long or a pointer. */
  static long word(ByteBuffer struct, int offset, int wordBytes) {
    return wordBytes == Long.BYTES ? struct.getLong(offset) : struct.getInt(offset);
  }

  static void putWord(ByteBuffer struct, int offset, int wordBytes, long value) {
    if (wordBytes == Long.BYTES) {
      struct.putLong(offset, value);
    } else {
      struct.putInt(offset, (int) value);
    }
  }
}
