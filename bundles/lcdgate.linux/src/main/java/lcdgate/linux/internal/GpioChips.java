package lcdgate.linux.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcdgate.api.config.Names;
import lcdgate.spi.port.PortException;

/** Finds a GPIO chip by its path or its label, or by its lines' names if its number has changed. */
final class GpioChips {
  private static final Pattern KERNEL_NAME = Pattern.compile("gpiochip\\d+");
  private static final Pattern NUMBERED_PATH = Pattern.compile("(.*/)?gpiochip\\d+");

  /** These are tried even if /dev cannot be listed, as in some sandboxes. */
  private static final int USUAL_CHIPS = 32;

  private final DeviceFiles files;

  /** A chip that has been there and is gone was unplugged: no other may stand in for it. */
  private final Set<String> seenInPlace = ConcurrentHashMap.newKeySet();

  GpioChips(DeviceFiles files) {
    this.files = files;
  }

  /** Opens the chip that is meant for all of these lines. */
  GpioChip open(String chip, List<String> lines) throws PortException {
    if (!chip.contains("/") && !KERNEL_NAME.matcher(chip).matches()) {
      return GpioChip.open(files.kernel(), labelled(chip));
    }
    String path = files.pathOf(chip);
    if (!NUMBERED_PATH.matcher(path).matches()
        || lines.stream().anyMatch(GpioChip::isOffset)
        || seenInPlace.contains(path)) {
      return GpioChip.open(files.kernel(), path);
    }
    try (GpioChip inPlace = GpioChip.open(files.kernel(), path)) {
      if (inPlace.hasNames(lines)) {
        seenInPlace.add(path);
        return GpioChip.open(files.kernel(), path);
      }
    } catch (PortException e) {
      if (e.kind() != PortException.Kind.NO_DEVICE) {
        throw e;
      }
    }
    List<String> others = search(other -> other.hasNames(lines), new ArrayList<>());
    return GpioChip.open(files.kernel(), others.size() == 1 ? others.get(0) : path);
  }

  private String labelled(String label) throws PortException {
    Set<String> labels = new TreeSet<>();
    List<PortException> faults = new ArrayList<>();
    List<String> paths =
        search(
            chip -> {
              labels.add(chip.label());
              return chip.label().equalsIgnoreCase(label);
            },
            faults);
    if (paths.size() > 1) {
      throw new PortException(
          PortException.Kind.OTHER,
          "several GPIO chips have the label "
              + Names.quote(label)
              + " (give one of "
              + String.join(", ", paths)
              + ")");
    } else if (paths.size() == 1) {
      return paths.get(0);
    } else if (!faults.isEmpty()) {
      throw faults.get(0);
    }
    throw new PortException(
        PortException.Kind.NO_DEVICE,
        labels.isEmpty()
            ? "no GPIO chip has the label "
                + Names.quote(label)
                + " (there are none: load the chip's driver)"
            : Names.unknown("GPIO chip label", label, labels));
  }

  /** The paths of the chips that match. Those that exist but cannot be opened go into faults. */
  private List<String> search(Predicate<GpioChip> wanted, List<PortException> faults) {
    Map<String, String> pathsByName = new TreeMap<>();
    for (String name : candidates()) {
      try (GpioChip chip = GpioChip.open(files.kernel(), files.pathOf(name))) {
        // A link such as gpiochip4 to gpiochip0 is the same chip again.
        if (wanted.test(chip)) {
          pathsByName.putIfAbsent(chip.name(), chip.path());
        }
      } catch (PortException e) {
        if (e.kind() != PortException.Kind.NO_DEVICE) {
          faults.add(e);
        }
      }
    }
    return List.copyOf(pathsByName.values());
  }

  private Set<String> candidates() {
    Set<String> names = new LinkedHashSet<>();
    IntStream.range(0, USUAL_CHIPS).forEach(number -> names.add("gpiochip" + number));
    String[] listed = files.dev().toFile().list();
    if (listed != null) {
      Stream.of(listed).filter(KERNEL_NAME.asMatchPredicate()).sorted().forEach(names::add);
    }
    return names;
  }
}
