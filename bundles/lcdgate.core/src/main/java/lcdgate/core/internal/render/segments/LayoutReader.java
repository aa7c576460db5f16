package lcdgate.core.internal.render.segments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdgate.api.Geometry;
import lcdgate.api.config.Names;
import lcdgate.api.config.Settings;
import lcdgate.api.config.TextFile;

/** Reads a layout's lines, each of which says what an element or a whole output lights. */
public final class LayoutReader {
  private static final String KEY = "layout";
  private static final String UNUSED = "-";

  private static final int MAX_PROBLEMS = 20;
  private static final int MAX_BACKPLANES = 64;

  /** Also the no-break and zero-width spaces of web pages, and the Ctrl-Z of DOS editors. */
  private static final Pattern SPACES = Pattern.compile("[\\s\\h\\u200b\\x1a]++");

  private static final Pattern COMMENT = Pattern.compile("^[!;].*|(^| )(#|//).*", Pattern.DOTALL);
  private static final Pattern LINE =
      Pattern.compile("[sS](\\d{1,4})(?:\\.(\\d{1,4}))?(?: ?[=:,;] ?| |$)(.*)", Pattern.DOTALL);
  private static final Pattern SEPARATOR = Pattern.compile(" ?[,;] ?| ");

  private final SegmentMapBuilder builder = new SegmentMapBuilder();
  private final Geometry glass;
  private final Settings settings;
  private final boolean fromFile;
  private int problems;

  private LayoutReader(Geometry glass, Settings settings, boolean fromFile) {
    this.glass = glass;
    this.settings = settings;
    this.fromFile = fromFile;
  }

  /** Reads the file that {@code layout} names, or else the keys that start with {@code layout.}. */
  public static SegmentMap configure(Geometry glass, Settings settings) {
    Optional<Path> file = settings.file(KEY);
    LayoutReader reader = new LayoutReader(glass, settings, file.isPresent());
    file.ifPresentOrElse(reader::readFile, reader::readKeys);
    return reader.builder.build();
  }

  private void readFile(Path file) {
    List<String> lines;
    try {
      lines = TextFile.read(file, TextFile.MAX_SETTINGS_BYTES).lines().toList();
    } catch (IOException e) {
      settings.problem(KEY, Objects.toString(e.getMessage(), file + " cannot be read"));
      return;
    }
    for (int i = 0; i < lines.size(); i++) {
      readLine(lines.get(i), blame(KEY, file + ", line " + (i + 1) + ": "));
    }
    if (builder.isEmpty() && problems == 0) {
      settings.problem(KEY, file + " names no element; a line reads S0.0 = 1a");
    }
  }

  private void readKeys() {
    for (String key : settings.keys(KEY + ".")) {
      String wires = key.substring(KEY.length() + 1);
      settings.text(key).ifPresent(parts -> readLine(wires + " = " + parts, blame(key, "")));
    }
  }

  private Consumer<String> blame(String key, String place) {
    return problem -> {
      if (problems++ < MAX_PROBLEMS) {
        settings.problem(key, place + problem);
      }
    };
  }

  private void readLine(String raw, Consumer<String> problem) {
    String spaced = SPACES.matcher(raw.replace("\"", "")).replaceAll(" ").strip();
    String text = COMMENT.matcher(spaced).replaceFirst("");
    if (SEPARATOR.matcher(text).replaceAll("").isEmpty()) {
      return;
    }
    Matcher line = LINE.matcher(text);
    if (!line.matches()) {
      problem.accept(
          Names.quote(text) + " starts with neither an element such as S12.3 nor an output, S12");
      return;
    }
    // Splitting drops the empty cells that a spreadsheet leaves at the end.
    List<String> parts = List.of(SEPARATOR.split(line.group(3), 0));
    boolean wholeOutput = line.group(2) == null;
    Wire first =
        new Wire(
            Integer.parseInt(line.group(1)), wholeOutput ? 0 : Integer.parseInt(line.group(2)));
    if (!wholeOutput && parts.size() > 1) {
      problem.accept(first + " lights one part, not " + Names.quote(line.group(3)));
      return;
    }
    for (int i = 0; i < parts.size(); i++) {
      if (!parts.get(i).isEmpty() && !parts.get(i).equals(UNUSED)) {
        take(new Wire(first.output(), first.backplane() + i), parts.get(i), problem);
      }
    }
  }

  /** A profile's layout must not stop its user from choosing a mode with fewer backplanes. */
  private void take(Wire wire, String part, Consumer<String> problem) {
    boolean excused =
        !fromFile && wire.output() < glass.width() && wire.backplane() < MAX_BACKPLANES;
    if (excused || wire.isOn(glass)) {
      builder.add(wire, part, problem);
    } else {
      wire.problemOn(glass).ifPresent(problem);
    }
  }
}
