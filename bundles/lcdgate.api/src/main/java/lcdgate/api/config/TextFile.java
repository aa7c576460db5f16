package lcdgate.api.config;

import java.io.IOException;
import java.io.InputStream;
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

/**
 * Reads text as people save it: UTF-8 or UTF-16 with or without a byte-order mark, with any line
 * ends. A line that is not UTF-8 is read as Windows-1252, unless a comment at the top, such as
 * {@code # encoding: windows-1251}, names another code page. Stateless and thread-safe.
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
    return read(file, maxBytes, doubt -> {});
  }

  /** Like {@link #read(Path, int)}, and tells {@code doubts} if the code page looks wrong. */
  public static String read(Path file, int maxBytes, Consumer<String> doubts) throws IOException {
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
    return decode(bytes, doubts);
  }

  /** The text without its byte-order mark, and with every line end as {@code \n}. */
  public static String decode(byte[] bytes) {
    return decode(bytes, doubt -> {});
  }

  private static String decode(byte[] bytes, Consumer<String> doubts) {
    String text = Decoder.decode(bytes, doubts);
    return text.replace("\ufeff", "").replace("\r\n", "\n").replace('\r', '\n');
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
      if (line.isEmpty() || isComment(line)) {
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

  static boolean isComment(String line) {
    return !line.isEmpty() && "#!;".indexOf(line.charAt(0)) >= 0;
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
}
