package lcdgate.core.internal.render.segments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lcdgate.api.Geometry;
import lcdgate.api.config.Names;
import lcdgate.api.config.Settings;
import lcdgate.api.config.TextFile;

/** Reads a layout: for each wire, the part of the glass that it lights. */
public final class LayoutReader {
  private static final String KEY = "layout";
  private static final int MAX_DIGITS = 64;
  private static final int MAX_PROBLEMS = 20;
  private static final Pattern OUTPUT = Pattern.compile("s\\d{1,4}");
  private static final Pattern PART = Pattern.compile("(\\d{1,3})(g[12]|[a-m]|\\.|dp|:)");
  private static final Pattern SYMBOL = Pattern.compile("[^\\d\\p{C}]\\P{C}{0,31}");

  private final Geometry glass;
  private final Map<Wire, String> taken = new HashMap<>();
  private final TreeMap<Integer, Map<Character, List<Wire>>> digits = new TreeMap<>();
  private final SortedMap<String, List<Wire>> symbols =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final List<String> problems = new ArrayList<>();

  private LayoutReader(Geometry glass) {
    this.glass = glass;
  }

  /** Reads the file that {@code layout} names, or else the keys that start with {@code layout.}. */
  public static SegmentMap configure(Geometry glass, Settings settings) {
    LayoutReader reader = new LayoutReader(glass);
    Optional<Path> file = settings.file(KEY);
    if (file.isPresent()) {
      try {
        String text = TextFile.read(file.get(), TextFile.MAX_SETTINGS_BYTES);
        TextFile.entries(text, reader.problems::add).forEach(reader::take);
        if (reader.taken.isEmpty() && reader.problems.isEmpty()) {
          reader.problems.add("it names no element; a line reads S0.0 = 1a");
        }
      } catch (IOException e) {
        settings.problem(KEY, Objects.toString(e.getMessage(), file.get() + " cannot be read"));
      }
    } else {
      for (String key : settings.keys(KEY + ".")) {
        settings.text(key).ifPresent(value -> reader.take(key.substring(KEY.length() + 1), value));
      }
    }
    SegmentMap map = reader.finish();
    String place = file.map(path -> path + ": ").orElse("");
    reader.problems.stream()
        .limit(MAX_PROBLEMS)
        .forEach(problem -> settings.problem(KEY, place + problem));
    return map;
  }

  /** Takes one element's part, or those of a whole output in the order of its backplanes. */
  private void take(String key, String value) {
    List<String> words =
        Stream.of(value.replaceFirst("(^|\\s)#.*", "").split("[\\s\\h,;]+"))
            .filter(word -> !word.isEmpty())
            .toList();
    boolean wholeOutput = OUTPUT.matcher(key).matches();
    Wire first = Wire.parse(wholeOutput ? key + ".0" : key).orElse(null);
    if (first == null) {
      problems.add(
          Names.quote(key) + " is neither an element such as S12.3 nor an output such as S12");
    } else if (!wholeOutput && words.size() > 1) {
      problems.add(first + " lights one part, not " + Names.quote(value));
    } else {
      for (int i = 0; i < words.size(); i++) {
        take(new Wire(first.output(), first.backplane() + i), words.get(i));
      }
    }
  }

  private void take(Wire wire, String word) {
    if (word.equals("-")) {
      return;
    }
    Optional<String> outside = wire.problemOn(glass);
    String earlier = taken.putIfAbsent(wire, word);
    Matcher part = PART.matcher(word.toLowerCase(Locale.ROOT));
    if (outside.isPresent()) {
      problems.add(outside.get());
    } else if (earlier != null) {
      problems.add(wire + " is both " + Names.quote(earlier) + " and " + Names.quote(word));
    } else if (part.matches()) {
      take(wire, Integer.parseInt(part.group(1)), part.group(2));
    } else if (SYMBOL.matcher(word).matches() && Wire.parse(word).isEmpty()) {
      symbols.computeIfAbsent(word, unused -> new ArrayList<>()).add(wire);
    } else {
      problems.add(
          wire
              + ": "
              + Names.quote(word)
              + " is neither a digit's part such as 1a, 1. or 1: nor a symbol's name, which has"
              + " up to 32 characters and does not start with a digit");
    }
  }

  private void take(Wire wire, int digit, String spelling) {
    if (digit < 1 || digit > MAX_DIGITS) {
      problems.add(wire + ": digits count from 1, at the left, to " + MAX_DIGITS);
      return;
    }
    char part = spelling.equals("dp") ? Digit.POINT : spelling.charAt(spelling.length() - 1);
    List<Wire> wires =
        digits
            .computeIfAbsent(digit, unused -> new TreeMap<>())
            .computeIfAbsent(part, unused -> new ArrayList<>());
    // Only a colon comes in pieces.
    if (!wires.isEmpty() && part != Digit.COLON) {
      problems.add(Digit.spell(digit, part) + " is both " + wires.get(0) + " and " + wire);
    }
    wires.add(wire);
  }

  private SegmentMap finish() {
    List<Digit> all = new ArrayList<>();
    for (int number = 1; !digits.isEmpty() && number <= digits.lastKey(); number++) {
      Digit digit = new Digit(digits.getOrDefault(number, Map.of()));
      check(number, digit);
      all.add(digit);
    }
    return new SegmentMap(List.copyOf(all), Collections.unmodifiableSortedMap(symbols));
  }

  private void check(int number, Digit digit) {
    boolean half = number == 1 && digit.wires("adef").findAny().isEmpty();
    String needed = digit.hasFourteen() ? Digit.FOURTEEN : half ? Digit.HALF : Digit.SEVEN;
    List<String> missing =
        needed
            .chars()
            .filter(part -> !digit.parts().containsKey((char) part))
            .mapToObj(part -> Digit.spell(number, part))
            .toList();
    if (!missing.isEmpty()) {
      problems.add("digit " + number + " lacks " + String.join(", ", missing));
    }
  }
}
