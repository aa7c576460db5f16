package lcdgate.shell.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lcdgate.api.ModuleCatalog;
import lcdgate.api.ModuleProfile;
import lcdgate.api.config.Names;
import org.apache.felix.service.command.Descriptor;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The commands about module profiles. */
@Component(
    service = ModuleCommands.class,
    property = {Replies.SCOPE, Replies.FUNCTION + "modules", Replies.FUNCTION + "info"})
public final class ModuleCommands {
  private static final String INFO = "info.";

  private final ModuleCatalog catalog;

  @Activate
  public ModuleCommands(@Reference ModuleCatalog catalog) {
    this.catalog = catalog;
  }

  @Descriptor("lcd:modules: the module profiles")
  public String modules(String... words) {
    var unused = new Arguments("lcd:modules", words);
    return Replies.table(
        catalog.modules().stream()
            .map(
                module ->
                    List.of(
                        module.name(),
                        module.facts().getOrDefault("controller", ""),
                        module.facts().getOrDefault("description", "")))
            .toList());
  }

  @Descriptor("lcd:info MODULE: a module's pins, voltages, currents, temperatures and size")
  public String info(String... words) {
    String name = new Arguments("lcd:info MODULE", words).get(0);
    List<ModuleProfile> modules = catalog.modules();
    ModuleProfile module =
        modules.stream()
            .filter(known -> known.name().equalsIgnoreCase(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        Names.unknown(
                            "module", name, modules.stream().map(ModuleProfile::name).toList())));
    Map<String, String> facts = module.facts();
    List<String> lines = new ArrayList<>(List.of("module: " + module.name()));
    Stream.of("description", "controller", "size", "rom", "transports")
        .filter(facts::containsKey)
        .forEach(key -> lines.add(key + ": " + facts.get(key)));
    if (facts.containsKey("temperature.min") && facts.containsKey("temperature.max")) {
      lines.add(
          "operating: "
              + facts.get("temperature.min")
              + " to "
              + facts.get("temperature.max")
              + " °C");
    }
    facts.keySet().stream()
        .filter(key -> key.startsWith(INFO))
        .forEach(key -> lines.add(key.substring(INFO.length()) + ": " + facts.get(key)));
    return Replies.lines(lines);
  }
}
