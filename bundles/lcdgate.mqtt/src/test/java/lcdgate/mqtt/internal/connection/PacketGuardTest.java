package lcdgate.mqtt.internal.connection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PacketGuardTest {
  @Property(seed = "1883", tries = 2000)
  void anyBytesEndInAnIoExceptionAndNoLargePacket(@ForAll boolean publish, @ForAll byte[] noise) {
    ByteArrayOutputStream wire = new ByteArrayOutputStream();
    wire.writeBytes(
        publish ? new byte[] {0x30, (byte) 0xff, (byte) 0xff, (byte) 0xff, 0x7f, 0} : new byte[0]);
    wire.writeBytes(noise);
    ByteArrayOutputStream passed = new ByteArrayOutputStream();
    assertThatThrownBy(
            () -> new PacketGuard(new ByteArrayInputStream(wire.toByteArray())).transferTo(passed))
        .isInstanceOf(IOException.class);
    assertThat(passed.size()).isLessThanOrEqualTo(2 * wire.size());
  }
}
