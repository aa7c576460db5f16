package lcdgate.console.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import lcdgate.launcher.CommandLine;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;

/** Tells the user what can be typed: {@code help}, and the candidates for Tab. */
final class Guidance {
  private static final String MORE =
      "More: help lcd:NAME; for bundles lb, start, update; all others felix:help";

  private final BundleContext context;
  private final CommandSession session;

  Guidance(BundleContext context, CommandSession session) {
    this.context = context;
    this.session = session;
  }

  /** A terminal gets only our commands, since the others would push them off the screen. */
  @Nullable Object help(List<Object> arguments) throws Exception {
    Collection<Usage> ours = Usage.all(context);
    List<String> lines = new ArrayList<>();
    if (!arguments.isEmpty()) {
      for (Usage usage : ours) {
        if (usage.name().equals(String.valueOf(arguments.get(0)))) {
          return (usage.name() + " " + String.join(" ", usage.placeholders())).strip()
              + "\n  "
              + usage.summary();
        }
      }
      return session.get("felix:help") instanceof Function help
          ? help.execute(session, arguments)
          : null;
    }
    int width = session.get("COLUMNS") instanceof Integer columns ? columns : Integer.MAX_VALUE;
    for (Usage usage : ours) {
      String line = String.format("%-13s %s", usage.name(), usage.summary());
      lines.add(line.length() <= width ? line : cut(line, width));
    }
    if (width < Integer.MAX_VALUE) {
      lines.add(MORE);
    } else {
      commands().stream().filter(name -> !name.startsWith("lcd:")).forEach(lines::add);
    }
    return String.join("\n", lines);
  }

  private static String cut(String line, int width) {
    return line.substring(0, Math.max(0, line.lastIndexOf(' ', width - 4))) + "...";
  }

  /** What the last word could become. The client drops those that do not match it. */
  List<String> candidates(List<String> words) {
    List<String> before = words.subList(0, words.size() - 1);
    if (before.isEmpty() || before.equals(List.of("help"))) {
      return commandNames(words.get(words.size() - 1));
    }
    List<String> candidates = new ArrayList<>();
    for (Usage usage : Usage.all(context)) {
      if (usage.name().equals(before.get(0))) {
        for (String word : usage.alternatives(before.size() - 1)) {
          if (word.equals(word.toLowerCase(Locale.ROOT))) {
            candidates.add(word);
          } else {
            Services.find(context, CommandLine.class)
                .ifPresent(line -> candidates.addAll(line.candidates(word, before)));
          }
        }
      }
    }
    return candidates;
  }

  /** Felix's and Gogo's commands are offered without their scope, as they are usually typed. */
  private List<String> commandNames(String begun) {
    Set<String> names = new TreeSet<>(Set.of("help", "exit"));
    for (String name : commands()) {
      if (name.startsWith("lcd:") || begun.contains(":")) {
        names.add(name);
      } else if (!begun.isEmpty()) {
        names.add(name.replaceFirst("^(felix|gogo):", ""));
      }
    }
    return names.stream().filter(name -> name.startsWith(begun)).toList();
  }

  private Set<String> commands() {
    Set<String> names = new TreeSet<>();
    if (session.get(".commands") instanceof Set<?> registered) {
      registered.forEach(name -> names.add(String.valueOf(name)));
    }
    return names;
  }
}
