package lcdgate.distribution;

import static lcdgate.distribution.Installation.CHECKOUT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The manual's commands, files and links work as they are written. */
class ManualTest {
  /** An sh block, and the text block after it with what its last command prints. */
  private static final Pattern STEP =
      Pattern.compile("(?ms)^```sh\n(.*?)^```\n(?:\n```text\n(.*?)^```)?");

  /** The lines that follow a comment such as {@code # etc/lcdgate.http.cfg}, in a code block. */
  private static final Pattern FILE =
      Pattern.compile("(?m)^ *# etc/(lcdgate\\.\\S+\\.cfg).*\n((?: *[\\w.]+ = .*\n)+)");

  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");
  private static final String GUIDES_PORT = "5020";

  @TempDir Path folder;

  @Test
  void theGuideWorksWhenFollowedInOrder() throws Exception {
    assumeTrue(
        Files.exists(Path.of("/usr/bin/mbpoll")) || "true".equals(System.getenv("CI")),
        "needs Debian's mbpoll");
    Installation lcdgate = new Installation(folder);
    String port = Integer.toString(Installation.freePort());
    try (Program gateway = lcdgate.start()) {
      follow(lcdgate, read("docs/guide.md").replace(GUIDES_PORT, port));
      assertThat(gateway.output()).doesNotContain("ERROR");
    }
  }

  @Test
  void theRecipesRun() throws Exception {
    Installation lcdgate = new Installation(folder);
    Files.copy(
        lcdgate.home.resolve("examples/lcdgate.display-wide.cfg"),
        lcdgate.etc("lcdgate.display-wide.cfg"));
    try (Program gateway = lcdgate.start()) {
      follow(lcdgate, read("docs/recipes.md"));
      assertThat(gateway.output()).doesNotContain("ERROR");
    }
    assertThat(lcdgate.run("check", lcdgate.etc("").toString()).err()).isEmpty();
  }

  @Test
  void everyExampleFilePassesCheck() throws Exception {
    Installation lcdgate = new Installation(folder);
    assertThat(lcdgate.run("check", lcdgate.home.resolve("examples").toString()).success())
        .contains("module = JHD824B");
  }

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/guide.md"})
  void theFilesThatAPageShowsPassCheck(String page) throws Exception {
    Installation lcdgate = new Installation(folder);
    for (MatchResult file : FILE.matcher(read(page)).results().toList()) {
      Files.writeString(lcdgate.etc(file.group(1)), file.group(2));
    }
    assertThat(lcdgate.run("check", lcdgate.etc("").toString()).success())
        .contains("device = /dev/i2c-1");
  }

  @Test
  void everyLinkLeadsSomewhereAndTheReadmeListsEveryPage() throws IOException {
    List<Path> pages;
    try (Stream<Path> docs = Files.list(CHECKOUT.resolve("docs"))) {
      pages = docs.filter(file -> file.toString().endsWith(".md")).toList();
    }
    assertThat(pages)
        .allSatisfy(page -> assertThat(read("README.md")).contains("docs/" + page.getFileName()));
    assertThat(Stream.concat(pages.stream(), Stream.of(CHECKOUT.resolve("README.md"))))
        .allSatisfy(ManualTest::assertLinksLead);
  }

  private static void assertLinksLead(Path page) throws IOException {
    for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).as("%s in %s", link.group(), page.getFileName()).exists();
      if (link.group(2) != null) {
        assertThat(Files.readAllLines(target).stream().filter(line -> line.startsWith("#")))
            .as("%s in %s", link.group(), page.getFileName())
            .map(line -> line.replaceAll("[^\\p{L}\\p{N}_ -]", "").strip().replace(' ', '-'))
            .anyMatch(link.group(2)::equalsIgnoreCase);
      }
    }
  }

  /** The last command of a step is repeated until it prints what the page says: it only looks. */
  private static void follow(Installation lcdgate, String page) throws Exception {
    List<MatchResult> steps = STEP.matcher(page).results().toList();
    assertThat(steps).isNotEmpty();
    for (MatchResult step : steps) {
      String output = sh(lcdgate, step.group(1));
      List<String> commands = step.group(1).lines().toList();
      for (String line :
          step.group(2) == null ? List.<String>of() : step.group(2).lines().toList()) {
        if (!output.contains(line)) {
          Program.until(() -> sh(lcdgate, commands.get(commands.size() - 1)), line);
        }
      }
    }
  }

  private static String sh(Installation lcdgate, String script) throws Exception {
    ProcessBuilder command = new ProcessBuilder("sh", "-e").directory(lcdgate.home.toFile());
    command.environment().putAll(lcdgate.environment);
    return Program.run(command, script).success();
  }

  private static String read(String page) throws IOException {
    return Files.readString(CHECKOUT.resolve(page));
  }
}
