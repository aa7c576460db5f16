package lcdgate.support.store;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.lang.System.Logger.Level;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/**
 * One file of stored state. Its first line is {@code lcdgate FORMAT CRC32}, and the content
 * follows. Thread-safe; every method blocks on the disk.
 */
public final class StoredFile {
  /** The largest content, in bytes. */
  public static final int MAX_BYTES = 16 << 20;

  private static final Pattern HEADER = Pattern.compile("lcdgate (\\d{1,6}) ([0-9a-f]{8})\n");
  private static final int LONGEST_HEADER = 24;

  private final Path file;
  private final int format;

  /** Turns the content into a value, or throws if it makes no sense. */
  @FunctionalInterface
  public interface Parser<T> {
    T parse(byte[] content) throws IOException;
  }

  /**
   * Does no I/O.
   *
   * @param format the version of the content's format, from 1
   */
  public StoredFile(Path file, int format) {
    this.file = file;
    this.format = format;
  }

  /**
   * Empty if there is no file. A file that is damaged, or of another format, is reported in the log
   * and renamed to {@code NAME.damaged}, so that the next write does not destroy it.
   */
  public synchronized <T> Optional<T> read(Parser<T> parser) {
    if (Files.notExists(file)) {
      return Optional.empty();
    }
    try {
      return Optional.of(parser.parse(content()));
    } catch (IOException | RuntimeException e) {
      System.getLogger("lcdgate.store")
          .log(Level.ERROR, file + " is damaged and is left out: " + e.getMessage() + setAside());
      return Optional.empty();
    }
  }

  /**
   * Replaces the file. Empty content deletes it.
   *
   * @throws IOException naming the file and the cause; the earlier content then stays
   */
  public synchronized void write(byte[] content) throws IOException {
    try {
      if (content.length > MAX_BYTES) {
        throw new IOException("it would be larger than the limit of " + MAX_BYTES + " bytes");
      } else if (content.length == 0) {
        DurableFiles.delete(file);
        return;
      }
      byte[] header = ("lcdgate " + format + " " + checksum(content) + "\n").getBytes(US_ASCII);
      byte[] whole = Arrays.copyOf(header, header.length + content.length);
      System.arraycopy(content, 0, whole, header.length, content.length);
      DurableFiles.replace(file, whole);
    } catch (IOException e) {
      // The message of this exception is only a path.
      String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw new IOException("cannot write " + file + ": " + cause, e);
    }
  }

  private byte[] content() throws IOException {
    byte[] whole;
    try (InputStream in = Files.newInputStream(file)) {
      whole = in.readNBytes(LONGEST_HEADER + MAX_BYTES);
    }
    Matcher header =
        HEADER.matcher(new String(whole, 0, Math.min(whole.length, LONGEST_HEADER), US_ASCII));
    if (!header.lookingAt()) {
      throw new IOException("its first line is not that of a stored file");
    } else if (Integer.parseInt(header.group(1)) != format) {
      throw new IOException(
          "it has format " + header.group(1) + ", and this release reads " + format);
    }
    byte[] content = Arrays.copyOfRange(whole, header.end(), whole.length);
    if (!checksum(content).equals(header.group(2))) {
      throw new IOException("its checksum is wrong");
    }
    return content;
  }

  private String setAside() {
    Path aside = file.resolveSibling(file.getFileName() + ".damaged");
    try {
      Files.move(file, aside, StandardCopyOption.REPLACE_EXISTING);
      return ". It is now " + aside.getFileName();
    } catch (IOException e) {
      return "";
    }
  }

  private static String checksum(byte[] content) {
    CRC32 crc = new CRC32();
    crc.update(content);
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }
}
