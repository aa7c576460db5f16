package lcdgate.distribution;

import static lcdgate.distribution.Installation.ARCHIVE;
import static lcdgate.distribution.Installation.CHECKOUT;
import static lcdgate.distribution.Installation.TARGET;
import static lcdgate.distribution.Installation.VERSION;
import static lcdgate.distribution.Installation.filesUnder;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackagesTest {
  @TempDir Path folder;

  private static List<String> jarsUnder(Path folder) throws Exception {
    return filesUnder(folder).stream()
        .map(file -> file.getFileName().toString())
        .filter(name -> name.endsWith(".jar"))
        .map(name -> name.replace(".jar", ""))
        .toList();
  }

  @Test
  void theArchiveIsSmallAndConfiguresNothing() throws Exception {
    Path home = Installation.unpack(ARCHIVE, folder, 1);
    assertThat(filesUnder(home).stream().mapToLong(file -> file.toFile().length()).sum())
        .isLessThan(10_000_000);
    assertThat(home.resolve("etc")).isEmptyDirectory();
    assertThat(home.resolve("deploy")).isEmptyDirectory();
  }

  @Test
  void everyBundleShipsAndIsInAKarafFeature() throws Exception {
    try (Stream<Path> folders = Files.list(CHECKOUT.resolve("bundles"))) {
      List<String> bundles =
          folders
              .map(path -> path.getFileName().toString())
              .filter(name -> name.startsWith("lcdgate."))
              .toList();
      assertThat(jarsUnder(Installation.unpack(ARCHIVE, folder, 1))).containsAll(bundles);
      assertThat(Files.readString(CHECKOUT.resolve("features/karaf-features.xml")))
          .contains(bundles.stream().map(name -> "mvn:lcdgate/" + name + "/").toList());
    }
  }

  @Test
  void theBillOfMaterialsNamesExactlyWhatShips() throws Exception {
    Path bill = TARGET.resolve("bom.json");
    assumeTrue(
        Files.exists(bill) || "true".equals(System.getenv("CI")), "an offline build writes none");
    Map<String, String> versions = new HashMap<>();
    for (JsonElement element :
        JsonParser.parseString(Files.readString(bill))
            .getAsJsonObject()
            .getAsJsonArray("components")) {
      JsonObject component = element.getAsJsonObject();
      if (component.get("purl").getAsString().endsWith("type=jar")) {
        versions.put(component.get("name").getAsString(), component.get("version").getAsString());
      }
    }
    for (Map.Entry<String, String> embedded :
        Map.of("qrcodegen", "lcdgate.core", "modbus", "lcdgate.modbus").entrySet()) {
      assertThat(CHECKOUT.resolve("bundles/" + embedded.getValue() + "/pom.xml"))
          .content()
          .contains("<version>" + versions.remove(embedded.getKey()) + "</version>");
    }
    assertThat(versions.keySet())
        .containsExactlyInAnyOrderElementsOf(jarsUnder(Installation.unpack(ARCHIVE, folder, 1)));
  }

  @Test
  void theDebianPackageRunsAndItsUnitIsValid() throws Exception {
    Program.needs("dpkg-deb", "dpkg");
    Program.needs("systemd-analyze", "systemd");
    Path root = folder.resolve("root");
    Program.run(
            "dpkg-deb",
            "--raw-extract",
            TARGET.resolve("lcdgate_" + VERSION + "_all.deb").toString(),
            root.toString())
        .success();
    assertThat(root.resolve("DEBIAN/conffiles")).hasContent("/etc/lcdgate/environment");

    String command = root.resolve("usr/bin/lcdgate").toString();
    ProcessBuilder check =
        new ProcessBuilder(
            command, "check", root + "/usr/lib/lcdgate/examples/lcdgate.display-wide.cfg");
    check.environment().put("JAVA_HOME", Installation.JAVA_HOME);
    assertThat(Program.run(check, "").success()).contains("module = JHD824B");

    Path unit = folder.resolve("lcdgate.service");
    Files.writeString(
        unit,
        Files.readString(root.resolve("lib/systemd/system/lcdgate.service"))
            .replace("/usr/bin/lcdgate", command));
    Program.Result verdict = Program.run("systemd-analyze", "verify", "--man=no", unit.toString());
    assertThat(verdict.success() + verdict.err()).doesNotContain("lcdgate");
  }
}
