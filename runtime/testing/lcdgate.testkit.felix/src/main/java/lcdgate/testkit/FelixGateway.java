package lcdgate.testkit;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Hashtable;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import lcdgate.api.Diagnosis;
import lcdgate.api.Display;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

/**
 * A real Apache Felix with the gateway's bundles and the bundle under test, new for each test. Use
 * it with {@code RegisterExtension}, from the test's thread.
 *
 * <pre>{@code
 * gateway.display("front", "module = JHB0802A", "transport = pcf8574");
 * gateway.assertThat("front").showsRows("Tank 50%");
 * gateway.update("example.app");
 * }</pre>
 *
 * <p>The bundle under test is the one that the project builds. Libraries that it imports are
 * installed too, if they are bundles on the class path. The test can call the services of {@code
 * lcdgate.api} and {@code lcdgate.spi}, so those two bundles cannot be stopped or updated.
 */
@NullMarked
public final class FelixGateway implements BeforeEachCallback, AfterEachCallback {
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final Duration POLL = Duration.ofMillis(5);

  private @Nullable Framework framework;

  @Override
  public void beforeEach(ExtensionContext test) throws IOException, BundleException {
    Path data = Files.createTempDirectory("lcdgate");
    framework =
        ServiceLoader.load(FrameworkFactory.class)
            .findFirst()
            .orElseThrow()
            .newFramework(
                Map.of(
                    "lcdgate.data",
                    data.toString(),
                    Constants.FRAMEWORK_STORAGE,
                    data.resolve("cache").toString(),
                    Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                    BundleSelection.sharedPackages()));
    framework.start();
    List<Bundle> bundles = new ArrayList<>();
    for (ClassPathBundle bundle : BundleSelection.initial()) {
      bundles.add(context().installBundle(bundle.symbolicName(), BundleSelection.jar(bundle)));
    }
    for (Bundle bundle : bundles) {
      start(bundle);
    }
  }

  @Override
  public void afterEach(ExtensionContext test) throws Exception {
    Path data = Path.of(context().getProperty("lcdgate.data"));
    framework().stop();
    if (framework().waitForStop(PATIENCE.toMillis()).getType() != FrameworkEvent.STOPPED) {
      throw new AssertionError("the framework did not stop: a bundle hangs in its stop");
    }
    try (Stream<Path> files = Files.walk(data)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  /**
   * Adds a display, or edits it. For a new one it waits until its first attempt has ended.
   *
   * @param lines the lines of its {@code .cfg} file; {@code device = emulator} is understood
   */
  public Display display(String id, String... lines) throws IOException {
    update(configuration("lcdgate.display-" + id), Configurations.ofDisplay(lines));
    await(
        () ->
            find(id)
                .filter(found -> found.diagnosis().code() != Diagnosis.Code.STARTING)
                .isPresent(),
        PATIENCE);
    return find(id).orElseThrow(() -> new AssertionError("the display " + id + " did not appear"));
  }

  /**
   * Adds or replaces a configuration. Its bundle takes it a moment later.
   *
   * @param name its file's name without {@code .cfg}: a PID such as {@code lcdgate.http}, or a
   *     factory PID, a dash and a name, such as {@code lcdgate.page-status}
   */
  public void configure(String name, String... lines) throws IOException {
    update(configuration(name), Configurations.of(lines));
  }

  /** Deletes a configuration, named as in {@link #configure}. */
  public void delete(String name) throws IOException {
    configuration(name).delete();
  }

  /** Starts an assertion on a display. It waits up to 30 s, also for the display to return. */
  public GlassAssert assertThat(String id) {
    return new GlassAssert(id, () -> find(id), FelixGateway::await, PATIENCE);
  }

  /** The display's service now. An update of core or profiles replaces it. */
  public Optional<Display> find(String id) {
    try {
      String filter = "(" + Display.ID + "=" + id.toLowerCase(Locale.ROOT) + ")";
      return context().getServiceReferences(Display.class, filter).stream()
          .findFirst()
          .map(context()::getService);
    } catch (InvalidSyntaxException e) {
      throw new IllegalArgumentException(id + " is not a display's id", e);
    }
  }

  /** An installed bundle, to stop, start or uninstall. */
  public Bundle bundle(String symbolicName) {
    return Stream.of(context().getBundles())
        .filter(bundle -> symbolicName.equals(bundle.getSymbolicName()))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(symbolicName + " is not installed"));
  }

  /** Installs and starts a bundle of the class path, or else the jar with this path. */
  public Bundle install(String nameOrJar) throws IOException, BundleException {
    return start(context().installBundle(nameOrJar, content(nameOrJar)));
  }

  /** Updates a bundle from where it was installed, and restarts those that use its packages. */
  public void update(String symbolicName) throws IOException, BundleException {
    Bundle bundle = bundle(symbolicName);
    bundle.update(content(bundle.getLocation()));
    refresh();
  }

  /** Does what the shell's {@code refresh} does, and waits for it. */
  public void refresh() {
    CountDownLatch done = new CountDownLatch(1);
    framework().adapt(FrameworkWiring.class).refreshBundles(null, event -> done.countDown());
    try {
      if (!done.await(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
        throw new AssertionError("the refresh did not end: a bundle hangs in its start or stop");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError(e);
    }
  }

  /** Runs a line in the Felix shell, and returns its output. Throws what the command throws. */
  public String shell(String line) throws Exception {
    // By reflection, so that Gogo stays a bundle that a test can update.
    String type = "org.apache.felix.service.command.CommandProcessor";
    Object processor = context().getService(context().getAllServiceReferences(type, null)[0]);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Object opened =
        processor
            .getClass()
            .getMethod("createSession", InputStream.class, OutputStream.class, OutputStream.class)
            .invoke(processor, InputStream.nullInputStream(), out, out);
    try (AutoCloseable session = (AutoCloseable) opened) {
      Object result =
          session.getClass().getMethod("execute", CharSequence.class).invoke(session, line);
      return out.toString(Charset.defaultCharset()) + Objects.toString(result, "");
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof Exception thrown ? thrown : e;
    }
  }

  /** The framework's own context, to get and register services. */
  public BundleContext context() {
    return framework().getBundleContext();
  }

  private Framework framework() {
    return Objects.requireNonNull(framework, "mark the FelixGateway with @RegisterExtension");
  }

  private static InputStream content(String nameOrJar) throws IOException {
    return nameOrJar.endsWith(".jar")
        ? Files.newInputStream(Path.of(nameOrJar))
        : BundleSelection.jar(BundleSelection.named(nameOrJar));
  }

  private static Bundle start(Bundle bundle) throws BundleException {
    if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
      bundle.start();
    }
    return bundle;
  }

  private Configuration configuration(String name) throws IOException {
    ConfigurationAdmin admin =
        context().getService(context().getServiceReference(ConfigurationAdmin.class));
    String[] parts = name.split("-", 2);
    return parts.length == 1
        ? admin.getConfiguration(name, "?")
        : admin.getFactoryConfiguration(parts[0], parts[1], "?");
  }

  @SuppressWarnings("JdkObsolete") // OSGi takes a Dictionary.
  private static void update(Configuration configuration, Map<String, Object> properties)
      throws IOException {
    configuration.update(new Hashtable<>(properties));
  }

  private static void await(BooleanSupplier holds, Duration patience) {
    long start = System.nanoTime();
    while (!holds.getAsBoolean() && System.nanoTime() - start < patience.toNanos()) {
      LockSupport.parkNanos(POLL.toNanos());
    }
  }
}
