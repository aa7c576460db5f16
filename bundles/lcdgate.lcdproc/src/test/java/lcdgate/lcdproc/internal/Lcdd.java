package lcdgate.lcdproc.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.awaitility.Awaitility;

/** Debian's LCDd on a free loopback port. It reads its keys from a pipe, as input events. */
final class Lcdd implements AutoCloseable {
  private static final Map<String, Integer> CODES =
      Map.of("back", 1, "enter", 28, "mark", 59, "up", 103, "left", 105, "right", 106, "down", 108);

  final int port = Rig.freePort();

  private final RandomAccessFile keys;
  private final Process process;

  /** The key {@code mark} is none of the panel's. A client that reserves it hears it as Mark. */
  Lcdd(Path folder, boolean hasLeftAndRight) throws IOException, InterruptedException {
    String program = Rig.installed("/usr/sbin/LCDd");
    Path pipe = folder.resolve("keys");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    keys = new RandomAccessFile(pipe.toFile(), "rw");
    Path configuration = folder.resolve("LCDd.conf");
    Files.writeString(
        configuration,
        """
        [server]
        DriverPath=%s/
        Driver=text
        Driver=linux_input
        Bind=127.0.0.1
        Port=%d
        ReportToSyslog=no
        ServerScreen=no
        FrameInterval=20000
        [menu]
        MenuKey=Escape
        EnterKey=Enter
        UpKey=Up
        DownKey=Down
        %s
        [text]
        Size=40x2
        [linux_input]
        Device=%s
        key=1,Escape
        key=28,Enter
        key=59,Mark
        key=103,Up
        key=105,Left
        key=106,Right
        key=108,Down
        """
            .formatted(
                driverFolder(), port, hasLeftAndRight ? "LeftKey=Left\nRightKey=Right" : "", pipe));
    process =
        new ProcessBuilder(program, "-f", "-c", configuration.toString())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    Awaitility.await()
        .atMost(Rig.PATIENCE)
        .ignoreExceptions()
        .untilAsserted(() -> new TestClient(port).close());
  }

  private static Path driverFolder() throws IOException {
    try (Stream<Path> architectures = Files.list(Path.of("/usr/lib"))) {
      return architectures
          .map(lib -> lib.resolve("lcdproc"))
          .filter(drivers -> Files.exists(drivers.resolve("text.so")))
          .findFirst()
          .orElseThrow();
    }
  }

  void press(String key) throws IOException {
    int time = System.getProperty("os.arch").contains("64") ? 16 : 8;
    ByteBuffer event = ByteBuffer.allocate(time + 8).order(ByteOrder.nativeOrder()).position(time);
    keys.write(event.putShort((short) 1).putShort(CODES.get(key).shortValue()).putInt(1).array());
  }

  @Override
  public void close() throws IOException {
    process.destroyForcibly().onExit().join();
    keys.close();
  }
}
