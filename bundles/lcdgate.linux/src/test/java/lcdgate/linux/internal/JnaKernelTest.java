package lcdgate.linux.internal;

import static lcdgate.linux.internal.Faults.assertFault;
import static lcdgate.spi.port.PortException.Kind.NO_DEVICE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import lcdgate.api.config.Settings;
import lcdgate.spi.port.Board;
import lcdgate.spi.port.Circuit;
import lcdgate.spi.port.PortProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Real system calls, on files that every machine has. */
@EnabledOnOs(OS.LINUX)
class JnaKernelTest {
  private static final int FIONREAD = 0x541B;

  private final Kernel kernel = new JnaKernel();
  @TempDir Path folder;

  @Test
  void readsWritesAndControlsAFile() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "abcdef");
    ByteBuffer bytes = Structs.allocate(8);
    int descriptor = kernel.open(file.toString());
    try {
      assertThat(kernel.read(descriptor, bytes, 2)).isEqualTo(2);
      assertThat(kernel.write(descriptor, bytes, 1)).isEqualTo(1);
      assertThat(kernel.ioctl(descriptor, FIONREAD, bytes)).isZero();
      assertThat(bytes.getInt(0)).as("bytes left").isEqualTo(3);
      assertThat(kernel.ioctl(descriptor, Uapi.I2C_SLAVE, 0x27)).isEqualTo(-Uapi.ENOTTY);
      assertThat(kernel.wordBytes() * Byte.SIZE)
          .isEqualTo(Integer.getInteger("sun.arch.data.model"));
      assertThat(kernel.addressOf(bytes.slice(4, 4))).isEqualTo(kernel.addressOf(bytes) + 4);
    } finally {
      kernel.close(descriptor);
    }
    assertThat(file).hasContent("abadef");
  }

  @Test
  void pollsAFileThatWasOpenedOnlyToRead() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "abc");
    ByteBuffer bytes = Structs.allocate(8);
    try (Descriptor device = Descriptor.open(kernel, DeviceKind.INPUT, file.toString())) {
      assertThat(device.awaitEvents(Structs.allocate(Uapi.Pollfd.BYTES), bytes, 0)).isEqualTo(3);
      assertThat(device.write(bytes, 1)).isNegative();
    }
  }

  @Test
  void realErrorsBecomeReasonsAndLeaveNoDescriptor() throws IOException {
    Path plain = Files.createFile(folder.resolve("plain"));
    PortProvider ports = new LinuxPorts();
    assertFault(() -> ports.scan(folder + "/i2c-9", List.of()), NO_DEVICE, "does not exist");
    assertFault(() -> ports.scan(folder.toString(), List.of()), NO_DEVICE, "is not an I2C bus");
    assertFault(() -> ports.scan(plain.toString(), List.of()), NO_DEVICE, "is not an I2C bus");
    for (File descriptor : new File("/proc/self/fd").listFiles()) {
      assertThat(descriptor.getCanonicalFile()).isNotEqualTo(plain.toRealPath().toFile());
    }
  }

  @Test
  void loadsJnaOnlyWhenAPortIsOpened() throws Exception {
    try (WatchingLoader loader = new WatchingLoader()) {
      Class<?> component = loader.loadClass(LinuxPorts.class.getName());
      PortProvider ports = (PortProvider) component.getConstructor().newInstance();
      call(ports, "activate");
      Circuit circuit =
          new Circuit("i2c", OptionalInt.empty(), Map.of(), false, OptionalInt.empty());
      Board board = ports.board(circuit, Settings.of(Map.of())).orElseThrow();
      assertThat(loader.asked).noneMatch(name -> name.startsWith("com.sun.jna"));

      assertFault(() -> board.i2c(folder + "/i2c-9", 0x27), NO_DEVICE, "does not exist");
      assertThat(loader.asked).contains("com.sun.jna.Native");
      call(ports, "deactivate");
    }
  }

  private static void call(Object component, String name) throws ReflectiveOperationException {
    Method method = component.getClass().getDeclaredMethod(name);
    method.setAccessible(true);
    method.invoke(component);
  }

  /** Loads this bundle's classes afresh, as an update does, and notes what they ask for. */
  private static final class WatchingLoader extends URLClassLoader {
    final Set<String> asked = ConcurrentHashMap.newKeySet();

    WatchingLoader() {
      super(
          new URL[] {LinuxPorts.class.getProtectionDomain().getCodeSource().getLocation()},
          LinuxPorts.class.getClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      asked.add(name);
      if (!name.startsWith("lcdgate.linux.")) {
        return super.loadClass(name, resolve);
      }
      Class<?> loaded = findLoadedClass(name);
      return loaded == null ? findClass(name) : loaded;
    }
  }
}
