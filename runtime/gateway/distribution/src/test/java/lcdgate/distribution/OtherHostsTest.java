package lcdgate.distribution;

import static lcdgate.distribution.Installation.CHECKOUT;
import static lcdgate.distribution.Installation.EMULATED;
import static lcdgate.distribution.Installation.JAVA_HOME;
import static lcdgate.distribution.Installation.TARGET;
import static lcdgate.distribution.Installation.TOKEN;
import static lcdgate.distribution.Installation.VERSION;
import static lcdgate.distribution.Installation.unpack;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Types into each host's own console what docs/hosts.md tells its users to. */
class OtherHostsTest {
  private static final String QUICK_JVM =
      "-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Dfile.encoding=UTF-8";

  @TempDir Path folder;

  /** The lines of the manual's code blocks that start with this prompt. */
  private static List<String> documented(String prompt) throws Exception {
    return Files.readAllLines(CHECKOUT.resolve("docs/hosts.md")).stream()
        .filter(line -> line.startsWith(prompt))
        .map(line -> line.substring(prompt.length()))
        .toList();
  }

  private static void repeat(Program host, String command, String wanted) throws Exception {
    Program.until(
        () -> {
          host.type(command + "\n");
          Thread.sleep(500);
          return host.output().replaceAll(" +", " ");
        },
        wanted);
  }

  private static void printsAndShows(Program host, List<String> commands) throws Exception {
    for (String command : commands) {
      if (command.startsWith("lcd:add")) {
        // The commands appear a moment after their bundle starts, sooner than a person types.
        repeat(host, "lcd:modules", "JHD824B");
      }
      host.type(command + "\n");
      if (command.equals("lcd:list")) {
        repeat(host, command, "pcf8574 online");
      }
    }
    assertThat(host.await("│running")).contains("│Pump 2");
  }

  @Test
  void karafInstallsTheFeaturesAndPrints() throws Exception {
    Path karaf = unpack(TARGET.resolve("hosts/apache-karaf.tar.gz"), folder, 1);
    unpack(CHECKOUT.resolve("features/target/karaf-lcdgate-" + VERSION + ".tar.gz"), karaf, 0);
    // No listening port, and no repository but its own.
    Path features = karaf.resolve("etc/org.apache.karaf.features.cfg");
    Files.writeString(
        features, Files.readString(features).replaceAll(" +(ssh|management)/.*\n", ""));
    append(karaf.resolve("etc/custom.properties"), "karaf.shutdown.port = -1");
    append(karaf.resolve("etc/org.ops4j.pax.url.mvn.cfg"), "org.ops4j.pax.url.mvn.offline = true");
    append(
        karaf.resolve("etc/org.ops4j.pax.url.mvn.cfg"),
        "org.ops4j.pax.url.mvn.localRepository = " + folder + "/none");
    Files.writeString(
        karaf.resolve("etc/lcdgate.display-filed.cfg"),
        EMULATED.replace("JHB0802A", "JHD824B").replace("pcf8574", "mcp23008"));

    Files.writeString(
        karaf.resolve("etc/lcdgate.page-door.cfg"), "display = filed\nrow.1 = Tür 21°C\n");
    int port = Installation.freePort();
    Files.writeString(
        karaf.resolve("etc/lcdgate.http.cfg"), "port = " + port + "\ntoken = " + TOKEN + "\n");

    ProcessBuilder command = new ProcessBuilder(karaf.resolve("bin/karaf").toString());
    command.environment().put("JAVA_HOME", JAVA_HOME);
    command.environment().put("EXTRA_JAVA_OPTS", QUICK_JVM + " -Duser.home=" + folder);
    try (Program host = new Program(command)) {
      host.await("@root()>");
      printsAndShows(host, documented("karaf@root()> "));
      host.type("feature:install --no-auto-refresh lcdgate\n");
      repeat(host, "lcd:list", "mcp23008 online");
      host.type("bundle:list -s\n");
      assertThat(
              host.await("lcdgate.transport.spi\n")
                  .lines()
                  .filter(line -> line.matches(" *\\d+ .* lcdgate\\..*")))
          .hasSizeGreaterThan(20)
          .allMatch(line -> line.contains("Active"));
      Program.until(
          () -> Installation.displaysAt("http://127.0.0.1:" + port + "/", TOKEN), "JHD824B");
      repeat(host, "lcd:show filed", "Tür 21°C");

      host.type("config:edit --factory --alias aliased lcdgate.display\n");
      for (String line : EMULATED.lines().toList()) {
        host.type("config:property-set " + line.replace(" = ", " ") + "\n");
      }
      host.type("config:update\n");
      repeat(host, "lcd:list", "aliased JHB0802A");

      host.type("lcd:clear front\nfeature:repo-add " + applicationFeature().toUri() + "\n");
      host.type("feature:install tank\n");
      repeat(host, "lcd:show front", "Tank 50%");
    }
  }

  @Test
  void stockFelixInstallsStartsAndPrints() throws Exception {
    Path bundles = unpack(Installation.ARCHIVE, folder.resolve("lcdgate"), 1).resolve("bundle");
    Path felix = folder.resolve("felix");
    Files.copy(
        TARGET.resolve("hosts/org.apache.felix.main.jar"),
        Files.createDirectories(felix.resolve("bin")).resolve("felix.jar"));
    Files.writeString(
        Files.createDirectory(felix.resolve("conf")).resolve("config.properties"),
        "felix.auto.deploy.action=install,start\n");
    for (String part : List.of("runtime", "command", "shell")) {
      String jar = "org.apache.felix.gogo." + part + ".jar";
      Files.copy(
          bundles.resolve(jar), Files.createDirectories(felix.resolve("bundle")).resolve(jar));
    }

    ProcessBuilder command =
        new ProcessBuilder(JAVA_HOME + "/bin/java", "-jar", "bin/felix.jar")
            .directory(felix.toFile());
    command.environment().put("JDK_JAVA_OPTIONS", QUICK_JVM);
    try (Program host = new Program(command)) {
      host.await("g!");
      printsAndShows(
          host,
          documented("g! ").stream()
              .map(line -> line.replace("/opt/lcdgate/bundle", bundles.toString()))
              .toList());
    }
  }

  /** Karaf installs a feature only if some bundle declares each service that it needs. */
  private Path applicationFeature() throws Exception {
    Path jar =
        CHECKOUT.resolve(
            "runtime/examples/bundles/example.app/target/example.app-" + VERSION + ".jar");
    return Files.writeString(
        folder.resolve("tank.xml"),
        """
        <features name="tank" xmlns="http://karaf.apache.org/xmlns/features/v1.6.0">
          <feature name="tank"><feature>lcdgate-base</feature><bundle>%s</bundle></feature>
        </features>
        """
            .formatted(jar.toUri()));
  }

  private static void append(Path file, String line) throws Exception {
    Files.writeString(file, "\n" + line + "\n", StandardOpenOption.APPEND);
  }
}
