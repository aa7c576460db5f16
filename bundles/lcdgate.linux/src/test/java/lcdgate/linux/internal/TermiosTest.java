package lcdgate.linux.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import lcdgate.spi.serial.SerialPorts;
import lcdgate.spi.serial.SerialPorts.Parity;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds {@link Termios} against the kernel's headers. Modbus's tests run the port itself. */
class TermiosTest {
  private static final Map<String, String> IN_C =
      Map.of(
          "BYTES", "sizeof(struct termios)",
          "C_CFLAG", "__builtin_offsetof(struct termios, c_cflag)",
          "C_CC", "__builtin_offsetof(struct termios, c_cc)");

  @ParameterizedTest
  @ValueSource(strings = {"x86_64-linux-gnu", "arm-linux-gnueabihf", "aarch64-linux-gnu"})
  void matchesTheKernelsHeaders(String target, @TempDir Path folder) throws Exception {
    String compiler = "/usr/bin/" + target + "-gcc";
    assumeTrue(new File(compiler).exists() || "true".equals(System.getenv("CI")), compiler);
    Map<String, Integer> facts = new HashMap<>();
    for (Field field : Termios.class.getDeclaredFields()) {
      if (field.getType() == int.class) {
        facts.put(IN_C.getOrDefault(field.getName(), field.getName()), field.getInt(null));
      }
    }
    SerialPorts.BAUD_RATES.forEach(baud -> facts.put("B" + baud, Termios.SPEEDS.get(baud)));
    facts.put(
        "B19200|CS8|CREAD|CLOCAL|PARENB", LinuxSerialPorts.controlFlags(19_200, Parity.EVEN, 1));
    facts.put("B9600|CS8|CREAD|CLOCAL|CSTOPB", LinuxSerialPorts.controlFlags(9600, Parity.NONE, 2));
    facts.put(
        "B300|CS8|CREAD|CLOCAL|PARENB|PARODD", LinuxSerialPorts.controlFlags(300, Parity.ODD, 1));

    StringBuilder probe = new StringBuilder("#include <asm/termbits.h>\n#include <asm/ioctls.h>\n");
    facts.forEach(
        (name, value) ->
            probe.append("_Static_assert((%1$s) == %2$d, \"%1$s\");\n".formatted(name, value)));
    Path file = Files.writeString(folder.resolve("probe.c"), probe);
    Process gcc =
        new ProcessBuilder(compiler, "-fsyntax-only", file.toString())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(gcc.getInputStream().readAllBytes(), StandardCharsets.UTF_8)).isEmpty();
    assertThat(gcc.waitFor()).isZero();
  }
}
