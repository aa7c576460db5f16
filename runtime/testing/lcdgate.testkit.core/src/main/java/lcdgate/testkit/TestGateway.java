package lcdgate.testkit;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import lcdgate.api.Diagnosis;
import lcdgate.api.Display;
import lcdgate.api.config.TextFile;
import lcdgate.core.internal.Core;
import lcdgate.core.internal.DisplayView;
import lcdgate.core.internal.ManagedDisplay;
import lcdgate.core.internal.schedule.ManualScheduler;
import lcdgate.core.internal.schedule.Scheduler;
import lcdgate.core.internal.schedule.ThreadScheduler;
import lcdgate.emulator.internal.EmulatorPorts;
import lcdgate.emulator.internal.VirtualTicker;
import lcdgate.profiles.internal.assembly.Assembler;
import lcdgate.profiles.internal.catalog.Catalog;
import lcdgate.profiles.internal.catalog.Profile;
import lcdgate.profiles.internal.displays.ConfiguredDisplays;
import lcdgate.spi.DriverProvider;
import lcdgate.spi.TransportProvider;
import lcdgate.spi.port.EmulatedBoard;
import lcdgate.spi.port.PortProvider;
import lcdgate.spi.port.Ticker;
import lcdgate.testkit.internal.UserChip;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * The real core, drivers and transports on emulated boards, without OSGi. Use it with {@code
 * RegisterExtension}, which removes its displays after each test, or close it yourself.
 *
 * <pre>{@code
 * Display display = gateway.display("front", "module = JHB0802A", "transport = pcf8574");
 * display.open("main").show(Content.text("Pump 2"));
 * gateway.assertThat(display).shows("|Pump 2  |\n|        |");
 * }</pre>
 *
 * <p>It has the drivers, transports and modules of every bundle on the class path. A driver or
 * transport is found if it is a component with a constructor without parameters.
 *
 * <p>Call its methods from one thread. In real time the displays are thread-safe as always.
 */
public final class TestGateway implements AfterEachCallback, AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(20);
  private static final Duration POLL = Duration.ofMillis(5);

  private final Scheduler scheduler;
  private final Ticker ticker;
  private final EmulatorPorts emulator;
  private final Catalog catalog = new Catalog();
  private final Set<String> modules = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private final NamedProviders<DriverProvider> drivers = new NamedProviders<>();
  private final NamedProviders<TransportProvider> transports = new NamedProviders<>();
  private final NamedProviders<PortProvider> ports = new NamedProviders<>();
  private final Map<String, ManagedDisplay> displays = new HashMap<>();
  private final ConfiguredDisplays configured;

  private TestGateway(Scheduler scheduler, Ticker ticker) {
    this.scheduler = scheduler;
    this.ticker = ticker;
    ClassPathBundle.all().forEach(this::takeProviders);
    emulator = new EmulatorPorts(ticker);
    ports.put(emulator, PortProvider.EMULATOR);
    Core core =
        new Core(
            scheduler,
            display -> {
              displays.put(display.id(), display);
              return () -> displays.remove(display.id());
            });
    configured =
        new ConfiguredDisplays(core, new Assembler(core, catalog, drivers, transports, ports));
    ClassPathBundle.all().forEach(bundle -> bundle.moduleNames().forEach(this::findModule));
  }

  private void takeProviders(ClassPathBundle bundle) {
    bundle.services(DriverProvider.class, DriverProvider.CONTROLLER, drivers::put);
    bundle.services(TransportProvider.class, TransportProvider.TRANSPORT, transports::put);
  }

  /** Displays with their own threads, for code that has threads or sockets itself. */
  public static TestGateway inRealTime() {
    return new TestGateway(new ThreadScheduler(), Ticker.system());
  }

  /**
   * Displays that run only inside {@link #advance} and the assertions, on a virtual clock. Do not
   * block on a delivery or inject a hang: nobody else is there to go on.
   */
  public static TestGateway inVirtualTime() {
    Ticker ticker = new VirtualTicker();
    return new TestGateway(new ManualScheduler(ticker), ticker);
  }

  /** Adds a driver, or replaces one while displays run. */
  public TestGateway withDriver(String controller, DriverProvider driver) {
    drivers.put(driver, controller);
    configured.reconcile();
    return this;
  }

  /** Adds a model of a controller to the emulator, for the displays that are added after it. */
  public TestGateway withChip(String controller, Supplier<? extends ChipModel> models) {
    emulator.add(UserChip.named(controller, models));
    return this;
  }

  /** Adds a transport, or replaces one while displays run. */
  public TestGateway withTransport(String name, TransportProvider transport) {
    transports.put(transport, name);
    configured.reconcile();
    return this;
  }

  /** Adds the ports of displays with {@code device = DEVICE}, or replaces them. */
  public TestGateway withPorts(String device, PortProvider provider) {
    ports.put(provider, device);
    configured.reconcile();
    return this;
  }

  /** Adds a module. One in {@code LCDGATE-INF/modules} on the class path is found without this. */
  public TestGateway withModule(String name, String profile) {
    modules.add(name);
    catalog.put(
        new Catalog.Source(0, name), List.of(Profile.parse(name, "the profile " + name, profile)));
    configured.reconcile();
    return this;
  }

  /**
   * Adds a display, or edits it, and waits for its first attempt to start.
   *
   * @param lines the lines of its {@code .cfg} file; {@code device = emulator} is understood
   */
  public Display display(String id, String... lines) {
    Map<String, Object> properties = Configurations.ofDisplay(lines);
    findModule(String.valueOf(properties.get("module")).toUpperCase(Locale.ROOT));
    configured.configure(id, id, properties);
    Display display = new DisplayView(managed(id), "test");
    await(() -> display.diagnosis().code() != Diagnosis.Code.STARTING, PATIENCE);
    return display;
  }

  /** Deletes a display. */
  public void remove(String id) {
    configured.remove(id, true);
  }

  /** The virtual board under a display. */
  public EmulatedBoard board(Display display) {
    return managed(display.id())
        .emulatedBoard()
        .orElseThrow(() -> new IllegalStateException(display.status().reason()));
  }

  /** The time that the displays live in, for code under test that takes a clock. */
  public Ticker ticker() {
    return ticker;
  }

  /** Lets time pass. In virtual time, zero writes what is pending and no more. */
  public void advance(Duration time) {
    if (scheduler instanceof ManualScheduler manual) {
      manual.advance(time);
    } else {
      Ticker.system().waitUntil(System.nanoTime() + time.toNanos());
    }
  }

  /** Starts an assertion. It waits up to 20 s in real time, and not at all in virtual time. */
  public GlassAssert assertThat(Display display) {
    return new GlassAssert(
        display.id(),
        () -> Optional.of(display),
        this::await,
        scheduler instanceof ManualScheduler ? Duration.ZERO : PATIENCE);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    configured.close();
  }

  @Override
  public void close() {
    configured.close();
    if (scheduler instanceof ThreadScheduler threads) {
      threads.close();
    }
  }

  private void await(BooleanSupplier holds, Duration patience) {
    advance(Duration.ZERO);
    long deadline = scheduler.now() + patience.toNanos();
    while (!holds.getAsBoolean() && scheduler.now() < deadline) {
      advance(scheduler instanceof ManualScheduler ? patience.dividedBy(50) : POLL);
    }
  }

  private ManagedDisplay managed(String id) {
    return Objects.requireNonNull(displays.get(id), "there is no display " + id);
  }

  private void findModule(String name) {
    if (modules.contains(name)) {
      return;
    }
    try (InputStream in =
        TestGateway.class.getResourceAsStream("/LCDGATE-INF/modules/" + name + ".cfg")) {
      if (in != null) {
        withModule(name, TextFile.decode(in.readAllBytes()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
