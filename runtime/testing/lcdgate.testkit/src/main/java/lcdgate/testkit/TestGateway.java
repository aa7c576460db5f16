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
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import lcdgate.api.Display;
import lcdgate.api.config.TextFile;
import lcdgate.core.internal.Core;
import lcdgate.core.internal.DisplayView;
import lcdgate.core.internal.ManagedDisplay;
import lcdgate.core.internal.Scheduler;
import lcdgate.core.internal.ThreadScheduler;
import lcdgate.driver.hd44780.internal.Hd44780Provider;
import lcdgate.driver.pcf8576c.internal.Pcf8576cProvider;
import lcdgate.driver.sbn1661.internal.Sbn1661Provider;
import lcdgate.driver.st7036.internal.St7036Provider;
import lcdgate.emulator.internal.EmulatorPorts;
import lcdgate.emulator.internal.VirtualTicker;
import lcdgate.profiles.internal.Assembler;
import lcdgate.profiles.internal.Catalog;
import lcdgate.profiles.internal.Fleet;
import lcdgate.profiles.internal.Profile;
import lcdgate.spi.DriverProvider;
import lcdgate.spi.TransportProvider;
import lcdgate.spi.port.EmulatedBoard;
import lcdgate.spi.port.PortProvider;
import lcdgate.spi.port.Ticker;
import lcdgate.transport.gpio.internal.GpioTransport;
import lcdgate.transport.i2c.internal.I2cTransport;
import lcdgate.transport.mcp230xx.internal.Mcp230xxTransport;
import lcdgate.transport.pcf8574.internal.Pcf8574Transport;
import lcdgate.transport.softspi.internal.SoftSpiTransport;
import lcdgate.transport.spi.internal.SpiTransport;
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
 * <p>Call its methods from one thread. In real time the displays are thread-safe as always.
 */
public final class TestGateway implements AfterEachCallback, AutoCloseable {
  private static final List<String> BUILT_IN_MODULES =
      List.of("JHB0802A", "JHD824B", "JHG1202A", "JHB12232A", "JHB7019A", "HD44780");
  private static final Duration PATIENCE = Duration.ofSeconds(20);
  private static final Duration POLL = Duration.ofMillis(5);

  private final Scheduler scheduler;
  private final Catalog catalog = new Catalog();
  private final Set<String> modules = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private final NamedProviders<DriverProvider> drivers = new NamedProviders<>();
  private final NamedProviders<TransportProvider> transports = new NamedProviders<>();
  private final Map<String, ManagedDisplay> displays = new HashMap<>();
  private final Fleet fleet;

  private TestGateway(Scheduler scheduler, Ticker ticker) {
    this.scheduler = scheduler;
    drivers.put(new Hd44780Provider(), "HD44780", "SPLC780D", "AIP31066");
    drivers.put(new St7036Provider(), "ST7036");
    drivers.put(new Sbn1661Provider(), "SBN1661", "SED1520");
    drivers.put(new Pcf8576cProvider(), "PCF8576C", "PCF8576");
    transports.put(new GpioTransport(), "gpio");
    transports.put(new Pcf8574Transport(), "pcf8574");
    transports.put(new Mcp230xxTransport(), "mcp23008", "mcp23017");
    transports.put(new SpiTransport(), "spi");
    transports.put(new SoftSpiTransport(), "soft-spi");
    transports.put(new I2cTransport(), "i2c");
    NamedProviders<PortProvider> ports = new NamedProviders<>();
    ports.put(new EmulatorPorts(ticker), PortProvider.EMULATOR);
    Core core =
        new Core(
            scheduler,
            display -> {
              displays.put(display.id(), display);
              return () -> displays.remove(display.id());
            });
    fleet = new Fleet(core, new Assembler(core, catalog, drivers, transports, ports));
    BUILT_IN_MODULES.forEach(this::findModule);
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
    fleet.reconcile();
    return this;
  }

  /** Adds a transport, or replaces one while displays run. */
  public TestGateway withTransport(String name, TransportProvider transport) {
    transports.put(transport, name);
    fleet.reconcile();
    return this;
  }

  /** Adds a module. One in {@code LCDGATE-INF/modules} on the class path is found without this. */
  public TestGateway withModule(String name, String profile) {
    modules.add(name);
    catalog.put(
        new Catalog.Source(0, name), List.of(Profile.parse(name, "the profile " + name, profile)));
    fleet.reconcile();
    return this;
  }

  /**
   * Adds a display, or edits it, and waits for its first attempt to start.
   *
   * @param lines the lines of its {@code .cfg} file; {@code device = emulator} is understood
   */
  public Display display(String id, String... lines) {
    Map<String, Object> properties = new HashMap<>(Map.of("device", PortProvider.EMULATOR));
    properties.putAll(
        TextFile.entries(
            String.join("\n", lines),
            problem -> {
              throw new IllegalArgumentException(problem);
            }));
    findModule(String.valueOf(properties.get("module")).toUpperCase(Locale.ROOT));
    fleet.configure(id, id, properties);
    Display display = new DisplayView(managed(id), "test");
    await(() -> !display.status().isStarting(), PATIENCE);
    return display;
  }

  /** Deletes a display. */
  public void remove(String id) {
    fleet.remove(id, true);
  }

  /** The virtual board under a display. */
  public EmulatedBoard board(Display display) {
    return managed(display.id())
        .emulatedBoard()
        .orElseThrow(() -> new IllegalStateException(display.status().reason()));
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
        this, display, scheduler instanceof ManualScheduler ? Duration.ZERO : PATIENCE);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    fleet.close();
  }

  @Override
  public void close() {
    fleet.close();
    if (scheduler instanceof ThreadScheduler threads) {
      threads.close();
    }
  }

  void await(BooleanSupplier holds, Duration patience) {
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
