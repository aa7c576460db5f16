package lcdgate.support.values.internal.source;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Writes a value to a file, as one line. */
public final class FileWrites {
  private FileWrites() {}

  /**
   * Writes in place, because sysfs allows nothing else and the file keeps its owner. The old text
   * is cut off only afterwards, so that a reader never finds the file empty.
   */
  public static void write(String name, String value) throws IOException {
    Path file = FileValues.resolve(name);
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new IOException("not a regular file: " + file);
    }
    ByteBuffer line = ByteBuffer.wrap((value + "\n").getBytes(StandardCharsets.UTF_8));
    try (FileChannel out =
        FileChannel.open(file, StandardOpenOption.WRITE, StandardOpenOption.CREATE)) {
      if (out.write(line) < line.limit()) {
        throw new IOException("only a part was written to " + file);
      }
      if (!FileValues.isLive(file)) {
        out.truncate(line.limit()).force(false);
      }
    } catch (AccessDeniedException e) {
      throw new IOException("no permission to write " + file, e);
    } catch (NoSuchFileException e) {
      throw new IOException("no folder for " + file, e);
    }
  }
}
