package lcdgate.support.frontend.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import lcdgate.support.store.PacedWriter;
import lcdgate.support.store.StoredFile;
import lcdgate.support.store.WriteTimer;

/** The file of the screens that were put with {@code keep}, a line each. Thread-safe. */
final class KeptScreens {
  private static final int FORMAT = 1;
  private static final int BURST = 30;
  private static final Duration INTERVAL = Duration.ofMinutes(1);
  private static final int MOST_KIBIBYTES = 256;
  private static final CompletionStage<Optional<String>> PUT_OFF =
      CompletableFuture.completedStage(
          Optional.of("kept screens change often, so this one is stored within a minute"));

  private final StoredFile file;
  private final PacedWriter writer;
  private final Map<Key, String> lines = new LinkedHashMap<>();
  private Set<Key> inFile = Set.of();
  private CompletionStage<Void> lastWrite = CompletableFuture.completedStage(null);
  private boolean putOff;

  private record Key(String display, String name) {
    Key(Notice notice) {
      this(notice.display, notice.name);
    }
  }

  KeptScreens(Path path, WriteTimer timer) {
    file = new StoredFile(path, FORMAT);
    writer = new PacedWriter(file, this::snapshot, BURST, INTERVAL, timer);
  }

  /** What the file holds. Call it once, first. A damaged file is reported, and gives none. */
  synchronized List<Notice> read() {
    List<Notice> notices =
        file.read(bytes -> new String(bytes, UTF_8).lines().map(Notice::fromLine).toList())
            .orElse(List.of());
    notices.forEach(notice -> lines.put(new Key(notice), notice.toLine()));
    inFile = Set.copyOf(lines.keySet());
    return notices;
  }

  /**
   * The line to store for a notice.
   *
   * @throws IllegalStateException if the file has no room for it
   */
  synchronized String admit(Notice notice) {
    String line = notice.toLine();
    int others =
        lines.values().stream().mapToInt(String::length).sum()
            - lines.getOrDefault(new Key(notice), "").length();
    if (others + line.length() > MOST_KIBIBYTES << 10) {
      throw new IllegalStateException(
          "the kept screens would take more than their limit of "
              + MOST_KIBIBYTES
              + " KiB; remove some");
    }
    return line;
  }

  /** Writes nothing if the screen is stored like this already. */
  synchronized void put(Notice notice, String line) {
    if (!line.equals(lines.put(new Key(notice), line))) {
      putOff = writer.isPaced();
      lastWrite = writer.changed();
    }
  }

  /**
   * A screen that was removed must not return after a crash, so it leaves the file at once. That at
   * most doubles the writes, because it took a paced one to get there.
   */
  synchronized void remove(Notice notice) {
    Key key = new Key(notice);
    if (lines.remove(key) != null && inFile.contains(key)) {
      putOff = false;
      lastWrite = writer.changedUrgently();
    }
  }

  synchronized CompletionStage<Optional<String>> stored() {
    CompletableFuture<Void> write = lastWrite.toCompletableFuture();
    if (putOff && !write.isDone()) {
      return PUT_OFF;
    } else if (write.isCompletedExceptionally() && !writer.isPaced()) {
      // The disk may have room again.
      lastWrite = writer.changed();
    }
    return lastWrite.handle(
        (done, failure) ->
            Optional.ofNullable(failure)
                .map(wrapped -> Objects.requireNonNullElse(wrapped.getCause(), wrapped))
                .map(
                    cause -> "not stored yet, and tried again each minute: " + cause.getMessage()));
  }

  /** Writes what is pending. */
  void close() {
    writer.close();
  }

  private synchronized byte[] snapshot() {
    inFile = Set.copyOf(lines.keySet());
    return String.join("\n", lines.values()).getBytes(UTF_8);
  }
}
