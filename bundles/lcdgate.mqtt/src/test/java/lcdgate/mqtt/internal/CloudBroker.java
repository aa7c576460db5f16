package lcdgate.mqtt.internal;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Makes Mosquitto behave as AWS IoT does: retained messages are replayed to exact topics only. It
 * also refuses every subscription that starts with "secret".
 */
final class CloudBroker extends Relay {
  private static final int RETAINED_PUBLISH = 0x31;
  private static final int SUBSCRIBE = 0x82;
  private static final int SUBACK = 0x90;

  private final Map<Short, String> filters = new ConcurrentHashMap<>();
  private volatile String replayingFor = "";

  CloudBroker(int target) throws IOException {
    super(target);
  }

  @Override
  boolean pass(DataInputStream in, OutputStream out) throws IOException {
    ByteArrayOutputStream head = new ByteArrayOutputStream();
    int kind = in.read();
    if (kind < 0) {
      return false;
    }
    head.write(kind);
    int length = 0;
    for (int shift = 0, digit = 0x80; digit >= 0x80; shift += 7) {
      digit = in.readUnsignedByte();
      head.write(digit);
      length |= (digit & 0x7f) << shift;
    }
    byte[] body = in.readNBytes(length);
    if (kind == SUBSCRIBE) {
      filters.put(
          ByteBuffer.wrap(body).getShort(),
          new String(body, 4, length - 5, StandardCharsets.UTF_8));
    } else if (kind == SUBACK) {
      replayingFor = filters.get(ByteBuffer.wrap(body).getShort());
      body[2] = (byte) (replayingFor.startsWith("secret") ? 0x80 : 0);
    } else if (kind == RETAINED_PUBLISH && replayingFor.matches(".*[+#].*")) {
      return true;
    }
    head.write(body);
    head.writeTo(out);
    return true;
  }
}
