package lcdgate.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** A child process whose output can be read while it runs. Closing kills it. */
final class Program implements AutoCloseable {
  private static final long PATIENCE_SECONDS = 120;

  record Result(int status, String out, String err) {
    String success() {
      assertThat(status).as("exit status after%n%s%s", out, err).isZero();
      return out;
    }

    String failure() {
      assertThat(status).as("exit status after%n%s%s", out, err).isEqualTo(1);
      return err;
    }
  }

  private final Path out = Files.createTempFile("lcdgate", ".out");
  private final Path err = Files.createTempFile("lcdgate", ".err");
  private final Process process;

  Program(ProcessBuilder command) throws IOException {
    process = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
  }

  /** Skips the test if a program is missing, except in CI. */
  static void needs(String program, String debianPackage) {
    assumeTrue(
        "true".equals(System.getenv("CI")) || Files.isExecutable(Path.of("/usr/bin", program)),
        "needs the Debian package " + debianPackage);
  }

  static Result run(String... command) throws Exception {
    return run(new ProcessBuilder(command), "");
  }

  static Result run(ProcessBuilder command, String input) throws Exception {
    try (Program program = new Program(command)) {
      program.type(input);
      program.process.getOutputStream().close();
      return program.awaitEnd();
    }
  }

  /** Repeats the reading until it holds the text. */
  static String until(Callable<String> reading, String wanted) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    String text = reading.call();
    while (!text.contains(wanted) && System.nanoTime() - deadline < 0) {
      Thread.sleep(50);
      text = reading.call();
    }
    assertThat(text).contains(wanted);
    return text;
  }

  void type(String input) throws IOException {
    process.getOutputStream().write(input.getBytes(UTF_8));
    process.getOutputStream().flush();
  }

  String output() throws IOException {
    return read(out) + read(err);
  }

  String await(String wanted) throws Exception {
    return until(
        () -> {
          boolean alive = process.isAlive();
          String output = output();
          assertThat(alive || output.contains(wanted))
              .as("still running after%n%s", output)
              .isTrue();
          return output;
        },
        wanted);
  }

  /** A file or folder of its entry in /proc. */
  Path proc(String name) {
    return Path.of("/proc", String.valueOf(process.pid()), name);
  }

  Result terminate() throws Exception {
    process.destroy();
    return awaitEnd();
  }

  private Result awaitEnd() throws Exception {
    assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS))
        .as("ended after%n%s", output())
        .isTrue();
    return new Result(process.exitValue(), read(out), read(err));
  }

  private static String read(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }

  @Override
  public void close() throws IOException {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
    Files.deleteIfExists(out);
    Files.deleteIfExists(err);
  }
}
