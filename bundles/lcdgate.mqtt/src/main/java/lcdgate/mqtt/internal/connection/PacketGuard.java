package lcdgate.mqtt.internal.connection;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import lcdgate.support.frontend.ScreenBody;

/**
 * Makes a broker's packets safe for Paho, which allocates whatever length a packet claims, up to
 * 256 MiB, and whose reader dies of an emoji in a topic. A payload is cut one byte past the limit,
 * and a topic travels through Paho in Base64.
 */
final class PacketGuard extends InputStream {
  static final int PUBLISH = 3;
  private static final int QOS_BITS = 0b0110;
  private static final int MORE = 0x80;
  private static final int LARGEST_OTHER_PACKET = 1024;

  private final DataInputStream in;
  private ByteArrayInputStream packet = new ByteArrayInputStream(new byte[0]);
  private int toSkip;
  private volatile long lastPacketAt = System.nanoTime();

  PacketGuard(InputStream in) {
    this.in = new DataInputStream(new BufferedInputStream(in));
  }

  /** The real topic of a message that came through a guard. */
  static String topic(String guarded) {
    return new String(Base64.getUrlDecoder().decode(guarded), StandardCharsets.UTF_8);
  }

  /** A topic as Paho is given it. */
  static String guarded(String topic) {
    return Base64.getUrlEncoder().encodeToString(topic.getBytes(StandardCharsets.UTF_8));
  }

  /** When the broker was last heard, by {@link System#nanoTime}. */
  long lastPacketAt() {
    return lastPacketAt;
  }

  @Override
  public int read() throws IOException {
    return current().read();
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    return length == 0 ? 0 : current().read(buffer, offset, length);
  }

  private ByteArrayInputStream current() throws IOException {
    if (packet.available() == 0) {
      in.skipNBytes(toSkip);
      toSkip = 0;
      int header = in.readUnsignedByte();
      int length = readLength();
      byte[] body = header >> 4 == PUBLISH ? readPublish(header, length) : readOther(length);
      packet = new ByteArrayInputStream(frame(header, body));
      lastPacketAt = System.nanoTime();
    }
    return packet;
  }

  private int readLength() throws IOException {
    int length = 0;
    for (int shift = 0; shift < 28; shift += 7) {
      int digit = in.readUnsignedByte();
      length |= (digit & ~MORE) << shift;
      if (digit < MORE) {
        return length;
      }
    }
    throw notMqtt();
  }

  private byte[] readOther(int length) throws IOException {
    if (length > LARGEST_OTHER_PACKET) {
      throw notMqtt();
    }
    return readExactly(length);
  }

  private byte[] readPublish(int header, int length) throws IOException {
    int topicLength = in.readUnsignedShort();
    int idLength = (header & QOS_BITS) == 0 ? 0 : 2;
    int payloadLength = length - 2 - topicLength - idLength;
    if (payloadLength < 0 || topicLength == 0 || (header & QOS_BITS) == QOS_BITS) {
      throw notMqtt();
    }
    byte[] topic = readExactly(Math.min(topicLength, Topics.MAX_BYTES));
    in.skipNBytes(topicLength - topic.length);
    int kept = Math.min(payloadLength, ScreenBody.MAX_BYTES + 1);
    ByteArrayOutputStream body = new ByteArrayOutputStream(2 * topic.length + kept + 8);
    new DataOutputStream(body).writeUTF(Base64.getUrlEncoder().encodeToString(topic));
    body.writeBytes(readExactly(idLength + kept));
    toSkip = payloadLength - kept;
    return body.toByteArray();
  }

  private byte[] readExactly(int length) throws IOException {
    byte[] bytes = new byte[length];
    in.readFully(bytes);
    return bytes;
  }

  static byte[] frame(int header, byte[] body) {
    ByteArrayOutputStream out = new ByteArrayOutputStream(body.length + 5);
    out.write(header);
    int rest = body.length;
    for (; rest >= MORE; rest >>= 7) {
      out.write(rest | MORE);
    }
    out.write(rest);
    out.writeBytes(body);
    return out.toByteArray();
  }

  private static IOException notMqtt() {
    return new IOException("what answers there does not speak MQTT 3.1.1");
  }
}
