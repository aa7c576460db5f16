package lcdgate.linux.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import lcdgate.spi.port.Board;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A machine in a temporary folder. Every test must leave no descriptor open. */
abstract class OnFakeKernel {
  final FakeKernel kernel = new FakeKernel();
  Path root;
  Board board;

  @BeforeEach
  void boot(@TempDir Path folder) throws IOException {
    root = folder.toRealPath();
    Files.createDirectory(root.resolve("dev"));
    board = kernel.board(root, Map.of());
  }

  @AfterEach
  void leavesNothingOpen() {
    kernel.assertNothingOpen();
  }

  String dev(String name) {
    return root.resolve("dev").resolve(name).toString();
  }

  <T extends FakeKernel.Node> T add(String name, T node) {
    kernel.nodes.put(dev(name), node);
    return node;
  }
}
