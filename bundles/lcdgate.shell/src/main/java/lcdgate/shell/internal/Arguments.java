package lcdgate.shell.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lcdgate.api.config.Values;
import org.apache.felix.service.command.CommandSession;
import org.jspecify.annotations.Nullable;

/** The words of one command, held to its usage line. */
final class Arguments {
  private final List<String> words;

  /**
   * Checks the count against the usage, in which {@code [WORD]} is optional and a last word with
   * three dots may repeat.
   */
  Arguments(String usage, @Nullable String[] given) {
    words = Stream.of(given).map(String::valueOf).toList();
    List<String> slots = Stream.of(usage.split(" ", -1)).skip(1).toList();
    long required = slots.stream().filter(slot -> !slot.startsWith("[")).count();
    if (words.size() < required || (words.size() > slots.size() && !usage.contains("..."))) {
      throw new IllegalArgumentException("usage: " + usage);
    }
  }

  String get(int index) {
    return words.get(index);
  }

  Optional<String> optional(int index) {
    return index < words.size() ? Optional.of(words.get(index)) : Optional.empty();
  }

  /** An optional word that is one of these, with or without two dashes before it. */
  Optional<String> choice(int index, String... choices) {
    return optional(index)
        .map(word -> Values.choice(word.replaceFirst("^--", ""), List.of(choices)));
  }

  List<String> from(int index) {
    return words.subList(index, words.size());
  }

  /** A file, relative to the session's folder. */
  Path file(int index, CommandSession session) {
    Path folder = session.currentDir();
    return folder == null ? Path.of(get(index)) : folder.resolve(get(index));
  }
}
