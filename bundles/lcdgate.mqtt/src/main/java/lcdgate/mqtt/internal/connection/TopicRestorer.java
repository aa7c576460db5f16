package lcdgate.mqtt.internal.connection;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Base64;

/**
 * Takes Paho's packets to the broker. Paho refuses full-width characters and emoji in a topic, so
 * it is given each topic in Base64, which is undone here. It flushes after each packet.
 */
final class TopicRestorer extends ByteArrayOutputStream {
  private static final int SUBSCRIBE = 8;
  private static final int UNSUBSCRIBE = 10;

  private final OutputStream wire;
  private final Runnable beforeWrite;

  TopicRestorer(OutputStream wire, Runnable beforeWrite) {
    this.wire = wire;
    this.beforeWrite = beforeWrite;
  }

  @Override
  public synchronized void flush() throws IOException {
    byte[] packet = toByteArray();
    reset();
    if (packet.length > 0) {
      beforeWrite.run();
      wire.write(restore(packet));
    }
  }

  private static byte[] restore(byte[] packet) {
    ByteBuffer in = ByteBuffer.wrap(packet);
    int header = Byte.toUnsignedInt(in.get());
    int type = header >> 4;
    if (type != PacketGuard.PUBLISH && type != SUBSCRIBE && type != UNSUBSCRIBE) {
      return packet;
    }
    // Skips the length, of which every byte but the last has its top bit set.
    while (in.get() < 0) {}
    ByteBuffer body = ByteBuffer.allocate(in.remaining());
    if (type != PacketGuard.PUBLISH) {
      body.putShort(in.getShort());
    }
    byte[] encoded = new byte[in.getChar()];
    in.get(encoded);
    byte[] topic = Base64.getUrlDecoder().decode(encoded);
    body.putChar((char) topic.length).put(topic).put(in).flip();
    byte[] bytes = new byte[body.limit()];
    body.get(bytes);
    return PacketGuard.frame(header, bytes);
  }
}
