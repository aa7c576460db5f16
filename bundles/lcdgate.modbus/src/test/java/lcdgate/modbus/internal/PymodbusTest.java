package lcdgate.modbus.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The client against Debian's pymodbus. */
class PymodbusTest {
  @TempDir Path folder;
  @AutoClose Programs programs;
  @AutoClose final Plant plant = new Plant();

  @BeforeEach
  void prepare() {
    programs = new Programs(folder);
  }

  private void readsAndWritesTwoUnitsAt(String url) throws IOException {
    plant.configure("a", "url = " + url, "timeout = 5s", "writable = on");
    plant.configure("b", "url = " + url, "timeout = 5s", "unit = 2");
    plant.reads(
        "a/holding/0 = 1",
        "b/holding/0 = 2",
        "a/40002/int16 = -5",
        "a/holding/2/float32 = 41.5",
        "a/holding/4/int64 = -2",
        "a/holding/8/uint32 = " + 0x0A0D1113,
        "a/holding/10/text3 = Pump",
        "a/holding/14 = --illegal data address",
        "a/input/0 = 1000",
        "a/input/299 = 1299",
        "a/coil/8 = 0",
        "a/coil/9 = 1",
        "a/discrete/0 = 1");

    plant.source.write("a/holding/1/int16", "-300");
    plant.source.write("a/holding/2/float32", "0.1");
    plant.source.write("a/holding/0/bit4", "1");
    plant.source.write("a/holding/10/text3", "Fan 12");
    plant.source.write("a/coil/8", "on");
    assertThat(plant.value("a/40002/int16")).isEqualTo("-300");
    assertThat(plant.value("a/holding/2/float32")).isEqualTo("0.1");
    assertThat(plant.value("a/holding/0")).isEqualTo("17");
    assertThat(plant.value("a/holding/10/text3")).isEqualTo("Fan 12");
    assertThat(plant.value("a/coil/8")).isEqualTo("1");
    assertThat(plant.value("b/holding/0")).isEqualTo("2");
  }

  @Test
  void overTcp() throws IOException {
    int port = Plant.freePort();
    programs.pymodbus(port);
    readsAndWritesTwoUnitsAt("tcp://127.0.0.1:" + port);
    assertThat(programs.mbpoll(port, "-r 2 -t 4:float -B", "")).contains("[2]: 0.1 ");
  }

  @Test
  void overASerialLineThatComesLateAndIsUnplugged() throws IOException {
    Path near = folder.resolve("near");
    plant.configure("a", "url = rtu:" + near);
    plant.reads("a/holding/0 = --near does not exist");

    programs.cable(near, folder.resolve("far"));
    programs.pymodbus(folder.resolve("far"));
    readsAndWritesTwoUnitsAt("rtu:" + near);

    plant.configure("absent", "url = rtu:" + near.toRealPath(), "unit = 9", "timeout = 100ms");
    plant.reads("absent/holding/0 = --no answer within 100ms", "b/input/7 = 1007");

    programs.close();
    plant.has("b/input/7", "--near ");
  }
}
