package lcdgate.support.values.internal.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import lcdgate.api.source.ValueWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileWriterTest {
  @TempDir Path folder;

  @Test
  void writesNothingUnlessAValidConfigurationSaysSo() {
    Path file = folder.resolve("level");
    for (Map<String, Object> keys :
        List.<Map<String, Object>>of(Map.of(), Map.of("writable", "on", "only", "/run"))) {
      assertThatIOException()
          .isThrownBy(() -> new FileWriterComponent(keys).write(file.toString(), "1"))
          .withMessageContaining("writable = on");
    }
    assertThat(file).doesNotExist();
  }

  @Test
  void replacesAFilesTextAndNamesWhatItCannotWrite() throws IOException {
    ValueWriter writer = new FileWriterComponent(Map.of("writable", "On", "source.prefix", "file"));
    Path file = Files.writeString(folder.resolve("level"), "a longer text\n");

    writer.write(file.toString(), "5");
    assertThat(Files.readString(file)).isEqualTo("5\n");
    assertThatIOException()
        .isThrownBy(() -> writer.write(folder.toString(), "5"))
        .withMessageContaining("not a regular file");
    assertThatIOException()
        .isThrownBy(() -> writer.write(folder + "/absent/level", "5"))
        .withMessageContaining("no folder");
  }
}
