package lcdgate.itest;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lcdgate.testkit.FelixGateway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Alarms in a framework. */
class AlarmsTest {
  @RegisterExtension final FelixGateway gateway = new FelixGateway();

  @Test
  void anAlarmOutlivesABadEditAndAnUpdateOfEachBundleThatItNeeds(@TempDir Path folder)
      throws Exception {
    Path sensor = Files.writeString(folder.resolve("leak"), "1\n");
    gateway.display("small", "module = JHB0802A", "transport = pcf8574");
    assertThat(gateway.shell("lcd:alarms")).contains("no alarm is configured");
    gateway.configure("lcdgate.alarm-leak", "when = {file:" + sensor + "} = 1", "row.1 = WATER");
    gateway.assertThat("small").showsRows("WATER", "ALARM");
    Files.writeString(sensor, "0\n");
    gateway.assertThat("small").showsRows("WATER", "GONE");

    for (String bundle : List.of("alarms", "support.values", "support.store", "core")) {
      gateway.update("lcdgate." + bundle);
      gateway.assertThat("small").showsRows("WATER", "GONE");
    }
    gateway.configure("lcdgate.alarm-leak", "when = {bad");
    assertThat(gateway.shell("lcd:alarms")).contains("leak  returned-unacknowledged");
    assertThat(gateway.shell("lcd:ack leak")).contains("normal");
    gateway.assertThat("small").showsRows();
  }
}
