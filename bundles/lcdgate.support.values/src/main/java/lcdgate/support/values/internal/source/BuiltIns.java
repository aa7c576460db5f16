package lcdgate.support.values.internal.source;

import java.nio.file.Path;
import java.time.Clock;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongSupplier;
import lcdgate.api.config.Values;
import lcdgate.api.source.Reading;
import lcdgate.api.source.ValueSource;
import lcdgate.support.values.internal.text.Times;

/** The sources that need no other bundle. */
public final class BuiltIns {
  public static final List<String> PREFIXES =
      List.of("hostname", "ip", "time", "uptime", "cpu", "memory", "disk", "file", "text");

  private static final Set<String> PERCENTAGES = Set.of("cpu", "memory", "disk");

  private BuiltIns() {}

  /** One of each, by prefix, with {@code proc} as the kernel's /proc. */
  public static Map<String, ValueSource> create(Path proc, Clock clock, LongSupplier nanoTime) {
    MachineValues host = new MachineValues(proc);
    return Map.of(
        "hostname",
        unused -> host.name(),
        "ip",
        new NetworkAddresses(proc),
        "time",
        pattern ->
            Optional.of(new Reading(Times.formatter(pattern).format(ZonedDateTime.now(clock)))),
        "uptime",
        argument -> host.uptime(!argument.isEmpty()),
        "cpu",
        new CpuLoad(proc, nanoTime),
        "memory",
        unused -> host.memory(),
        "disk",
        MachineValues::disk,
        "file",
        new FileValues(clock, nanoTime),
        "text",
        text -> Optional.of(new Reading(text)));
  }

  /** Whether the source gives a percentage, which shows as a whole number unless told otherwise. */
  public static boolean isPercentage(String prefix) {
    return PERCENTAGES.contains(prefix);
  }

  /** Refuses with an {@link IllegalArgumentException} an argument that can never give a value. */
  public static void check(String prefix, String argument) {
    boolean bare = argument.isEmpty();
    switch (prefix) {
      case "hostname", "cpu", "memory" -> require(bare, prefix + " takes nothing after a colon");
      case "file" -> require(!bare, "file needs a path, as in {file:/run/level}");
      case "mqtt" -> require(!bare, "mqtt needs a topic, as in {mqtt:plant/level}");
      case "time" -> Times.formatter(argument);
      case "uptime" -> Values.choice(bare ? "seconds" : argument, List.of("seconds"));
      default -> {}
    }
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
