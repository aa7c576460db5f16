package lcdgate.itest;

import static lcdgate.itest.Waits.eventually;
import static lcdgate.itest.Waits.reaches;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import lcdgate.api.Status;
import lcdgate.testkit.FelixGateway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.wiring.BundleWiring;

class LeakTest {
  private static final List<String> SWAPPED =
      List.of(
          "lcdgate.driver.hd44780",
          "lcdgate.transport.pcf8574",
          "lcdgate.linux",
          "lcdgate.emulator",
          "lcdgate.transport.gpio",
          "lcdgate.core",
          "lcdgate.profiles",
          "lcdgate.support.transport");

  @RegisterExtension final FelixGateway gateway = new FelixGateway();
  @TempDir Path folder;

  @Test
  void twoHundredUpdatesLeaveNoThreadDescriptorOrClassLoader() throws Exception {
    gateway.display("wide", Wirings.WIDE);
    gateway.display("small", Wirings.SMALL);
    gateway.configure(
        "lcdgate.display-real",
        Wirings.SMALL,
        "device=" + Files.createFile(folder.resolve("gpiochip9")));
    reaches(gateway, "wide", Status.State.ONLINE);
    gateway.shell("lcd:print wide steady");
    for (String name : SWAPPED) {
      cycle(name);
    }
    long descriptors = descriptors();
    List<WeakReference<ClassLoader>> retired = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      retired.add(cycle(SWAPPED.get(i % SWAPPED.size())));
    }
    gateway.assertThat("wide").showsRows("steady");
    eventually(
        () -> {
          System.gc();
          assertThat(
                  retired.stream()
                      .map(WeakReference::get)
                      .filter(Objects::nonNull)
                      .map(String::valueOf)
                      .toList())
              .isEmpty();
          assertThat(threads())
              .containsExactly(
                  "lcdgate-profiles",
                  "lcdgate-timer",
                  "lcdgate-writer-real",
                  "lcdgate-writer-small",
                  "lcdgate-writer-wide");
          assertThat(descriptors()).isLessThanOrEqualTo(descriptors);
        });
  }

  /** An emulated port that was left open would be busy, and keep its display offline. */
  private WeakReference<ClassLoader> cycle(String name) throws Exception {
    WeakReference<ClassLoader> loader =
        new WeakReference<>(gateway.bundle(name).adapt(BundleWiring.class).getClassLoader());
    gateway.update(name);
    reaches(gateway, "wide", Status.State.ONLINE);
    reaches(gateway, "small", Status.State.ONLINE);
    eventually(
        () ->
            assertThat(gateway.find("real").map(display -> display.status().reason()).orElse(""))
                .contains("gpiochip9")
                .doesNotContain("Error"));
    return loader;
  }

  private static List<String> threads() {
    return Thread.getAllStackTraces().keySet().stream()
        .map(Thread::getName)
        .filter(name -> name.startsWith("lcdgate-") && !name.equals("lcdgate-listener"))
        .sorted()
        .toList();
  }

  private static long descriptors() {
    return ((com.sun.management.UnixOperatingSystemMXBean)
            java.lang.management.ManagementFactory.getOperatingSystemMXBean())
        .getOpenFileDescriptorCount();
  }
}
