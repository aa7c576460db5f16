package lcdgate.api.config;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads text as people save it: UTF-8 or UTF-16 with or without a byte-order mark, with any line
 * ends. A line that is not UTF-8 is read as Windows-1252. Stateless.
 */
public final class TextFile {
  /** The largest configuration file, in bytes. */
  public static final int MAX_SETTINGS_BYTES = 256 * 1024;

  private static final Pattern ENTRY = Pattern.compile("([^=:\\s][^=:]*)[=:](.*)", Pattern.DOTALL);

  private TextFile() {}

  /**
   * Reads and decodes a file. Blocks on the file system.
   *
   * @throws IOException with a message that names the file and the cause
   */
  public static String read(Path file, int maxBytes) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new IOException(file + " is not a regular file");
    }
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(maxBytes + 1);
    } catch (NoSuchFileException e) {
      throw new IOException(file + " does not exist", e);
    } catch (AccessDeniedException e) {
      throw new IOException(file + " may not be read by this user", e);
    }
    if (bytes.length > maxBytes) {
      throw new IOException(file + " is larger than the limit of " + maxBytes + " bytes");
    }
    return decode(bytes);
  }

  /** The text without its byte-order mark, and with every line end as {@code \n}. */
  public static String decode(byte[] bytes) {
    Charset encoding = encoding(bytes);
    String text =
        encoding.equals(StandardCharsets.UTF_8) ? byLine(bytes) : new String(bytes, encoding);
    return text.replace("\ufeff", "").replace("\r\n", "\n").replace('\r', '\n');
  }

  /** One line added by an old editor must not garble the others. */
  private static String byLine(byte[] bytes) {
    StringBuilder text = new StringBuilder(bytes.length);
    CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    int start = startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
    for (int end = start + 1; end <= bytes.length; end++) {
      if (end == bytes.length || bytes[end - 1] == '\n') {
        try {
          text.append(utf8.decode(ByteBuffer.wrap(bytes, start, end - start)));
        } catch (CharacterCodingException e) {
          text.append(new String(bytes, start, end - start, Charset.forName("windows-1252")));
        }
        start = end;
      }
    }
    return text.toString();
  }

  /**
   * Reads {@code key = value} lines in order. A line that starts with {@code #}, {@code !} or
   * {@code ;} is a comment. Keys become lower case. Values lose their outer spaces, and then a pair
   * of double quotes around them; nothing else in them is special.
   *
   * @param problems hears of each line that is no entry, or gives a key a second value
   */
  public static Map<String, String> entries(String text, Consumer<String> problems) {
    Map<String, String> entries = new LinkedHashMap<>();
    int number = 0;
    for (String raw : text.lines().toList()) {
      number++;
      String line = trim(raw);
      if (line.isEmpty() || "#!;".indexOf(line.charAt(0)) >= 0) {
        continue;
      }
      Matcher entry = ENTRY.matcher(line);
      if (!entry.matches()) {
        problems.accept("line " + number + " is not of the form key = value");
        continue;
      }
      String key = trim(entry.group(1)).toLowerCase(Locale.ROOT);
      String value = unquote(trim(entry.group(2)));
      String earlier = entries.putIfAbsent(key, value);
      if (earlier != null && !earlier.equals(value)) {
        problems.accept("line " + number + " gives " + Names.quote(key) + " a second value");
      }
    }
    return entries;
  }

  private static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isPadding(text.charAt(start))) {
      start++;
    }
    while (end > start && isPadding(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Includes no-break and zero-width spaces from web pages, and the Ctrl-Z of DOS editors. */
  private static boolean isPadding(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200b' || c == 0x1A;
  }

  private static String unquote(String value) {
    boolean quoted =
        value.length() > 1 && value.charAt(0) == '"' && value.indexOf('"', 1) == value.length() - 1;
    return quoted ? value.substring(1, value.length() - 1) : value;
  }

  private static Charset encoding(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    } else if (startsWith(bytes, 0xFF, 0xFE) || mostlyZero(bytes, 1)) {
      return StandardCharsets.UTF_16LE;
    } else if (startsWith(bytes, 0xFE, 0xFF) || mostlyZero(bytes, 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return StandardCharsets.UTF_8;
  }

  /** Unmarked UTF-16 shows in the zero half of each ASCII character. */
  private static boolean mostlyZero(byte[] bytes, int half) {
    int zeros = 0;
    for (int i = 0; i + 1 < bytes.length; i += 2) {
      zeros += bytes[i + half] == 0 && bytes[i + 1 - half] != 0 ? 1 : 0;
    }
    return bytes.length % 2 == 0 && zeros * 4 > bytes.length;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    return bytes.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(i -> (bytes[i] & 0xFF) == mark[i]);
  }
}
