package lcdgate.support.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredFileTest {
  @TempDir Path folder;

  private Optional<String> read(int format) {
    return new StoredFile(folder.resolve("state/modes"), format)
        .read(content -> new String(content, UTF_8));
  }

  private Path write(String text) throws IOException {
    Path file = folder.resolve("state/modes");
    new StoredFile(file, 1).write(text.getBytes(UTF_8));
    return file;
  }

  @Test
  void readsWhatWasWritten() throws IOException {
    assertThat(read(1)).isEmpty();
    assertThat(write("123456789")).hasContent("lcdgate 1 cbf43926\n123456789");
    assertThat(read(1)).contains("123456789");
    assertThat(write("")).doesNotExist();
  }

  @Test
  void leavesOutAFileThatIsCutOrChangedAnywhere() throws IOException {
    Path file = write("backlight = off");
    byte[] whole = Files.readAllBytes(file);
    for (int at = 0; at < whole.length; at++) {
      byte[] changed = whole.clone();
      changed[at] ^= 4;
      for (byte[] damaged : new byte[][] {changed, Arrays.copyOf(whole, at)}) {
        Files.write(file, damaged);
        assertThat(read(1)).isEmpty();
        assertThat(file.resolveSibling("modes.damaged")).hasBinaryContent(damaged);
      }
    }
  }

  @Test
  void leavesOutAnotherFormat() throws IOException {
    write("text");
    assertThat(read(2)).isEmpty();
  }

  @Test
  void keepsTheEarlierContentWhenTheDiskIsFull() throws IOException {
    Path file = write("old");
    Files.createSymbolicLink(file.resolveSibling("modes.draft"), Path.of("/dev/full"));
    assertThatIOException().isThrownBy(() -> write("new")).withMessageContaining(file.toString());
    assertThat(read(1)).contains("old");
    write("newer");
    assertThat(read(1)).contains("newer");
  }
}
