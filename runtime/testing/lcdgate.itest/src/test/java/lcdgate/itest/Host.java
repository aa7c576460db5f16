package lcdgate.itest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lcdgate.api.Display;
import lcdgate.api.Status;
import lcdgate.api.config.TextFile;
import org.junit.jupiter.api.Assertions;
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
 * An embedded framework, Felix or Equinox by the class path, with the real bundles. The system
 * bundle exports the API so that tests can call it.
 */
final class Host implements BeforeEachCallback, AfterEachCallback {
  static final String WIDE = "module=JHD824B transport=pcf8574 address=0x27";
  static final String SMALL =
      "module=JHB0802A transport=gpio pin.rs=25 pin.e=24 pin.data=23,17,18,22";
  static final String COG = "module=JHG1202A transport=spi pin.rs=5 pin.reset=6";
  static final String GRAPHIC =
      "module=JHB12232A transport=gpio pin.rs=10 pin.e=8 pin.e2=9 pin.data=0,1,2,3,4,5,6,7";
  static final String SEGMENT = "module=JHB7019A transport=i2c";

  private static final List<String> SHARED =
      List.of("lcdgate.api", "lcdgate.spi", "org.osgi.service.cm");
  private static final List<String> PLATFORM =
      List.of(
          "org.osgi.util.function",
          "org.osgi.util.promise",
          "org.osgi.service.component",
          "org.apache.felix.scr",
          "org.apache.felix.configadmin",
          "org.apache.felix.gogo.runtime",
          "jna",
          "gson",
          "org.eclipse.paho.client.mqttv3");

  private Path folder;
  private Framework framework;

  @Override
  public void beforeEach(ExtensionContext test) throws Exception {
    folder = Files.createTempDirectory(Path.of("target"), "host").toAbsolutePath();
    String shared =
        SHARED.stream()
            .map(name -> Jars.header(name, Constants.EXPORT_PACKAGE))
            .collect(Collectors.joining(","));
    framework =
        ServiceLoader.load(FrameworkFactory.class)
            .findFirst()
            .orElseThrow()
            .newFramework(
                Map.of(
                    Constants.FRAMEWORK_STORAGE,
                    folder.resolve("cache").toString(),
                    Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                    shared));
    framework.start();
    List<Bundle> bundles = new ArrayList<>();
    for (String name :
        Stream.concat(PLATFORM.stream(), Jars.product().stream())
            .filter(name -> !SHARED.contains(name))
            .toList()) {
      bundles.add(context().installBundle(Jars.of(name).toUri().toString()));
    }
    for (Bundle bundle : bundles) {
      bundle.start();
    }
  }

  @Override
  public void afterEach(ExtensionContext test) throws Exception {
    framework.stop();
    assertThat(framework.waitForStop(30_000).getType()).isEqualTo(FrameworkEvent.STOPPED);
  }

  BundleContext context() {
    return framework.getBundleContext();
  }

  Path folder() {
    return folder;
  }

  Bundle bundle(String symbolicName) {
    return Stream.of(context().getBundles())
        .filter(bundle -> symbolicName.equals(bundle.getSymbolicName()))
        .findFirst()
        .orElseThrow();
  }

  Bundle install(String artifact) throws BundleException {
    Bundle bundle = context().installBundle(Jars.of(artifact).toUri().toString());
    bundle.start();
    return bundle;
  }

  void refresh() throws InterruptedException {
    CountDownLatch done = new CountDownLatch(1);
    framework.adapt(FrameworkWiring.class).refreshBundles(null, event -> done.countDown());
    assertThat(done.await(60, TimeUnit.SECONDS)).isTrue();
  }

  /** Sets a factory configuration from KEY=VALUE words. */
  Configuration configure(String factoryPid, String name, String words) throws IOException {
    return update(admin().getFactoryConfiguration(factoryPid, name, "?"), words);
  }

  Configuration configure(String pid, String words) throws IOException {
    return update(admin().getConfiguration(pid, "?"), words);
  }

  private ConfigurationAdmin admin() {
    return context().getService(context().getServiceReference(ConfigurationAdmin.class));
  }

  @SuppressWarnings("JdkObsolete")
  private static Configuration update(Configuration configuration, String words)
      throws IOException {
    configuration.update(
        new Hashtable<>(TextFile.entries(words.replace(' ', '\n'), Assertions::fail)));
    return configuration;
  }

  /** Adds or edits an emulated display. */
  Configuration add(String id, String words) throws IOException {
    return configure("lcdgate.display", id, "device=emulator " + words);
  }

  Optional<Display> find(String id) {
    try {
      return context().getServiceReferences(Display.class, "(display.id=" + id + ")").stream()
          .findFirst()
          .map(context()::getService);
    } catch (InvalidSyntaxException e) {
      throw new IllegalArgumentException(e);
    }
  }

  Display reaches(String id, Status.State state) {
    eventually(
        () ->
            assertThat(find(id).map(Display::status))
                .hasValueSatisfying(
                    status -> assertThat(status.state()).as(status.reason()).isEqualTo(state)));
    return find(id).orElseThrow();
  }

  void shows(String id, String... rows) {
    eventually(
        () ->
            assertThat(
                    find(id)
                        .flatMap(Display::glass)
                        .map(
                            glass ->
                                String.join(
                                        "\n",
                                        glass.text().stream().map(String::stripTrailing).toList())
                                    .stripTrailing()))
                .contains(String.join("\n", rows)));
  }

  /** Runs a line in the Gogo shell, and returns what it printed and gave back. */
  String sh(String line) throws Exception {
    Object processor =
        context()
            .getService(
                context()
                    .getAllServiceReferences(
                        "org.apache.felix.service.command.CommandProcessor", null)[0]);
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
      throw (Exception) e.getCause();
    }
  }

  static void eventually(Runnable assertion) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
    while (true) {
      try {
        assertion.run();
        return;
      } catch (AssertionError e) {
        if (System.nanoTime() - deadline > 0) {
          throw e;
        }
        LockSupport.parkNanos(5_000_000);
      }
    }
  }
}
