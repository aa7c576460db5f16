package lcdgate.core.internal.render.characters;

import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lcdgate.api.config.Names;
import lcdgate.api.config.Settings;
import lcdgate.api.config.TextFile;
import lcdgate.core.internal.render.text.Cell;
import lcdgate.core.internal.render.text.TextTable;

/**
 * Reads what a character ROM holds, from a built-in table or a user's file. Each line of either has
 * a code in hex, and then the characters from that code on.
 */
public final class RomTable {
  /** Stands for a code that is blank or is not to be used. */
  static final String UNUSED = "--";

  /** ROMs differ in these places. Stand-ins and numbers need all the rest of ASCII. */
  private static final String REPLACEABLE = "$@[\\]^`{|}~";

  private static final String FILE_KEY = "rom.file";
  private static final int MAX_BYTES = 65_536;

  private RomTable() {}

  /** Reads the keys {@code rom} and {@code rom.file}. Problems go into the settings. */
  public static Rom configure(Settings settings, int slots) {
    String name = settings.choice("rom", "A00", builtIn().keySet());
    Path file = settings.file(FILE_KEY).orElse(null);
    if (file != null) {
      try {
        List<List<String>> lines = read(file, settings);
        return new Rom(() -> lines, slots);
      } catch (IOException e) {
        settings.problem(FILE_KEY, Objects.toString(e.getMessage(), "cannot be read"));
      }
    }
    return new Rom(() -> builtIn().getOrDefault(name, List.of()), slots);
  }

  /** The lines of each built-in ROM, by its name. */
  public static Map<String, List<List<String>>> builtIn() {
    Map<String, List<List<String>>> roms = new LinkedHashMap<>();
    List<List<String>> lines = new ArrayList<>();
    for (List<String> line : TextTable.read("roms.txt")) {
      if (line.get(0).equals("rom")) {
        lines = new ArrayList<>();
        roms.put(line.get(1), lines);
      } else {
        lines.add(line);
      }
    }
    return roms;
  }

  private static List<List<String>> read(Path file, Settings settings) throws IOException {
    List<List<String>> lines = new ArrayList<>();
    int number = 0;
    String text =
        TextFile.read(file, MAX_BYTES, doubt -> settings.problem(FILE_KEY, file + ": " + doubt));
    for (String raw : text.lines().toList()) {
      number++;
      String line =
          Normalizer.normalize(raw, Normalizer.Form.NFC).replaceAll("[\\h\\x1a]+", " ").strip();
      try {
        if (!line.isEmpty() && !line.startsWith("#")) {
          lines.add(checked(List.of(line.replaceFirst("(?i)^0x", "").split(" ", -1))));
        }
      } catch (IllegalArgumentException e) {
        throw new IOException(file + ", line " + number + ": " + e.getMessage(), e);
      }
    }
    if (lines.isEmpty()) {
      throw new IOException(file + " has no line with a code and its characters");
    }
    return lines;
  }

  private static List<String> checked(List<String> words) {
    if (!words.get(0).matches("\\p{XDigit}{2}")) {
      throw new IllegalArgumentException(
          Names.quote(words.get(0)) + " is not a code from 00 to FF");
    }
    int code = Integer.parseInt(words.get(0), 16);
    for (String word : words.subList(1, words.size())) {
      String ascii = code == ' ' ? UNUSED : Character.toString(code);
      if (code > 0xFF) {
        throw new IllegalArgumentException("the characters run past code FF");
      } else if (!word.equals(UNUSED) && !word.matches("\\X")) {
        throw new IllegalArgumentException(
            Names.quote(word) + " is not one character: put a space after each");
      } else if (Cell.isPrintableAscii(code)
          && !word.equals(ascii)
          && REPLACEABLE.indexOf(code) < 0) {
        throw new IllegalArgumentException(
            String.format(
                "code %02X must be %s, as in ASCII, but is %s", code, ascii, Names.quote(word)));
      }
      code++;
    }
    return words;
  }
}
