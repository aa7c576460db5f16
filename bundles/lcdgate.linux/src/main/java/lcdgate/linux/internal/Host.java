package lcdgate.linux.internal;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.OptionalInt;

/** The machine: its kernel, and where it shows devices and their attributes. Immutable. */
record Host(Kernel kernel, Path dev, Path sys) {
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

  /** The clock that the device tree gives an I2C bus. */
  OptionalInt i2cHertz(String device) {
    try {
      String name = new File(realPathOf(device)).getName();
      Path cell = sys.resolve("class/i2c-dev/" + name + "/device/of_node/clock-frequency");
      byte[] bigEndian = Files.readAllBytes(cell);
      int hertz = bigEndian.length == Integer.BYTES ? ByteBuffer.wrap(bigEndian).getInt() : 0;
      return hertz >= 1000 ? OptionalInt.of(hertz) : OptionalInt.empty();
    } catch (IOException | InvalidPathException e) {
      return OptionalInt.empty();
    }
  }
}
