package lcdgate.itest;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import lcdgate.api.config.Finding;
import lcdgate.api.config.Settings;
import lcdgate.api.config.SettingsCheck;
import lcdgate.api.config.TextFile;
import lcdgate.testkit.FelixGateway;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceReference;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** A console's form offers the keys that are read, with the defaults that count. */
class MetatypeTest {
  /** Their drivers and transports read more keys than a form can list. */
  private static final Set<String> OPEN_ENDED = Set.of("lcdgate.display", "lcdgate.module");

  /** Between them, these make every declared key count. Any other PID has one kind. */
  private static final Map<String, List<String>> KINDS =
      Map.of(
          "lcdgate.display",
          List.of(
                  Wirings.WIDE,
                  Wirings.COG,
                  Wirings.GRAPHIC,
                  Wirings.SEGMENT,
                  "module=GROVE-RGB\ntransport=i2c",
                  "module=SSD1306\ntransport=i2c",
                  "module=HD44780\nsize=16x2\ntransport=mcp23017\npinmap=adafruit-plate",
                  "module=JHG1202A\ntransport=soft-spi\npin.cs=0\npin.clock=1\npin.data=2\npin.rs=3")
              .stream()
              .map(wiring -> wiring + "\ndevice=emulator")
              .toList(),
          "lcdgate.module",
          List.of("controller=HD44780"));

  @RegisterExtension final FelixGateway gateway = new FelixGateway();

  @Test
  void eachMetatypeAgreesWithWhatItsBundleReads() throws Exception {
    Map<String, Map<String, String>> forms = forms();
    assertThat(checks().keySet()).isEqualTo(forms.keySet());
    SoftAssertions softly = new SoftAssertions();
    checks()
        .forEach(
            (pid, check) -> {
              Map<String, String> form = forms.get(pid);
              List<String> kinds = KINDS.getOrDefault(pid, List.of(""));
              softly
                  .assertThat(form.keySet())
                  .as("keys that %s declares and reads", pid)
                  .allMatch(key -> kinds.stream().anyMatch(kind -> reads(check, kind, key)));
              for (String kind : kinds) {
                Settings plain = checked(check, kind, Map.of());
                Settings posted = checked(check, kind, form);
                softly.assertThat(posted.problems()).as(pid).isEqualTo(plain.problems());
                softly.assertThat(posted.inForce()).as(pid).isEqualTo(plain.inForce());
                if (!OPEN_ENDED.contains(pid)) {
                  softly.assertThat(form.keySet()).as(pid).containsAll(plain.inForce().keySet());
                }
              }
            });
    softly.assertAll();
  }

  @Test
  void aCheckChangesNothing() throws Exception {
    gateway.display("front", Wirings.SMALL);
    checks()
        .get("lcdgate.module")
        .check("JHB0802A", Settings.of(entries("controller=HD44780\nsize=20x4")));
    for (String id : List.of("one", "two")) {
      Settings settings = Settings.of(entries(Wirings.WIDE + "\ndevice=/nowhere/i2c-1"));
      checks().get("lcdgate.display").check(id, settings);
      assertThat(settings.problems()).isEmpty();
    }
    assertThat(gateway.display("back", Wirings.SMALL).hardware().orElseThrow().geometry().columns())
        .isEqualTo(8);
  }

  private static boolean reads(SettingsCheck check, String kind, String key) {
    return checked(check, kind, Map.of(key, "1")).findings().stream()
        .filter(found -> found.key().equals(key) || found.key().isEmpty())
        .noneMatch(
            found -> found.kind() == Finding.Kind.UNKNOWN || found.kind() == Finding.Kind.MISSPELT);
  }

  private static Settings checked(SettingsCheck check, String kind, Map<String, String> below) {
    Map<String, String> properties = new HashMap<>(below);
    properties.putAll(entries(kind));
    Settings settings = Settings.of(properties);
    check.check("", settings);
    return settings;
  }

  private static Map<String, String> entries(String lines) {
    return TextFile.entries(lines, Assertions::fail);
  }

  private Map<String, SettingsCheck> checks() throws Exception {
    Map<String, SettingsCheck> checks = new TreeMap<>();
    for (ServiceReference<SettingsCheck> check :
        gateway.context().getServiceReferences(SettingsCheck.class, null)) {
      checks.put(
          (String) check.getProperty(SettingsCheck.PID), gateway.context().getService(check));
    }
    return checks;
  }

  /** For each PID, what a form posts if it is saved untouched. */
  private Map<String, Map<String, String>> forms() throws Exception {
    Map<String, Map<String, String>> forms = new TreeMap<>();
    for (URL file : metatypeFiles()) {
      Document xml =
          DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(file.openStream());
      Map<String, String> form = new TreeMap<>();
      elements(xml, "AD")
          .forEach(key -> form.put(key.getAttribute("id"), key.getAttribute("default")));
      elements(xml, "Designate")
          .forEach(it -> forms.put(it.getAttribute("pid") + it.getAttribute("factoryPid"), form));
    }
    return forms;
  }

  private List<URL> metatypeFiles() {
    List<URL> files = new ArrayList<>();
    for (String name : Jars.product()) {
      if (!name.matches("lcdgate\\.(api|spi)")) {
        Bundle bundle = gateway.bundle(name);
        Enumeration<URL> found = bundle.findEntries("OSGI-INF/metatype", "*.xml", false);
        files.addAll(found == null ? List.of() : Collections.list(found));
      }
    }
    return files;
  }

  private static List<Element> elements(Document xml, String name) {
    NodeList nodes = xml.getElementsByTagName(name);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }
}
