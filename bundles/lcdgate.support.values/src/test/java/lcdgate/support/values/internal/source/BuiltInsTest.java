package lcdgate.support.values.internal.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Map;
import lcdgate.api.source.Reading;
import lcdgate.api.source.ValueSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuiltInsTest {
  @TempDir Path folder;
  private Instant wall = Instant.parse("2031-02-03T09:05:07Z");
  private long nanos;
  private Map<String, ValueSource> sources;

  private final class SettableClock extends Clock {
    @Override
    public ZoneId getZone() {
      return ZoneOffset.ofHours(1);
    }

    @Override
    public Clock withZone(ZoneId zone) {
      return Clock.fixed(wall, zone);
    }

    @Override
    public Instant instant() {
      return wall;
    }
  }

  @BeforeEach
  void create() {
    sources = BuiltIns.create(folder, new SettableClock(), () -> nanos);
  }

  @Test
  void theListOfPrefixesIsComplete() {
    assertThat(sources.keySet()).containsExactlyInAnyOrderElementsOf(BuiltIns.PREFIXES);
  }

  @Test
  void readsNameMemoryAndLocalTime() throws IOException {
    write("sys/kernel/hostname", "gw-17\n");
    write("meminfo", "MemTotal:  1000 kB\nMemFree:  100 kB\nMemAvailable:  625 kB\n");

    assertThat(text("hostname", "")).isEqualTo("gw-17");
    assertThat(text("memory", "")).isEqualTo("37.50");
    assertThat(text("time", "")).isEqualTo("10:05");
    assertThat(text("time", "dd.MM.yy 'DD' ss")).isEqualTo("03.02.31 DD 07");
  }

  @ParameterizedTest
  @CsvSource({"59, 0m 59s", "3725, 1h 2m", "273600, 3d 4h"})
  void readsUptime(String seconds, String shown) throws IOException {
    write("uptime", seconds + ".99 12.00\n");

    assertThat(text("uptime", "")).isEqualTo(shown);
    assertThat(text("uptime", "seconds")).isEqualTo(seconds);
  }

  @Test
  void cpuIsTheBusyShareSinceTheLastReading() throws IOException {
    write("stat", "cpu  9000 0 0 1000 0 0 0 0 0 0\ncpu0 1 1 1 1\n");
    assertThat(sources.get("cpu").read("")).isEmpty();

    nanos += Duration.ofSeconds(1).toNanos();
    write("stat", "cpu  9020 0 5 1070 5 0 0 0 20 0\n");
    assertThat(text("cpu", "")).isEqualTo("25.00");
  }

  @Test
  void readsADiskAndNamesAMissingOne() throws IOException {
    assertThat(Double.parseDouble(text("disk", folder.toString()))).isBetween(0.0, 100.0);
    assertThatIOException()
        .isThrownBy(() -> text("disk", folder + "/absent"))
        .withMessageContaining("does not exist");
  }

  @Test
  void readsAnInterfacesAddress() throws IOException {
    String loopback = NetworkInterface.getByInetAddress(InetAddress.getLoopbackAddress()).getName();

    assertThat(text("ip", loopback)).isEqualTo("127.0.0.1");
    assertThatIOException()
        .isThrownBy(() -> text("ip", "absent9"))
        .withMessageContaining("absent9");
    assertThat(NetworkAddresses.spelt(InetAddress.getByName("2001:0:0:10:0:0:0:1")))
        .isEqualTo("2001:0:0:10::1");
  }

  @Test
  void readsAFileInAnyEncodingUpToItsLimit() throws IOException {
    Path file = Files.writeString(folder.resolve("t"), "41°C\r\n", StandardCharsets.UTF_16);
    assertThat(text("file", file.toString())).isEqualTo("41°C");

    Files.write(file, new byte[FileValues.MAX_BYTES + 1]);
    assertThatIOException()
        .isThrownBy(() -> text("file", file.toString()))
        .withMessageContaining("limit of 65536 bytes");
  }

  @Test
  void readsAOneWireThermometer() throws IOException {
    String bytes = "81 01 4b 46 7f ff 0f 10 71 ";
    Path file = write("w1_slave", bytes + ": crc=71 YES\n" + bytes + "t=24062\n");
    assertThat(text("file", file.toString())).isEqualTo("24062");
  }

  @Test
  void aFileAgesByTheMonotonicClockFromItsLastWrite() throws IOException {
    Path file = write("t", "41");
    Files.setLastModifiedTime(file, FileTime.from(wall.minusSeconds(20)));
    assertThat(age(file)).hasSeconds(20);

    wall = wall.plus(Duration.ofDays(400));
    nanos += Duration.ofSeconds(5).toNanos();
    assertThat(age(file)).hasSeconds(25);

    Files.setLastModifiedTime(file, FileTime.from(wall));
    assertThat(age(file)).isZero();
  }

  @Test
  void aFileFromTheFutureIsOldUntilItIsWrittenAgain() throws IOException {
    Path file = write("t", "41");
    Files.setLastModifiedTime(file, FileTime.from(wall.plusSeconds(600)));
    assertThat(age(file)).isGreaterThan(Duration.ofDays(3650));

    Files.setLastModifiedTime(file, FileTime.from(wall.plusSeconds(601)));
    assertThat(age(file)).isZero();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theKernelsFilesAreAlwaysFresh() throws IOException {
    assertThat(age(Path.of("/proc/loadavg"))).isZero();
  }

  private Duration age(Path file) throws IOException {
    return sources.get("file").read(file.toString()).orElseThrow().age();
  }

  private String text(String prefix, String argument) throws IOException {
    return sources.get(prefix).read(argument).map(Reading::text).orElseThrow().strip();
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }
}
