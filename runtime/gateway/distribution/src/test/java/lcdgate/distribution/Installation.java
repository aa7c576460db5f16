package lcdgate.distribution;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** The archive, unpacked under a path with spaces and used through a symbolic link. */
final class Installation {
  static final String VERSION = System.getProperty("lcdgate.version");
  static final Path CHECKOUT = Path.of(System.getProperty("lcdgate.checkout"));
  static final Path TARGET = CHECKOUT.resolve("runtime/gateway/distribution/target");
  static final Path ARCHIVE = TARGET.resolve("lcdgate-" + VERSION + ".tar.gz");
  static final String JAVA_HOME = System.getProperty("java.home");
  static final String TOKEN = "a-token-for-these-tests-only";
  static final String EMULATED =
      "module = JHB0802A\ntransport = pcf8574\ndevice = emulator\naddress = 0x27\n";

  final Path home;
  final Map<String, String> environment =
      new HashMap<>(Map.of("LC_ALL", "C", "JAVA_HOME", JAVA_HOME));
  private final Path link;

  Installation(Path parent) throws Exception {
    // Longer than the path of a Unix socket may be.
    home = unpack(ARCHIVE, parent.resolve("line 3 ".repeat(16) + "gateway"), 1);
    link = Files.createSymbolicLink(parent.resolve("lcdgate"), home.resolve("bin/lcdgate"));
  }

  static Path unpack(Path archive, Path folder, int strip) throws Exception {
    Files.createDirectories(folder);
    Program.run(
            "tar", "xf", archive.toString(), "-C", folder.toString(), "--strip-components=" + strip)
        .success();
    return folder;
  }

  static List<Path> filesUnder(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
  }

  /** Writes a bundle that has nothing but its name. */
  static Path bundle(Path jar, String name, String version) throws IOException {
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.putValue("Manifest-Version", "1.0");
    headers.putValue("Bundle-ManifestVersion", "2");
    headers.putValue("Bundle-SymbolicName", name);
    headers.putValue("Bundle-Version", version);
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    return jar;
  }

  static int freePort() throws IOException {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return free.getLocalPort();
    }
  }

  /** The HTTP API's list of displays, or else why there is none. */
  static String displaysAt(String url, String token) throws InterruptedException {
    HttpRequest list =
        HttpRequest.newBuilder(URI.create(url + "api/displays"))
            .header("Authorization", "Bearer " + token)
            .build();
    try {
      return HttpClient.newHttpClient().send(list, BodyHandlers.ofString()).body();
    } catch (IOException e) {
      return e.toString();
    }
  }

  ProcessBuilder command(String... arguments) {
    ProcessBuilder command =
        new ProcessBuilder(link.toString()).directory(home.getParent().toFile());
    command.command().addAll(List.of(arguments));
    command.environment().putAll(environment);
    return command;
  }

  Program.Result run(String... arguments) throws Exception {
    return Program.run(command(arguments), "");
  }

  Program start() throws Exception {
    Program gateway = new Program(command("run"));
    try {
      gateway.await("lcdgate ready");
      return gateway;
    } catch (AssertionError e) {
      gateway.close();
      throw e;
    }
  }

  String shell(String command) throws Exception {
    return run("shell", "-c", command).success();
  }

  /** Repeats a command, which may fail meanwhile, until it says this. */
  String until(String command, String wanted) throws Exception {
    return Program.until(
        () -> {
          Program.Result result = run("shell", "-c", command);
          return result.out() + result.err();
        },
        wanted);
  }

  Path etc(String name) {
    return home.resolve("etc").resolve(name);
  }
}
