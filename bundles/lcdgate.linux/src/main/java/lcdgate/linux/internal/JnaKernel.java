package lcdgate.linux.internal;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import lcdgate.spi.port.PortException;

/**
 * The C library, through JNA's direct mapping. It is bound at the first open, and unbound when no
 * owner and no descriptor is left, because a binding pins this bundle's class loader.
 */
final class JnaKernel implements Kernel {
  /** Those with the kernel's generic error numbers, open flags and request encoding. */
  private static final Set<String> ARCHITECTURES =
      Set.of("x86", "x86-64", "arm", "armel", "aarch64", "riscv64", "loongarch64");

  /** Guards the bindings, which belong to classes and not to any one instance. */
  private static final Object LOCK = new Object();

  private static int users;
  private static boolean bound;

  /** Keeps the bindings from one open to the next, until {@link #release}. */
  static void retain() {
    synchronized (LOCK) {
      users++;
    }
  }

  static void release() {
    synchronized (LOCK) {
      if (--users == 0 && bound) {
        bound = false;
        unbind(AnyWidth.class);
        unbind(wordWide());
      }
    }
  }

  /** JNA's weak map of options holds each class strongly in its own entry, for good. */
  private static void unbind(Class<?> binding) {
    Native.unregister(binding);
    Native.getLibraryOptions(binding).values().remove(binding);
  }

  private static void bind() throws PortException {
    synchronized (LOCK) {
      if (bound) {
        return;
      }
      try {
        if (!Platform.isLinux() || !ARCHITECTURES.contains(Platform.ARCH)) {
          throw new PortException(
              PortException.Kind.OTHER,
              "real buses need Linux on x86, ARM, RISC-V or LoongArch (use device = emulator here)");
        }
        // Binding by name would put our class loader into JNA's caches for good. The option makes
        // this handle ours alone; closing it lets JNA's cleaner thread end, and libc stays loaded.
        try (NativeLibrary process = NativeLibrary.getProcess(Map.of("owner", "lcdgate"))) {
          Native.register(AnyWidth.class, process);
          Native.register(wordWide(), process);
        }
        bound = true;
      } catch (LinkageError e) {
        throw new PortException(
            PortException.Kind.OTHER,
            "JNA cannot load its native part (set jna.tmpdir to a writable folder that is not mounted noexec): "
                + Objects.toString(e.getMessage(), "").lines().findFirst().orElse(""));
      }
    }
  }

  private static boolean is64Bit() {
    return Native.POINTER_SIZE == Long.BYTES;
  }

  private static Class<?> wordWide() {
    return is64Bit() ? Wide.class : Narrow.class;
  }

  private static int checked(long result) {
    return result < 0 ? -Native.getLastError() : (int) result;
  }

  @Override
  public int open(String path) throws PortException {
    return open(path, Uapi.OPEN_FLAGS);
  }

  @Override
  public int openToRead(String path) throws PortException {
    return open(path, Uapi.READ_FLAGS);
  }

  private static int open(String path, int flags) throws PortException {
    int descriptor = -1;
    retain();
    try {
      bind();
      byte[] name = (path + '\0').getBytes(StandardCharsets.UTF_8);
      descriptor = checked(AnyWidth.open(name, flags, 0));
      return descriptor;
    } finally {
      if (descriptor < 0) {
        release();
      }
    }
  }

  @Override
  public void adopt(int descriptor) {
    retain();
  }

  @Override
  public void close(int descriptor) {
    // Linux frees the descriptor whatever close returns, so it is never repeated.
    AnyWidth.close(descriptor);
    release();
  }

  @Override
  public int ioctl(int descriptor, int request, ByteBuffer argument) {
    return checked(
        is64Bit()
            ? Wide.ioctl(descriptor, Integer.toUnsignedLong(request), argument)
            : Narrow.ioctl(descriptor, request, argument));
  }

  @Override
  public int ioctl(int descriptor, int request, int argument) {
    return checked(
        is64Bit()
            ? Wide.ioctl(descriptor, Integer.toUnsignedLong(request), argument)
            : Narrow.ioctl(descriptor, request, argument));
  }

  @Override
  public int write(int descriptor, ByteBuffer bytes, int length) {
    return checked(
        is64Bit()
            ? Wide.write(descriptor, bytes, length)
            : Narrow.write(descriptor, bytes, length));
  }

  @Override
  public int read(int descriptor, ByteBuffer bytes, int length) {
    return checked(
        is64Bit() ? Wide.read(descriptor, bytes, length) : Narrow.read(descriptor, bytes, length));
  }

  @Override
  public int poll(ByteBuffer pollfd, int millis) {
    return checked(is64Bit() ? Wide.poll(pollfd, 1, millis) : Narrow.poll(pollfd, 1, millis));
  }

  @Override
  public int wordBytes() {
    return Native.POINTER_SIZE;
  }

  @Override
  public long addressOf(ByteBuffer buffer) {
    return Pointer.nativeValue(Native.getDirectBufferPointer(buffer));
  }

  private static final class AnyWidth {
    static native int open(byte[] path, int flags, int mode);

    static native int close(int descriptor);
  }

  /** For a 64-bit long and size_t. JNA's own NativeLong would allocate on every call. */
  private static final class Wide {
    static native int ioctl(int descriptor, long request, ByteBuffer argument);

    static native int ioctl(int descriptor, long request, long argument);

    static native long write(int descriptor, ByteBuffer bytes, long length);

    static native long read(int descriptor, ByteBuffer bytes, long length);

    static native int poll(ByteBuffer pollfds, long count, int millis);
  }

  /** For a 32-bit long and size_t. */
  private static final class Narrow {
    static native int ioctl(int descriptor, int request, ByteBuffer argument);

    static native int ioctl(int descriptor, int request, int argument);

    static native int write(int descriptor, ByteBuffer bytes, int length);

    static native int read(int descriptor, ByteBuffer bytes, int length);

    static native int poll(ByteBuffer pollfds, int count, int millis);
  }
}
