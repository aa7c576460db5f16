package lcdgate.emulator.internal.module;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentSkipListMap;
import lcdgate.api.config.Names;
import lcdgate.api.config.Settings;

/** The registered models, and the choice among them for one display. Thread-safe. */
public final class Models {
  private static final String OVERRIDE = "emulator.controller";

  private final Map<String, ControllerModel> controllers = new ConcurrentSkipListMap<>();
  private final List<AdapterModel> adapters = registered(AdapterModel.class);

  public Models() {
    registered(ControllerModel.class).forEach(this::add);
  }

  private static <T> List<T> registered(Class<T> type) {
    return ServiceLoader.load(type, Models.class.getClassLoader()).stream()
        .map(ServiceLoader.Provider::get)
        .toList();
  }

  public void add(ControllerModel model) {
    model.names().forEach(name -> controllers.put(name, model));
  }

  /** The module that the settings name, on the circuit's adapter. Empty only after a problem. */
  public Optional<WiredModule> build(ModuleSpec spec) {
    Settings settings = spec.settings();
    String key = settings.has(OVERRIDE) ? OVERRIDE : "controller";
    String given = settings.word(key).orElse("");
    String name = Names.find(given, controllers.keySet()).orElse(given);
    ControllerModel model = controllers.get(name);
    if (model == null) {
      String known = String.join(", ", controllers.keySet());
      settings.problem(
          key,
          "the emulator has no model of %s; set %s to one of %s"
              .formatted(Names.quote(given), OVERRIDE, known));
      return Optional.empty();
    }
    BareModule module = model.build(name, spec);
    Optional<WiredModule> wired =
        adapters.stream().flatMap(adapter -> adapter.connect(module, spec).stream()).findFirst();
    if (wired.isEmpty() && settings.problems().isEmpty()) {
      settings.problem(
          "transport", "the emulator cannot put a " + name + " on " + spec.circuit().adapter());
    }
    return wired;
  }
}
