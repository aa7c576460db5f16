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
    return new BufferedReader(new InputStreamReader(in, encoding(in).charset()));
  }

  /** A character set in which all characters take the same number of bytes. */
  record Encoding(Charset charset, int markBytes) {
    long offsetOf(long character) {
      return markBytes + character * (charset.equals(StandardCharsets.ISO_8859_1) ? 1 : 2);
    }
  }

  /** Tells the encoding from the first bytes, and skips a byte-order mark. */
  static Encoding encoding(BufferedInputStream in) throws IOException {
    in.mark(3);
    int first = in.read();
    int second = in.read();
    if (first == 0xEF && second == 0xBB && in.read() == 0xBF) {
      return new Encoding(StandardCharsets.ISO_8859_1, 3);
    } else if (first >= 0xFE && second == (first ^ 1)) {
      return new Encoding(first == 0xFF ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE, 2);
    }
    in.reset();
    Charset wide = second == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    return new Encoding(first == 0 || second == 0 ? wide : StandardCharsets.ISO_8859_1, 0);
  }
}
