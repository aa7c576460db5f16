package lcdgate.linux.internal;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import lcdgate.api.config.Names;
import lcdgate.linux.internal.Uapi.GpioV2LineInfo;
import lcdgate.linux.internal.Uapi.GpiochipInfo;
import lcdgate.linux.internal.Uapi.GpiolineInfo;
import lcdgate.spi.port.GpioPort;
import lcdgate.spi.port.PortException;

/** An open GPIO character device: its names, and claims on its lines. Used by one thread. */
final class GpioChip implements AutoCloseable {
  /** What gpioinfo shows for our lines. */
  static final String CONSUMER = "lcdgate";

  private static final Pattern OFFSET = Pattern.compile("\\d{1,9}");

  private record Line(String name, String consumer, boolean used) {}

  private final Descriptor device;
  private final ByteBuffer info = Structs.allocate(GpioV2LineInfo.BYTES);
  private final String name;
  private final String label;
  private final int lineCount;
  private final List<String> lineNames = new ArrayList<>();

  private GpioChip(Descriptor device) throws PortException {
    this.device = device;
    device.identify(Uapi.GPIO_GET_CHIPINFO_IOCTL, info);
    name = Structs.name(info, GpiochipInfo.NAME);
    label = Structs.name(info, GpiochipInfo.LABEL);
    lineCount = info.getInt(GpiochipInfo.LINES);
  }

  static GpioChip open(Kernel kernel, String path) throws PortException {
    Descriptor device = Descriptor.open(kernel, DeviceKind.GPIO, path);
    try {
      return new GpioChip(device);
    } catch (PortException e) {
      device.close();
      throw e;
    }
  }

  static boolean isOffset(String line) {
    return OFFSET.matcher(line).matches();
  }

  String path() {
    return device.path();
  }

  /** The kernel's name for it, such as gpiochip0. */
  String name() {
    return name;
  }

  String label() {
    return label;
  }

  boolean hasNames(List<String> lines) {
    return lines.stream().allMatch(line -> Names.find(line, lineNames()).isPresent());
  }

  /** The offset of a line that is given as an offset or a name. */
  int offset(String line) throws PortException {
    if (isOffset(line)) {
      int offset = Integer.parseInt(line);
      if (offset >= lineCount) {
        throw noLine(line, "it has lines 0 to " + (lineCount - 1));
      }
      return offset;
    }
    List<String> names = lineNames();
    String found = names.contains(line) ? line : Names.find(line, names).orElse(null);
    if (found == null) {
      throw noLine(
          Names.quote(line),
          Names.nearest(line, names)
              .map(near -> "did you mean " + near + "?")
              .orElse("see gpioinfo for its lines' names"));
    }
    if (names.indexOf(found) != names.lastIndexOf(found)) {
      throw new PortException(
          PortException.Kind.OTHER,
          path() + " has several lines named " + found + " (give the offset instead)");
    }
    return names.indexOf(found);
  }

  private PortException noLine(String line, String advice) {
    return new PortException(
        PortException.Kind.NO_DEVICE, path() + " has no line " + line + " (" + advice + ")");
  }

  private List<String> lineNames() {
    while (lineNames.size() < lineCount) {
      lineNames.add(line(lineNames.size()).name());
    }
    return lineNames;
  }

  private Line line(int offset) {
    Structs.zero(info).putInt(GpioV2LineInfo.OFFSET, offset);
    if (device.control(Uapi.GPIO_V2_GET_LINEINFO_IOCTL, info) >= 0) {
      return new Line(
          Structs.name(info, GpioV2LineInfo.NAME),
          Structs.name(info, GpioV2LineInfo.CONSUMER),
          (info.getLong(GpioV2LineInfo.FLAGS) & Uapi.GPIO_V2_LINE_FLAG_USED) != 0);
    }
    Structs.zero(info).putInt(GpiolineInfo.LINE_OFFSET, offset);
    if (device.control(Uapi.GPIO_GET_LINEINFO_IOCTL, info) >= 0) {
      return new Line(
          Structs.name(info, GpiolineInfo.NAME),
          Structs.name(info, GpiolineInfo.CONSUMER),
          (info.getInt(GpiolineInfo.FLAGS) & Uapi.GPIOLINE_FLAG_KERNEL) != 0);
    }
    return new Line("", "", false);
  }

  /** Claims lines as outputs. The port then owns this chip, and closes it. */
  GpioPort claim(int[] offsets, long levels) throws PortException {
    Optional<GpioPort> lines = GpioV2Lines.claim(this, offsets, levels);
    return lines.isPresent() ? lines.get() : new GpioV1Lines(this, offsets, levels);
  }

  /** Makes a request for lines, and returns zero or minus the error number. */
  int request(int request, ByteBuffer struct) {
    return device.control(request, struct);
  }

  /** The lines that a request gave, or the reason why it failed. */
  Descriptor granted(int result, int descriptor, int[] offsets) throws PortException {
    if (result == -Uapi.EBUSY) {
      throw new PortException(
          PortException.Kind.BUSY,
          holder(offsets) + " (stop the program or driver that holds it, or choose another pin)");
    } else if (result == -Uapi.EINVAL) {
      throw new PortException(
          PortException.Kind.OTHER,
          path()
              + " refuses lines "
              + Arrays.toString(offsets)
              + " (one may be reserved, or set to another function)");
    }
    device.require(result);
    return device.child(descriptor);
  }

  private String holder(int[] offsets) {
    for (int offset : offsets) {
      Line line = line(offset);
      if (line.used()) {
        String by = line.consumer().isEmpty() ? "" : ", in use by " + Names.quote(line.consumer());
        return "line " + offset + " of " + path() + " is busy" + by;
      }
    }
    return "one of the lines "
        + Arrays.toString(offsets)
        + " of "
        + path()
        + " is busy, in use elsewhere";
  }

  @Override
  public void close() {
    device.close();
  }
}
