package lcdgate.api.graphics;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads pictures in a second Java, with half a gateway's heap and no folder to write to. */
class SmallHostTest {
  @TempDir Path folder;

  /** Prints each file on 4 by 3 dots, or why not. */
  static final class Viewer {
    private Viewer() {}

    public static void main(String[] files) {
      for (String file : files) {
        try {
          System.out.print(Picture.read(Path.of(file)).fit(4, 3));
        } catch (IOException e) {
          System.out.println(e.getMessage());
        }
      }
    }
  }

  @Test
  void aPhonesPhotoFits() throws Exception {
    BufferedImage photo = new BufferedImage(4608, 3456, BufferedImage.TYPE_3BYTE_BGR);
    byte[] pixels = ((DataBufferByte) photo.getRaster().getDataBuffer()).getData();
    Arrays.fill(pixels, pixels.length / 3, pixels.length, (byte) 0xFF);

    assertThat(
            view(
                "java.base,java.desktop",
                Images.encode(photo, "jpeg", false),
                Images.encode(photo, "jpeg", true),
                Images.encode(photo, "png", true)))
        .isEqualTo("####\n....\n....\n".repeat(3));
  }

  @Test
  void aTrimmedJavaStillReadsPbm() throws Exception {
    byte[] png = Images.encode(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB), "png", false);

    assertThat(view("java.base", "P1 4 3 1000 0100 0010".getBytes(UTF_8), png))
        .startsWith("#...\n.#..\n..#.\n")
        .contains("cannot decode PNG without java.desktop");
  }

  private String view(String modules, byte[]... files) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx16m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:+ExitOnOutOfMemoryError",
                "-Djava.awt.headless=true",
                "-Djava.io.tmpdir=" + folder.resolve("absent"),
                "--limit-modules=" + modules,
                "--class-path=" + System.getProperty("java.class.path"),
                Viewer.class.getName()));
    for (byte[] file : files) {
      command.add(Files.write(Files.createTempFile(folder, "picture", ""), file).toString());
    }
    Process java =
        new ProcessBuilder(command).redirectError(folder.resolve("log").toFile()).start();
    String output = new String(java.getInputStream().readAllBytes(), UTF_8);
    assertThat(java.waitFor()).as("%s%s", output, Files.readString(folder.resolve("log"))).isZero();
    return output;
  }
}
