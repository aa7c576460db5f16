package lcdgate.api.graphics;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens a file that a user named, with errors that say what is wrong with it. */
final class UserFile {
  private UserFile() {}

  /** Refuses a pipe or a device, which could block for ever, and a file past the limit. */
  static void check(Path file, int maxMebibytes) throws IOException {
    if (!Files.exists(file)) {
      throw new IOException(file + " does not exist, or its folder may not be read");
    } else if (!Files.isRegularFile(file)) {
      throw new IOException(file + " is not a regular file");
    } else if (!Files.isReadable(file)) {
      throw new IOException(file + " may not be read by this user");
    } else if (Files.size(file) > (long) maxMebibytes << 20) {
      throw new IOException(file + " is larger than the limit of " + maxMebibytes + " MiB");
    }
  }

  /**
   * Decodes a format whose syntax is ASCII, whatever an editor saved it as, without holding it in
   * memory. Skips a byte-order mark.
   */
  static BufferedReader text(BufferedInputStream in) throws IOException {
    in.mark(3);
    int first = in.read();
    int second = in.read();
    boolean utf8Mark = first == 0xEF && second == 0xBB && in.read() == 0xBF;
    Charset charset = StandardCharsets.ISO_8859_1;
    if (!utf8Mark) {
      in.reset();
      if (second == 0) {
        charset = StandardCharsets.UTF_16LE;
      } else if (first == 0 || first >= 0xFE) {
        charset = StandardCharsets.UTF_16;
      }
    }
    return new BufferedReader(new InputStreamReader(in, charset));
  }
}
