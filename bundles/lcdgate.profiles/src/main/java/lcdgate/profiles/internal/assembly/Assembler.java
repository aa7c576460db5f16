package lcdgate.profiles.internal.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import lcdgate.api.config.Finding;
import lcdgate.api.config.Names;
import lcdgate.api.config.Settings;
import lcdgate.profiles.internal.catalog.BuiltInModules;
import lcdgate.profiles.internal.catalog.Catalog;
import lcdgate.profiles.internal.catalog.Profile;
import lcdgate.spi.Controller;
import lcdgate.spi.DriverProvider;
import lcdgate.spi.TransportProvider;
import lcdgate.spi.Wiring;
import lcdgate.spi.host.DisplayHost;
import lcdgate.spi.port.PortProvider;

/** Looks up what a display's configuration names, and has each part read its keys. */
public final class Assembler {
  private final DisplayHost host;
  private final Catalog catalog;
  private final Providers<DriverProvider> drivers;
  private final Providers<TransportProvider> transports;
  private final Providers<PortProvider> ports;

  public Assembler(
      DisplayHost host,
      Catalog catalog,
      Providers<DriverProvider> drivers,
      Providers<TransportProvider> transports,
      Providers<PortProvider> ports) {
    this.host = host;
    this.catalog = catalog;
    this.drivers = drivers;
    this.transports = transports;
    this.ports = ports;
  }

  /**
   * Reads all of a configuration. Where a name is misspelt it goes on with the nearest, so that the
   * other problems are found in the same pass.
   *
   * @param pinned the profile to use in place of the catalog's
   */
  public Assembly assemble(Settings settings, Optional<Profile> pinned) {
    Set<String> ownKeys = settings.keys("");
    settings.require("module", "transport", "device");
    settings.word("id");
    Optional<Assembly> awaited =
        pinned.isPresent() ? Optional.empty() : settings.word("module").flatMap(this::awaitModule);
    if (awaited.isPresent() && settings.problems().isEmpty()) {
      return awaited.get();
    }
    Optional<Profile> profile =
        pinned.or(() -> settings.word("module").flatMap(name -> profile(name, settings)));
    Optional<String> transport =
        settings.word("transport").flatMap(name -> transportName(name, settings));
    Optional<Assembly> made = Optional.empty();
    try {
      if (profile.isPresent() && transport.isPresent()) {
        made = make(settings, profile.get(), transport.get());
      } else {
        UsualKeys.rejectMisspelt(ownKeys, settings);
      }
    } catch (RuntimeException | LinkageError e) {
      settings.problem("module", "a bundle failed to read this configuration: " + e);
    }
    if (made.isPresent() && settings.problems().isEmpty()) {
      return made.get();
    }
    return new Assembly.Invalid(
        settings.findings().stream()
            .filter(Finding::isProblem)
            .map(problem -> located(problem, profile, ownKeys))
            .toList());
  }

  /** A built-in module's profile is absent for as long as its driver is. */
  private Optional<Assembly> awaitModule(String name) {
    return BuiltInModules.bundleOf(name)
        .filter(bundle -> Names.find(name, catalog.profiles().keySet()).isEmpty())
        .map(
            bundle ->
                new Assembly.Waiting(
                    "no bundle provides the driver for " + name + ": start or install " + bundle,
                    Optional.empty()));
  }

  /** Whether the services of an assembly are still the ones that would be chosen. */
  public boolean isCurrent(Assembly.Ready ready) {
    Assembly.Sources used = ready.sources();
    return drivers.find(used.controller()).equals(Optional.of(used.driver()))
        && transports.find(ready.transport()).equals(Optional.of(used.transport()))
        && serves(used.ports(), ready.device());
  }

  public boolean serves(PortProvider provider, String device) {
    return portsFor(device).equals(Optional.of(provider));
  }

  /** What is wrong with a profile by itself, as far as its driver is there to tell. */
  public List<Finding> problems(Profile profile) {
    Settings settings = Settings.of(profile.module().facts());
    settings
        .word("controller")
        .flatMap(drivers::find)
        .ifPresent(
            driver -> {
              host.plan(profile.module(), driver.configure(settings), settings);
              settings.word("description");
              settings.word("transports");
              settings.rejectUnknownKeys();
            });
    // A profile may leave keys to the display, and may hold keys that only other parts know.
    Stream<Finding> found =
        settings.findings().stream()
            .filter(it -> it.kind() != Finding.Kind.MISSING && it.kind() != Finding.Kind.UNKNOWN);
    return Stream.concat(profile.problems().stream(), found).toList();
  }

  private Optional<Assembly> make(Settings settings, Profile profile, String transportName) {
    settings.addDefaults(profile.module().facts());
    String controllerName = settings.word("controller").orElse("");
    String device = settings.word("device").orElse("");
    Optional<DriverProvider> driver = drivers.find(controllerName);
    Optional<TransportProvider> transport = transports.find(transportName);
    Optional<PortProvider> board = portsFor(device);
    List<String> missing = new ArrayList<>();
    boolean unheardOf = Names.find(controllerName, drivers.seen().keySet()).isEmpty();
    if (driver.isEmpty()) {
      boolean located = unheardOf && controllerName.equals(controllerOf(profile));
      String where = located ? " (named in " + profile.origin() + ")" : "";
      missing.add(missing("the driver for " + controllerName + where, drivers, controllerName));
    }
    if (transport.isEmpty()) {
      missing.add(missing("the transport " + transportName, transports, transportName));
    }
    if (board.isEmpty()) {
      missing.add(
          missing(
              "the ports for " + device,
              ports,
              isEmulator(device) ? PortProvider.EMULATOR : PortProvider.ANY_DEVICE));
    }
    Optional<Assembly> waiting =
        Optional.of(
            new Assembly.Waiting(
                String.join("; ", missing), Optional.of(profile).filter(used -> unheardOf)));
    if (driver.isEmpty() || transport.isEmpty()) {
      return waiting;
    }
    Controller controller = driver.get().configure(settings);
    DisplayHost.Plan plan = host.plan(profile.module(), controller, settings);
    Optional<Wiring> wiring = transport.get().configure(transportName, controller.bus(), settings);
    if (board.isEmpty()) {
      return waiting;
    }
    Assembly.Sources sources =
        new Assembly.Sources(controllerName, driver.get(), transport.get(), board.get());
    Optional<Assembly> ready =
        wiring.flatMap(
            wired ->
                sources
                    .ports()
                    .board(wired.circuit(), settings)
                    .map(
                        made ->
                            new Assembly.Ready(
                                profile, sources, plan, transportName, device, wired, made)));
    settings.rejectUnknownKeys();
    return ready;
  }

  private static String controllerOf(Profile profile) {
    return Settings.of(profile.module().facts()).word("controller").orElse("");
  }

  private Optional<Profile> profile(String name, Settings settings) {
    NavigableMap<String, Profile> profiles = catalog.profiles();
    Optional<Profile> profile =
        known("module", name, profiles.keySet(), settings).map(profiles::get);
    profile.ifPresent(
        found ->
            found
                .problems()
                .forEach(
                    problem ->
                        settings.problem("module", found.origin() + ": " + problem.sentence())));
    return profile.filter(found -> found.problems().isEmpty());
  }

  /** A transport is known if a bundle has offered it or a profile names it. */
  private Optional<String> transportName(String name, Settings settings) {
    Set<String> names = new TreeSet<>(transports.seen().keySet());
    catalog.profiles().values().forEach(profile -> names.addAll(profile.transports()));
    return known("transport", name, names, settings);
  }

  private static Optional<String> known(
      String key, String name, Set<String> names, Settings settings) {
    return Names.find(name, names)
        .or(
            () -> {
              settings.problem(key, Names.unknown(key, name, names));
              return Names.nearest(name, names);
            });
  }

  private Optional<PortProvider> portsFor(String device) {
    return isEmulator(device)
        ? ports.find(device)
        : ports.find(device).or(() -> ports.find(PortProvider.ANY_DEVICE));
  }

  public static boolean isEmulator(String device) {
    return device.equalsIgnoreCase(PortProvider.EMULATOR);
  }

  private static String missing(String what, Providers<?> providers, String name) {
    Map<String, String> seen = providers.seen();
    return "no bundle provides "
        + what
        + Names.find(name, seen.keySet())
            .map(known -> ": start or install " + seen.get(known))
            .or(
                () ->
                    Names.nearest(name, seen.keySet())
                        .map(near -> ": install one, or did you mean " + near + "?"))
            .orElse(": install and start one");
  }

  /** Names the profile if the bad value came from there. */
  private static String located(Finding problem, Optional<Profile> profile, Set<String> ownKeys) {
    return problem.sentence()
        + profile
            .filter(used -> used.module().facts().containsKey(problem.key()))
            .filter(used -> !ownKeys.contains(problem.key()))
            .map(used -> " (in " + used.origin() + ")")
            .orElse("");
  }
}
