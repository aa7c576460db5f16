package lcdgate.modbus.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Debian's pymodbus, mbpoll and socat, on loopback and on pseudo-terminals. */
final class Programs implements AutoCloseable {
  private final Path folder;
  private final List<Process> running = new ArrayList<>();

  Programs(Path folder) {
    assumeTrue(
        "true".equals(System.getenv("CI"))
            || Stream.of(
                    "bin/mbpoll",
                    "bin/socat",
                    "lib/python3/dist-packages/pymodbus",
                    "lib/python3/dist-packages/serial_asyncio")
                .allMatch(part -> Files.exists(Path.of("/usr", part))),
        "needs Debian's python3-pymodbus, python3-serial-asyncio, mbpoll and socat");
    this.folder = folder;
  }

  /** Starts the devices of devices.py on a port, or on a terminal. */
  void pymodbus(Object where) throws IOException {
    start("pymodbus.log", "/usr/bin/python3", "src/test/resources/devices.py", where.toString());
    Plant.eventually(() -> assertThat(folder.resolve("pymodbus.log")).content().contains("ready"));
  }

  /** Joins two new terminals, as a cable would. */
  void cable(Path one, Path other) throws IOException {
    start("socat.log", "socat", "pty,link=" + one, "pty,rawer,link=" + other);
    Plant.eventually(() -> assertThat(List.of(one, other)).allMatch(Files::exists));
  }

  /** Runs mbpoll once against 127.0.0.1, with addresses from 0, and returns what it printed. */
  String mbpoll(int port, String options, String values) throws IOException {
    String command = "mbpoll -0 -1 -o 10 -p %d %s 127.0.0.1 -- %s".formatted(port, options, values);
    start("mbpoll.log", command.strip().split(" ", -1)).onExit().join();
    return Files.readString(folder.resolve("mbpoll.log")).replaceAll("\\s+", " ");
  }

  private Process start(String log, String... command) throws IOException {
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(log).toFile())
            .start();
    running.add(process);
    return process;
  }

  @Override
  public void close() {
    running.forEach(Process::destroy);
    running.forEach(process -> process.onExit().join());
  }
}
