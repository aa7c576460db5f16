package lcdgate.launcher.internal;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Path;

/** The AppCDS archive that the JVM may write when it ends; see {@code bin/lcdgate}. */
final class ClassArchive {
  private static final long ROOM_NEEDED = 32L << 20;

  private ClassArchive() {}

  /**
   * If the JVM cannot write the archive, it ends with an error, and there is no call to cancel the
   * writing. So the script hands it the file as standard input, which Java points at /dev/null when
   * it is closed.
   */
  static void discardIfTheDiskIsFull(Path data) throws IOException {
    if (data.toFile().getUsableSpace() < ROOM_NEEDED) {
      new FileInputStream(FileDescriptor.in).close();
    }
  }
}
