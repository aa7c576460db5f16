package lcdgate.linux.internal;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/**
 * The device nodes in /dev, their attributes in /sys, and the kernel that opens them. Immutable.
 */
record DeviceFiles(Kernel kernel, Path dev, Path sys) {
  private static final Pattern I2C_ADAPTER = Pattern.compile("i2c-\\d+");

  /** A path as it was given. A bare name, such as i2c-1, is in /dev. */
  String pathOf(String device) {
    return device.contains("/") ? device : dev + "/" + device;
  }

  /** The path with its links followed, as far as they can be. */
  String realPathOf(String device) {
    File file = new File(pathOf(device));
    try {
      return file.getCanonicalPath();
    } catch (IOException e) {
      return file.getAbsolutePath();
    }
  }

  /** The clock that the device tree gives an I2C bus, or the bus that it is a channel of. */
  OptionalInt i2cHertz(String device) {
    try {
      byte[] bigEndian = Files.readAllBytes(i2cAdapter(device).resolve("of_node/clock-frequency"));
      int hertz = bigEndian.length == Integer.BYTES ? ByteBuffer.wrap(bigEndian).getInt() : 0;
      return hertz >= 1000 ? OptionalInt.of(hertz) : OptionalInt.empty();
    } catch (IOException | InvalidPathException e) {
      return OptionalInt.empty();
    }
  }

  /** The name that its driver gives an I2C bus, or the bus that it is a channel of; else empty. */
  String i2cName(String device) {
    try {
      return Files.readString(i2cAdapter(device).resolve("name"));
    } catch (IOException | InvalidPathException e) {
      return "";
    }
  }

  /** The folder that sysfs has for an i2c-dev node, if it is there. */
  Path i2cEntry(String device) {
    return sys.resolve("class/i2c-dev").resolve(new File(realPathOf(device)).getName());
  }

  private Path i2cAdapter(String device) throws IOException {
    Path adapter = i2cEntry(device).resolve("device").toRealPath();
    // A multiplexer's channel is a folder in its parent bus's folder.
    Path parent = adapter.getParent();
    while (parent != null && I2C_ADAPTER.matcher(parent.toFile().getName()).matches()) {
      adapter = parent;
      parent = adapter.getParent();
    }
    return adapter;
  }
}
