package lcdgate.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static lcdgate.distribution.Installation.EMULATED;
import static lcdgate.distribution.Installation.filesUnder;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How little the gateway asks of the machine. */
class SurroundingsTest {
  @TempDir Path folder;
  private Installation lcdgate;

  @BeforeEach
  void install() throws Exception {
    lcdgate = new Installation(folder);
  }

  @Test
  void aMissingOrOldJavaGetsOneLine() throws Exception {
    lcdgate.environment.put("JAVA_HOME", folder.toString());
    assertThat(lcdgate.run("run").failure())
        .contains("Java 17 or newer is needed", "no bin/java")
        .hasLineCount(1);

    Path java = Files.createDirectory(folder.resolve("bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"1.8.0_402\"' >&2\n");
    Files.setPosixFilePermissions(java, PosixFilePermissions.fromString("rwx------"));
    assertThat(lcdgate.run("run").failure()).contains("is version 1.8.0_402").hasLineCount(1);

    Files.writeString(folder.resolve("release"), "JAVA_VERSION=\"11.0.2\"\n");
    assertThat(lcdgate.run("check", "etc").failure()).contains("is version 11.0.2").hasLineCount(1);
  }

  @Test
  void itWritesOnlyItsStateAndRunsNoCodeFromThere() throws Exception {
    Path state = folder.resolve("state");
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    lcdgate.environment.put("LCDGATE_DATA", state.toString());
    lcdgate.environment.put("LCDGATE_JAVA_OPTS", "-Djava.io.tmpdir=" + temporary);
    Files.writeString(
        lcdgate.etc("lcdgate.display-front.cfg"), EMULATED.replace("emulator", folder + "/i2c-1"));
    List<Path> installed = filesUnder(lcdgate.home);

    try (Program gateway = lcdgate.start()) {
      // Only the C library can have said so.
      assertThat(lcdgate.shell("lcd:status front")).contains("i2c-1 does not exist");
      assertThat(Files.readAllLines(gateway.proc("maps")))
          .noneMatch(line -> line.contains("libawt") || line.contains("libfont"))
          .filteredOn(line -> line.contains(" r-x") && line.contains(folder.toString()))
          .singleElement()
          .asString()
          .contains("/lib/jna-");
    }
    assertThat(filesUnder(lcdgate.home)).isEqualTo(installed);
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void aLogThatNobodyReadsStallsNoDisplay() throws Exception {
    Process gateway = lcdgate.command("run").redirectErrorStream(true).start();
    try (BufferedReader log = gateway.inputReader(UTF_8)) {
      assertThat(log.lines().anyMatch("lcdgate ready"::equals)).isTrue();
      // Their reasons are more than the pipe and the backlog hold together.
      String unknownKeys =
          IntStream.range(0, 200).mapToObj(n -> "key" + n + " = 1\n").collect(joining());
      for (int i = 0; i < 150; i++) {
        Files.writeString(lcdgate.etc("lcdgate.display-bad" + i + ".cfg"), EMULATED + unknownKeys);
      }
      for (String last : List.of("bad149", "bad99")) {
        lcdgate.until("lcd:status " + last, "invalid");
      }
      Files.writeString(lcdgate.etc("lcdgate.display-front.cfg"), EMULATED);
      lcdgate.until("lcd:status front", "online");
      lcdgate.shell("lcd:print front 'Pump 2'");
      assertThat(lcdgate.shell("lcd:show front")).contains("Pump 2");

      gateway.toHandle().destroy();
      assertThat(log.lines()).anyMatch(line -> line.endsWith("while nothing read the log"));
    } finally {
      gateway.destroyForcibly().onExit().join();
    }
  }

  @Test
  void systemdHearsOfReadinessLifeAndLogLevels() throws Exception {
    Path heard = folder.resolve("heard");
    Path notify = Files.createDirectory(folder.resolve("bin")).resolve("systemd-notify");
    Files.writeString(notify, "#!/bin/sh\necho \"$@\" >>\"$NOTIFY_SOCKET\"\n");
    Files.setPosixFilePermissions(notify, PosixFilePermissions.fromString("rwx------"));
    lcdgate.environment.put("PATH", notify.getParent() + ":" + System.getenv("PATH"));
    lcdgate.environment.put("NOTIFY_SOCKET", Files.createFile(heard).toString());
    lcdgate.environment.put("WATCHDOG_USEC", "400000");
    Files.writeString(lcdgate.etc("lcdgate.display-front.cfg"), EMULATED);
    Files.writeString(lcdgate.etc("lcdgate.htpp.cfg"), "");
    ProcessBuilder run = lcdgate.command("run");
    String asJournal = "exec 3>&1; export JOURNAL_STREAM=$(stat -Lc %d:%i /dev/fd/3); exec \"$@\"";
    run.command().addAll(0, List.of("sh", "-c", asJournal, "sh"));

    try (Program gateway = new Program(run)) {
      // It has not had the time to start, so the shell must wait.
      assertThat(lcdgate.shell("lcd:list")).contains("online");
      Program.until(() -> Files.readString(heard), "READY=1\nWATCHDOG=1\nWATCHDOG=1\n");
      assertThat(gateway.await("front: online"))
          .containsPattern("(?m)^<4>.*did you mean lcdgate.http.cfg")
          .containsPattern("(?m)^<6>.*front: online");
    }
  }

  @Test
  void asShippedItListensNowhereAndLoadsNoFrontEndsLibrary() throws Exception {
    Path classes = folder.resolve("classes.log");
    lcdgate.environment.put("LCDGATE_JAVA_OPTS", "-Xlog:class+load:file=" + classes);
    try (Program gateway = lcdgate.start();
        Stream<Path> descriptors = Files.list(gateway.proc("fd"))) {
      String tcp = Files.readString(gateway.proc("net/tcp"));
      if (Files.exists(gateway.proc("net/tcp6"))) {
        tcp += Files.readString(gateway.proc("net/tcp6"));
      }
      for (Path descriptor :
          descriptors
              .filter(
                  link ->
                      !Files.isRegularFile(link) && !Files.isDirectory(link) && Files.exists(link))
              .toList()) {
        assertThat(tcp)
            .doesNotContainPattern(
                " " + Files.getAttribute(descriptor, "unix:ino") + " \\d+ \\p{XDigit}{8,} ");
      }
      assertThat(Files.readAllLines(classes))
          .anyMatch(line -> line.contains("lcdgate.core.internal"))
          .noneMatch(
              line ->
                  line.matches(
                      ".*] (com.sun.jna|com.sun.net.httpserver|com.google.gson|org.eclipse.paho|org.apache.felix.(gogo|fileinstall)|java.awt)\\..*"));
    }
  }
}
