package lcdgate.http.internal;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.util.Optional;
import java.util.stream.Stream;

/** The Debian programs that some tests need. */
final class Programs {
  private Programs() {}

  /** Finds one on the PATH. Without it the test is skipped, or fails under {@code CI=true}. */
  static File needed(String name) {
    Optional<File> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .map(folder -> new File(folder, name))
            .filter(File::canExecute)
            .findFirst();
    assumeTrue(found.isPresent() || "true".equals(System.getenv("CI")), "needs " + name);
    return found.orElseThrow(() -> new AssertionError(name + " is not installed"));
  }
}
