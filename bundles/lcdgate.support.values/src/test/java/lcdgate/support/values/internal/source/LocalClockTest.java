package lcdgate.support.values.internal.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocalClockTest {
  @TempDir Path root;
  private long nanos;

  @Test
  void followsALinkOrACopyAndNotAStaleTimezoneFile() throws IOException {
    Path localtime = write("etc/timezone", "America/Lima\n").resolveSibling("localtime");
    Clock clock = new LocalClock(root, () -> nanos);

    Files.createSymbolicLink(localtime, write("usr/share/zoneinfo/Asia/Tokyo", "tokyo"));
    assertThat(zoneSoon(clock)).isEqualTo("Asia/Tokyo");

    Files.delete(localtime);
    assertThat(zoneSoon(clock)).isEqualTo("Asia/Tokyo");

    Files.copy(write("usr/share/zoneinfo/Europe/Paris", "paris"), localtime);
    assertThat(zoneSoon(clock)).isEqualTo("Europe/Paris");

    Files.writeString(localtime, "a copy of no file here");
    assertThat(zoneSoon(clock)).isEqualTo("America/Lima");
  }

  @Test
  void followsALinkOnAnImageWithoutZoneFiles() throws IOException {
    Path localtime = write("etc/timezone", "America/Lima\n").resolveSibling("localtime");
    Files.createSymbolicLink(localtime, Path.of("../usr/share/zoneinfo/Asia/Tokyo"));

    assertThat(zoneSoon(new LocalClock(root, () -> nanos))).isEqualTo("Asia/Tokyo");
  }

  private String zoneSoon(Clock clock) {
    nanos += TimeUnit.SECONDS.toNanos(5);
    return clock.getZone().getId();
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    return Files.writeString(root.resolve(name), text);
  }
}
