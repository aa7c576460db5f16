package lcdgate.modbus.internal.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModbusFieldTest {
  private static int[] registers(String hex) {
    return Stream.of(hex.split(" ", -1)).mapToInt(word -> Integer.parseInt(word, 16)).toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "uint16, ffff, 65535",
    "int16, 8000, -32768",
    "uint16/dcba, 3412, 4660",
    "uint32/abcd, 0102 0304, 16909060",
    "uint32/cdab, 0304 0102, 16909060",
    "uint32/badc, 0201 0403, 16909060",
    "UINT32/DCBA, 0403 0201, 16909060",
    "int32, ffff fffe, -2",
    "uint64, ffff ffff ffff ffff, 18446744073709551615",
    "int64/cdab, 0000 0000 0000 8000, -9223372036854775808",
    "float32, 3dcc cccd, 0.1",
    "float32, 4b3c 614e, 12345678",
    "float64, 4044 c000 0000 0000, 41.5",
    "bit15, 8000, 1",
    "text3, 4f4b 2100 0000, OK!",
    "text2/cdab, 4f4b 2100, OK!",
    "text2/dcba, 4b4f 0021, OK!"
  })
  void aValueIsReadAndWrittenAlike(String type, String hex, String value) {
    ModbusField field = new ModbusField("plc/holding/0/" + type);
    assertThat(field.decode(registers(hex), Order.ABCD)).contains(value);
    assertThat(field.encode(value, Order.ABCD)).containsExactly(registers(hex));
  }

  @ParameterizedTest
  @CsvSource({"float32, 7fc0 0000", "float32, ff80 0000", "float64, ffff ffff ffff ffff"})
  void whatIsNoNumberIsMissing(String type, String hex) {
    assertThat(new ModbusField("plc/40001/" + type).decode(registers(hex), Order.ABCD)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "plc/40011, holding/10",
    "plc/465536, holding/65535",
    "plc/30001/float32, input/0 to 1",
    "plc/00001, coil/0",
    "plc/10002, discrete/1",
    "PLC / Holding / 0x10, holding/16",
    "plc/holding/40011, holding/40011"
  })
  void anAddressIsReadAsOnTheWireOrAsInManuals(String argument, String span) {
    assertThat(new ModbusField(argument).span()).hasToString(span);
  }

  @ParameterizedTest
  @CsvSource({
    "plc, no Modbus field",
    "40001, no Modbus field",
    "plc/holding, no Modbus field",
    "plc/holding/1/int16/abcd/more, no Modbus field",
    "plc/10, names no table",
    "plc/20001, names no table",
    "plc/40000, count from 1",
    "plc/465537, past the last address",
    "plc/holding/65535/int32, past the last address",
    "plc/coils/1, did you mean coil?",
    "plc/coil/1/int16, take no type",
    "plc/holding/1/real, unknown type",
    "plc/holding/1/bit16, outside 0 to 15",
    "plc/holding/1/text126, outside 1 to 125"
  })
  void aWrongFieldNamesItsCause(String argument, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new ModbusField(argument))
        .withMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "uint16, -1",
    "uint16, 21.5",
    "int16, 32768",
    "uint64, 18446744073709551616",
    "int32, 1e9999999",
    "float32, 400000000000000000000000000000000000000",
    "float32, NaN",
    "bit0, 2",
    "text1, abc"
  })
  void aValueThatDoesNotFitIsRefused(String type, String value) {
    ModbusField field = new ModbusField("plc/holding/0/" + type);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> field.encode(value, Order.ABCD))
        .withMessageContaining(value);
  }
}
