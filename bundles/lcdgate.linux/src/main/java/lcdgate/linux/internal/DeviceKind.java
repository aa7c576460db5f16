package lcdgate.linux.internal;

import java.util.Locale;
import lcdgate.spi.port.PortException;

/** The kinds of device node, and the reasons for their errors. */
enum DeviceKind {
  I2C("an I2C bus", "/dev/i2c-1", "enable the bus and load the i2c-dev module"),
  SPI("an SPI device", "/dev/spidev0.0", "enable the bus and bind the spidev driver"),
  GPIO("a GPIO chip", "/dev/gpiochip0", "see gpiodetect for the chips and their labels"),
  INPUT("an input device", "/dev/input/event0", "plug the device in");

  private final String noun;
  private final String example;
  private final String remedy;

  DeviceKind(String noun, String example, String remedy) {
    this.noun = noun;
    this.example = example;
    this.remedy = remedy;
  }

  /** For an open that failed, or the first request, which only this kind of device knows. */
  PortException cannotOpen(String path, int errno) {
    return switch (errno) {
      case Uapi.ENOENT, Uapi.ENOTDIR ->
          new PortException(
              PortException.Kind.NO_DEVICE,
              path + " does not exist (check the path, or " + remedy + ")");
      case Uapi.ENOTTY, Uapi.EINVAL, Uapi.EISDIR, Uapi.EROFS ->
          new PortException(
              PortException.Kind.NO_DEVICE,
              path + " is not " + noun + " (give a device such as " + example + ")");
      case Uapi.ENXIO -> failed(path, Uapi.ENODEV);
      default -> failed(path, errno);
    };
  }

  PortException failed(String path, int errno) {
    return switch (errno) {
      case Uapi.EACCES, Uapi.EPERM ->
          new PortException(
              PortException.Kind.NO_PERMISSION,
              "permission denied on " + path + " (" + accessRemedy() + ")");
      case Uapi.ENODEV, Uapi.ESHUTDOWN, Uapi.ENOENT ->
          new PortException(
              PortException.Kind.NO_DEVICE,
              path + " is gone (plug its adapter in again, or load its driver)");
      case Uapi.EBUSY ->
          new PortException(
              PortException.Kind.BUSY,
              path + " is busy (stop the other program or driver that uses it)");
      case Uapi.ETIMEDOUT ->
          other(path + " timed out (check for a line that is held low, and the pull-ups)");
      case Uapi.EAGAIN ->
          other("a transfer on " + path + " was disturbed (check for noise or a second master)");
      case Uapi.EINTR -> other("a transfer on " + path + " was interrupted");
      case Uapi.EMFILE -> other("too many open files to use " + path + " (raise the limit)");
      default -> other(path + " failed with error " + errno + " (see the kernel's log)");
    };
  }

  private String accessRemedy() {
    // The group of input devices would also give the gateway every keyboard.
    return this == INPUT
        ? "give this one device to the gateway's group with a udev rule: see docs/keys.md"
        : "add the gateway's user to the group that owns it, usually "
            + name().toLowerCase(Locale.ROOT)
            + ", and restart the gateway";
  }

  private static PortException other(String reason) {
    return new PortException(PortException.Kind.OTHER, reason);
  }
}
