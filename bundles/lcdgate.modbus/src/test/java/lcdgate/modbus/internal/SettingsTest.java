package lcdgate.modbus.internal;

import static org.assertj.core.api.Assertions.assertThat;

import lcdgate.api.config.Settings;
import lcdgate.api.config.TextFile;
import lcdgate.modbus.internal.device.DeviceSettings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
  private static Settings of(String lines) {
    return Settings.of(TextFile.entries(lines.replace(';', '\n'), problem -> {}));
  }

  @ParameterizedTest
  @CsvSource({
    "url = PLC.example, tcp://plc.example:502",
    "URL = TCP://[::1]:5020/, tcp://[::1]:5020",
    "url = RTU:///dev/ttyUSB0;baud = 9600;parity = N, rtu:/dev/ttyUSB0",
    "role = Server, tcp://127.0.0.1:502",
    "role = server;bind = ::;port = 5020, tcp://[::]:5020"
  })
  void anEndpointIsReadAsPeopleWriteIt(String lines, String endpoint) {
    Settings settings = of(lines);
    assertThat(DeviceSettings.read(settings).endpoint()).hasToString(endpoint);
    assertThat(settings.problems()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "unit = 1, url: missing",
    "url = /dev/ttyUSB0, url: '/dev/ttyUSB0' is not of the form",
    "url = tcp://plc:70000, url: 70000 is outside",
    "url = plc;port = 5020, port: is for role = server",
    "url = plc;role = server, url: is for a client",
    "url = rtu:/dev/ttyS1;unit = 0, unit: 0 is outside 1 to 247",
    "url = rtu:/dev/ttyS1;baud = 9601, baud: '9601' is none of",
    "url = plc;order = big, order: unknown value",
    "url = plc;writeable = on, unknown key 'writeable': did you mean writable?",
    "role = server;bind = 0.0.0.0:502, bind: "
  })
  void aProblemNamesItsKey(String lines, String problem) {
    Settings settings = of(lines);
    new ModbusCheck().check("plc", settings);
    assertThat(settings.problems()).singleElement().asString().startsWith(problem);
  }
}
