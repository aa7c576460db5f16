package lcdgate.api.graphics;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.regex.Pattern;
import lcdgate.api.config.TextFile;
import org.jspecify.annotations.Nullable;

/** Tells a picture's format from its first bytes, and holds it to the limits. */
final class PictureReader {
  private static final int MAX_FILE_MEBIBYTES = 64;
  private static final int MAX_STREAM_MEBIBYTES = 10;

  /** 16 times 2^20, because cameras that are sold as 16 megapixels pass 16,000,000. */
  private static final long MAX_PIXELS = 16L << 20;

  private static final int MAX_SIDE = 32_768;
  private static final int LONGEST_WAIT_SECONDS = 30;

  /** The heap has room for one decoder. */
  private static final ReentrantLock DECODER = new ReentrantLock(true);

  private static final int HEAD_BYTES = 1024;

  /** Formats that are not read, by how they start. Each may be plain text. */
  private static final Map<String, Pattern> OTHER_FORMATS =
      Map.of(
          "SVG", Pattern.compile("(?is)\\s*(<[?!].*)?<(!DOCTYPE\\s+)?svg[\\s>]"),
          "XBM", Pattern.compile("(?s)\\s*(/[*/].*)?#define\\s+\\S*width\\s+\\d"),
          "PGM", netpbm("25"),
          "PPM", netpbm("36"));

  private PictureReader() {}

  /** The header's three numbers must be followed by samples: "P2 10 20 30" alone is a reading. */
  private static Pattern netpbm(String kinds) {
    return Pattern.compile(
        "P["
            + kinds
            + "]((\\s|#.*+)++\\d++){2}(\\s|#.*+)++(1|3|7|15|31|63|100|255|1023|4095|65535)\\s[\\s\\S]");
  }

  static Optional<String> refusalFor(byte[] start) {
    String head = TextFile.decode(Arrays.copyOf(start, Math.min(start.length, HEAD_BYTES)));
    return OTHER_FORMATS.entrySet().stream()
        .filter(format -> format.getValue().matcher(head).lookingAt())
        .findFirst()
        .map(
            format ->
                format.getKey()
                    + " pictures cannot be shown: save it as PNG, PBM, BMP, GIF or JPEG");
  }

  static Picture read(Path file) throws IOException {
    UserFile.check(file, MAX_FILE_MEBIBYTES);
    try (InputStream in = Files.newInputStream(file)) {
      return read(new BufferedInputStream(in), file);
    } catch (IOException e) {
      throw new IOException(file + ": " + e.getMessage(), e);
    }
  }

  static Picture read(InputStream in) throws IOException {
    return read(new BufferedInputStream(new Limited(in)), null);
  }

  private static Picture read(BufferedInputStream in, @Nullable Path file) throws IOException {
    in.mark(HEAD_BYTES);
    byte[] start = in.readNBytes(HEAD_BYTES);
    String head = new String(start, StandardCharsets.ISO_8859_1);
    in.reset();
    if (head.isEmpty()) {
      throw new IOException("the picture is empty");
    } else if (head.startsWith("\u0089PNG")) {
      return decode("PNG", in, file);
    } else if (head.startsWith("\u00ff\u00d8\u00ff")) {
      return decode("JPEG", in, file);
    } else if (head.startsWith("GIF8")) {
      return decode("GIF", in, file);
    } else if (head.startsWith("BM")) {
      return decode("BMP", in, file);
    }
    Optional<String> refusal = refusalFor(start);
    if (refusal.isPresent()) {
      throw new IOException(refusal.get());
    }
    return PbmReader.read(UserFile.text(in));
  }

  private static Picture decode(String format, InputStream in, @Nullable Path file)
      throws IOException {
    try {
      if (!DECODER.tryLock(LONGEST_WAIT_SECONDS, TimeUnit.SECONDS)) {
        throw new IOException("another picture is still being decoded: try again");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted before the picture was decoded");
    }
    Thread thread = Thread.currentThread();
    ClassLoader callers = thread.getContextClassLoader();
    try {
      // ImageIO keeps for good the context class loader that it first meets.
      thread.setContextClassLoader(ClassLoader.getPlatformClassLoader());
      return ImageDecoder.decode(format, in, file);
    } catch (LinkageError e) {
      throw new IOException(
          "this Java cannot decode " + format + " without java.desktop: use PBM (" + e + ")", e);
    } finally {
      thread.setContextClassLoader(callers);
      DECODER.unlock();
    }
  }

  /** Refuses a declared size before anything is allocated for it. */
  static void checkSize(long width, long height) throws Refusal {
    String size = "the picture is " + width + "x" + height + " pixels";
    if (width < 1 || height < 1) {
      throw new Refusal(size + ", which is nothing to show");
    } else if (width * height > MAX_PIXELS) {
      throw new Refusal(size + ", past the limit of 16 megapixels");
    } else if (Math.max(width, height) > MAX_SIDE) {
      throw new Refusal(size + ", past the limit of " + MAX_SIDE + " a side");
    }
  }

  /** A failure whose message is already fit for the user. */
  static final class Refusal extends IOException {
    private static final long serialVersionUID = 1;

    Refusal(String message) {
      super(message);
    }
  }

  private static final class Limited extends InputStream {
    private final InputStream in;
    private long left = (long) MAX_STREAM_MEBIBYTES << 20;

    Limited(InputStream in) {
      this.in = in;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = in.read(into, offset, length);
      left -= Math.max(0, count);
      if (left < 0) {
        throw new Refusal(
            "the picture is larger than the limit of " + MAX_STREAM_MEBIBYTES + " MiB");
      }
      return count;
    }
  }
}
