package lcdgate.launcher.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;

/**
 * Tells JNA where its native part is, since it would unpack it into a folder that may be noexec.
 */
final class NativeCode {
  private NativeCode() {}

  static void locate(Path home, Path scratch) throws IOException {
    Properties properties = System.getProperties();
    // The unpacked copies in lib/ are used only if their version is that of the JNA in bundle/.
    for (Path copies : Folders.list(home.resolve("lib"), "jna-*")) {
      if (copies.endsWith(
          "jna-" + Release.header(home.resolve("bundle/jna.jar"), "Bundle-Version"))) {
        properties.putIfAbsent(
            "jna.boot.library.path",
            copies.resolve("com/sun/jna/linux-" + architecture()).toString());
      }
    }
    // JNA unpacks a copy on other processors, and after a refresh of its bundle, because Java
    // loads one file into only one class loader.
    properties.putIfAbsent("jna.tmpdir", scratch.toString());
    // With this unset, JNA runs ldconfig to look for libraries that lcdgate does not use.
    properties.putIfAbsent("jna.platform.library.path", "");
  }

  private static String architecture() {
    String name = System.getProperty("os.arch");
    return switch (name) {
      case "amd64" -> "x86-64";
      case "arm" -> Files.exists(Path.of("/lib/ld-linux-armhf.so.3")) ? "arm" : "armel";
      default -> name;
    };
  }
}
