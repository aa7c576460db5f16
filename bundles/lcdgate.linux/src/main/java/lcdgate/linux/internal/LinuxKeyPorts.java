package lcdgate.linux.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lcdgate.api.Key;
import lcdgate.api.config.Names;
import lcdgate.spi.keys.KeyPort;
import lcdgate.spi.keys.KeyPorts;
import lcdgate.spi.port.Claim;
import lcdgate.spi.port.PortException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** Keys on the GPIO character device and on input devices. */
@Component
public final class LinuxKeyPorts implements KeyPorts {
  private static final Pattern EVENT_NODE = Pattern.compile("event\\d+");
  private static final Pattern INPUT_PATH = Pattern.compile(".*/(input/.*|event\\d+)");

  private final DeviceFiles files;
  private final GpioChips chips;

  public LinuxKeyPorts() {
    this(new DeviceFiles(new JnaKernel(), Path.of("/dev"), Path.of("/sys")));
  }

  LinuxKeyPorts(DeviceFiles files) {
    this.files = files;
    chips = new GpioChips(files);
  }

  @Activate
  void activate() {
    JnaKernel.retain();
  }

  @Deactivate
  void deactivate() {
    JnaKernel.release();
  }

  /** Names come from sysfs, so that no device is opened but the one that the user meant. */
  @Override
  public Optional<String> findInputDevice(String device) throws PortException {
    if (device.contains("/")) {
      return Optional.of(files.realPathOf(device)).filter(INPUT_PATH.asMatchPredicate());
    }
    String[] nodes = files.sys().resolve("class/input").toFile().list();
    List<String> paths =
        Stream.ofNullable(nodes)
            .flatMap(Arrays::stream)
            .filter(node -> EVENT_NODE.matcher(node).matches() && hasName(node, device))
            .sorted()
            .map(node -> files.dev().resolve("input").resolve(node).toString())
            .toList();
    if (paths.size() > 1) {
      throw new PortException(
          PortException.Kind.OTHER,
          "several input devices have the name "
              + Names.quote(device)
              + " (give the link in /dev/input/by-path to one of "
              + String.join(", ", paths)
              + ")");
    }
    return paths.stream().findFirst();
  }

  private boolean hasName(String node, String name) {
    try {
      Path file = files.sys().resolve("class/input/" + node + "/device/name");
      return Files.readString(file).strip().equalsIgnoreCase(name);
    } catch (IOException unplugged) {
      return false;
    }
  }

  @Override
  public KeyPort openInputDevice(String path, Map<Integer, Key> codes) throws PortException {
    return InputDeviceKeys.open(files.kernel(), path, codes);
  }

  @Override
  public List<Claim> claims(Lines lines) throws PortException {
    try (GpioChip chip = chip(lines)) {
      String path = files.pathOf(chip.name());
      return offsets(chip, lines).keySet().stream()
          .map(offset -> new Claim(path, Claim.Kind.LINE, offset.toString(), OptionalInt.empty()))
          .toList();
    }
  }

  @Override
  public KeyPort openLines(Lines lines) throws PortException {
    try (GpioChip chip = chip(lines)) {
      Map<Integer, Key> keys = offsets(chip, lines);
      int[] offsets = keys.keySet().stream().mapToInt(Integer::intValue).toArray();
      return GpioKeys.claim(chip, new ArrayList<>(keys.values()), offsets, lines);
    }
  }

  private GpioChip chip(Lines lines) throws PortException {
    return chips.open(lines.chip(), List.copyOf(lines.lines().values()));
  }

  private static Map<Integer, Key> offsets(GpioChip chip, Lines lines) throws PortException {
    Map<Integer, Key> keys = new TreeMap<>();
    for (Map.Entry<Key, String> line : new TreeMap<>(lines.lines()).entrySet()) {
      int offset = chip.offset(line.getValue());
      Key other = keys.put(offset, line.getKey());
      if (other != null) {
        throw new PortException(
            PortException.Kind.OTHER,
            "key.%s and key.%s are both line %s of %s (give each key its own line)"
                .formatted(other, line.getKey(), offset, chip.path()));
      }
    }
    return keys;
  }
}
