package lcdgate.api.config;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds out how bytes are encoded, and says so where it had to guess. */
final class Decoder {
  private static final String WESTERN = "windows-1252";
  private static final int HEAD_BYTES = 1024;
  private static final Pattern DECLARATION =
      Pattern.compile("(?im)^\\h*[#!;].*?coding\\h*[:=]\\h*(\\w[\\w-]*)");

  /** Western words seldom have so many letters beyond ASCII this close together. */
  private static final Pattern DENSE = Pattern.compile("(?:[^\\x00-\\x7f][!-~]?){4}");

  private final byte[] bytes;
  private final Consumer<String> doubts;
  private final CharsetDecoder utf8 = UTF_8.newDecoder();
  private @Nullable Charset declared;
  private boolean searched;
  private boolean doubted;

  private Decoder(byte[] bytes, Consumer<String> doubts) {
    this.bytes = bytes;
    this.doubts = doubts;
  }

  static String decode(byte[] bytes, Consumer<String> doubts) {
    Decoder decoder = new Decoder(bytes, doubts);
    return decoder.wide().map(wide -> new String(bytes, wide)).orElseGet(decoder::byLine);
  }

  /** One line added by an old editor must not garble the others. */
  private String byLine() {
    StringBuilder text = new StringBuilder(bytes.length);
    int start = startsWith(0xEF, 0xBB, 0xBF) ? 3 : 0;
    int number = 0;
    for (int end = start + 1; end <= bytes.length; end++) {
      if (end == bytes.length || bytes[end - 1] == '\n') {
        text.append(line(++number, start, end));
        start = end;
      }
    }
    return text.toString();
  }

  private String line(int number, int start, int end) {
    ByteBuffer in = ByteBuffer.wrap(bytes, start, end - start);
    CharBuffer mixed = CharBuffer.allocate(end - start);
    int strays = 0;
    while (utf8.reset().decode(in, mixed, true).isError()) {
      mixed.put(new String(new byte[] {in.get()}, Charset.forName(WESTERN)));
      strays++;
    }
    String text = mixed.flip().toString();
    if (strays == 0) {
      return text;
    }
    if (!searched) {
      searched = true;
      declared = declared().orElse(null);
    }
    if (declared != null) {
      return new String(bytes, start, end - start, declared);
    } else if (text.codePoints().filter(c -> c > 0x7F).count() > 2L * strays) {
      return text;
    }
    String western = new String(bytes, start, end - start, Charset.forName(WESTERN));
    if (!doubted && !TextFile.isComment(western.strip()) && DENSE.matcher(western).find()) {
      doubted = true;
      doubts.accept(
          "line "
              + number
              + " was read as Windows-1252, which may be wrong: save the file as UTF-8, or name"
              + " its code page in a first line such as '# encoding: windows-1251'");
    }
    return western;
  }

  private Optional<Charset> declared() {
    Matcher name =
        DECLARATION.matcher(new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), ISO_8859_1));
    return name.find() && Charset.isSupported(name.group(1))
        ? Optional.of(Charset.forName(name.group(1))).filter(charset -> !charset.equals(UTF_8))
        : Optional.empty();
  }

  private Optional<Charset> wide() {
    if (startsWith(0xFF, 0xFE, 0, 0)) {
      return Optional.of(Charset.forName("UTF-32LE"));
    } else if (startsWith(0, 0, 0xFE, 0xFF)) {
      return Optional.of(Charset.forName("UTF-32BE"));
    } else if (startsWith(0xFF, 0xFE) || mostlyZero(1)) {
      return Optional.of(UTF_16LE);
    } else if (startsWith(0xFE, 0xFF) || mostlyZero(0)) {
      return Optional.of(UTF_16BE);
    }
    return Optional.empty();
  }

  /** Unmarked UTF-16 shows in the zero half of each ASCII character. */
  private boolean mostlyZero(int half) {
    int zeros = 0;
    for (int i = 0; i + 1 < bytes.length; i += 2) {
      zeros += bytes[i + half] == 0 && bytes[i + 1 - half] != 0 ? 1 : 0;
    }
    return bytes.length % 2 == 0 && zeros * 4 > bytes.length;
  }

  private boolean startsWith(int... mark) {
    return bytes.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(i -> (bytes[i] & 0xFF) == mark[i]);
  }
}
