package lcdgate.core.internal.render.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** Reads this package's tables: words between spaces, and comment lines that start with #. */
public final class TextTable {
  private TextTable() {}

  /**
   * The words of each line. A backslash at the start of a line lets it begin with any character.
   */
  public static List<List<String>> read(String name) {
    try (InputStream in = Objects.requireNonNull(TextTable.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> List.of(line.substring(line.startsWith("\\") ? 1 : 0).split(" +")))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read the table " + name, e);
    }
  }
}
