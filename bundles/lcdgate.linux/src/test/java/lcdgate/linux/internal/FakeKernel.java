package lcdgate.linux.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import lcdgate.api.config.Settings;
import lcdgate.spi.port.Board;
import lcdgate.spi.port.Circuit;
import lcdgate.spi.port.PortProvider;

/** Device nodes and descriptors in memory. It fails a test that uses a closed descriptor. */
final class FakeKernel implements Kernel {
  /** What a descriptor refers to. Calls return their result, or minus the error number. */
  interface OpenFile {
    int ioctl(int request, ByteBuffer argument);

    default int ioctl(int request, int argument) {
      return -Uapi.ENOTTY;
    }

    default int write(byte[] bytes) {
      return -Uapi.EINVAL;
    }

    default int read(ByteBuffer bytes) {
      return -Uapi.EINVAL;
    }

    /** Whether a read would return at once. */
    default boolean hasEvents() {
      return false;
    }

    default void close() {}
  }

  /** A device node. */
  interface Node {
    OpenFile open(FakeKernel kernel);
  }

  private record Opened(Node node, OpenFile file) {}

  final Map<String, Node> nodes = new HashMap<>();
  final Map<String, Integer> openErrors = new HashMap<>();
  final List<String> openedToRead = new ArrayList<>();

  /** The time-out of each poll. */
  final List<Integer> polls = new ArrayList<>();

  int wordBytes = Long.BYTES;

  /** How many of the next calls a signal interrupts. */
  int signals;

  private final Map<Integer, Opened> descriptors = new TreeMap<>();
  private final List<ByteBuffer> buffers = new ArrayList<>();
  private int adoptable;

  /** A board on this kernel, with these signals on GPIO lines. */
  Board board(Path root, Map<String, String> pins) {
    Circuit circuit = new Circuit("gpio", OptionalInt.empty(), pins, false, OptionalInt.empty());
    return ports(root).board(circuit, Settings.of(Map.of())).orElseThrow();
  }

  PortProvider ports(Path root) {
    return new LinuxPorts(new DeviceFiles(this, root.resolve("dev"), root.resolve("sys")));
  }

  /** Makes a descriptor as an ioctl does. */
  int install(Node node, OpenFile file) {
    adoptable++;
    return lowestFree(node, file);
  }

  private int lowestFree(Node node, OpenFile file) {
    int number = 3;
    while (descriptors.putIfAbsent(number, new Opened(node, file)) != null) {
      number++;
    }
    return number;
  }

  /** The buffer at an address that {@link #addressOf} gave. */
  ByteBuffer at(long address) {
    return buffers.get(Math.toIntExact(address - firstAddress()));
  }

  /** High enough to show a pointer that was cut short or sign-extended. */
  private long firstAddress() {
    return wordBytes == Long.BYTES ? 0x7F12_8000_0000L : 0xB600_0000L;
  }

  void assertNothingOpen() {
    assertThat(descriptors).as("open descriptors").isEmpty();
    assertThat(adoptable).as("descriptors that were not adopted").isZero();
  }

  @Override
  public int open(String path) {
    if (interrupted()) {
      return -Uapi.EINTR;
    } else if (openErrors.containsKey(path)) {
      return -openErrors.get(path);
    }
    Node node = nodes.get(path);
    return node == null ? -Uapi.ENOENT : lowestFree(node, node.open(this));
  }

  @Override
  public int openToRead(String path) {
    openedToRead.add(path);
    return open(path);
  }

  /** Never waits. */
  @Override
  public int poll(ByteBuffer pollfd, int millis) {
    polls.add(millis);
    return call(pollfd.getInt(Uapi.Pollfd.FD), file -> file.hasEvents() ? 1 : 0);
  }

  @Override
  public void adopt(int descriptor) {
    opened(descriptor);
    adoptable--;
  }

  @Override
  public void close(int descriptor) {
    opened(descriptor).file().close();
    descriptors.remove(descriptor);
  }

  @Override
  public int ioctl(int descriptor, int request, ByteBuffer argument) {
    assertThat(argument.isDirect() && argument.position() == 0).as("passable to C").isTrue();
    return call(descriptor, file -> file.ioctl(request, argument));
  }

  @Override
  public int ioctl(int descriptor, int request, int argument) {
    return call(descriptor, file -> file.ioctl(request, argument));
  }

  @Override
  public int write(int descriptor, ByteBuffer bytes, int length) {
    byte[] copy = new byte[length];
    bytes.get(0, copy);
    return call(descriptor, file -> file.write(copy));
  }

  @Override
  public int read(int descriptor, ByteBuffer bytes, int length) {
    return call(descriptor, file -> file.read(bytes.slice(0, length).order(bytes.order())));
  }

  private int call(int descriptor, Function<OpenFile, Integer> call) {
    Opened opened = opened(descriptor);
    if (interrupted()) {
      return -Uapi.EINTR;
    }
    return nodes.containsValue(opened.node()) ? call.apply(opened.file()) : -Uapi.ENODEV;
  }

  private boolean interrupted() {
    return signals > 0 && signals-- > 0;
  }

  private Opened opened(int descriptor) {
    assertThat(descriptors).as("open descriptors").containsKey(descriptor);
    return descriptors.get(descriptor);
  }

  @Override
  public int wordBytes() {
    return wordBytes;
  }

  @Override
  public long addressOf(ByteBuffer buffer) {
    buffers.add(buffer);
    return firstAddress() + buffers.size() - 1;
  }
}
