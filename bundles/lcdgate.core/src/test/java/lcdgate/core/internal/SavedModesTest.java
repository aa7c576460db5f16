package lcdgate.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedModesTest {
  @TempDir Path folder;

  /** A core that finds only what an earlier one left on the disk, as after kill -9. */
  private TestDisplay start(String... lines) {
    TestDisplay front = new TestDisplay(Optional.of(folder));
    front.configure(lines);
    return front;
  }

  private TestDisplay saved() throws IOException {
    TestDisplay front = start("contrast = 20");
    front.display.set("contrast", "70");
    front.display.set("backlight", "off");
    front.display.saveModes();
    return front;
  }

  @Test
  void onlyWhatWasSavedReturns() throws IOException {
    saved().display.set("power", "off");

    MemoryModule module = start("contrast = 20").module;
    assertThat(module.modes.values()).containsEntry("contrast", "70").containsEntry("power", "on");
    assertThat(module.backlight).isFalse();
  }

  @Test
  void aLaterEditWinsEvenWhenItIsUndone() throws IOException {
    saved();

    assertThat(start("contrast = 30").module.modes.number("contrast")).isEqualTo(30);
    MemoryModule module = start("contrast = 20").module;
    assertThat(module.modes.number("contrast")).isEqualTo(20);
    assertThat(module.backlight).isFalse();
  }

  @Test
  void theyGoWithTheirDisplayButNotWithCore() throws IOException {
    saved().core.close();
    TestDisplay again = start("contrast = 20");
    assertThat(again.module.backlight).isFalse();
    again.hosted.close(true);

    assertThat(start("contrast = 20").module.backlight).isTrue();
  }

  @Test
  void aDamagedFileIsLeftOut() throws IOException {
    saved();
    Path file = folder.resolve("modes-front");
    Files.writeString(file, Files.readString(file).replace("70", "90"));

    assertThat(start("contrast = 20").module.modes.number("contrast")).isEqualTo(20);
    assertThat(folder.resolve("modes-front.damaged")).exists();
  }

  @Test
  void aFailedSaveSaysSoAndKeepsTheEarlierOne() throws IOException {
    TestDisplay front = saved();
    Files.createDirectories(folder.resolve("modes-front.draft/in the way"));
    front.display.set("contrast", "99");

    assertThatThrownBy(front.display::saveModes).hasMessageContaining("cannot write");
    assertThat(start("contrast = 20").module.modes.number("contrast")).isEqualTo(70);
  }
}
