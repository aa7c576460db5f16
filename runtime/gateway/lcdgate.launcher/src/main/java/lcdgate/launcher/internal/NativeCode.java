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
    // The copies in lib/ are of no use to a later JNA that came with a new bundle/.
    for (Path copies : Folders.list(home.resolve("lib"), "jna-*")) {
      if (copies.endsWith(
          "jna-" + Release.header(home.resolve("bundle/jna.jar"), "Bundle-Version"))) {
        properties.putIfAbsent(
            "jna.boot.library.path",
            copies.resolve("com/sun/jna/linux-" + architecture()).toString());
      }
    }
    // For other processors, and for a refreshed JNA bundle: a file serves only one class loader.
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
