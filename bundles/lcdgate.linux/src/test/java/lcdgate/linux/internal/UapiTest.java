package lcdgate.linux.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import lcdgate.linux.internal.Uapi.I2cSmbusData;
import lcdgate.linux.internal.Uapi.I2cSmbusIoctlData;
import lcdgate.linux.internal.Uapi.InputEvent;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Holds every number in {@link Uapi} against the kernel's headers. The probe is made of static
 * assertions, so a cross compiler can judge it without running anything.
 */
@EnabledOnOs(OS.LINUX)
class UapiTest {
  private static final String HEADERS =
      """
      #include <time.h>
      #include <asm/errno.h>
      #include <linux/fcntl.h>
      #include <linux/gpio.h>
      #include <linux/i2c-dev.h>
      #include <linux/i2c.h>
      #include <linux/input.h>
      #include <linux/poll.h>
      #include <linux/spi/spidev.h>
      #define READ_FLAGS (O_RDONLY | O_NOCTTY | O_NONBLOCK | O_CLOEXEC)
      #define GET_HELD_KEYS EVIOCGKEY(KEY_CNT / 8)
      #define GET_KEY_CODES EVIOCGBIT(EV_KEY, KEY_CNT / 8)
      #define GET_AXES EVIOCGBIT(EV_REL, KEY_CNT / 8)
      #define OPEN_FLAGS (O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC)
      """;

  /** Fields that have an offset, but whose names in C have a dot. */
  private static final Map<String, String> NESTED =
      Map.of("ATTR_ID", "attr.id", "ATTR_VALUES", "attr.values");

  @TempDir Path folder;

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "x86-64, x86_64-linux-gnu-gcc, 8, gcc",
    "x86, x86_64-linux-gnu-gcc -m32 -I/usr/include/x86_64-linux-gnu, 4, gcc and libc6-dev-i386",
    "x86 with a 64-bit time_t, x86_64-linux-gnu-gcc -m32 -D_TIME_BITS=64 -D_FILE_OFFSET_BITS=64 -I/usr/include/x86_64-linux-gnu, 4, gcc and libc6-dev-i386",
    "armhf, arm-linux-gnueabihf-gcc, 4, gcc-arm-linux-gnueabihf and libc6-dev-armhf-cross",
    "arm64, aarch64-linux-gnu-gcc, 8, gcc-aarch64-linux-gnu and libc6-dev-arm64-cross"
  })
  void matchesTheKernelsHeaders(String architecture, String compiler, int word, String packages)
      throws Exception {
    String missing = compile(compiler, HEADERS);
    assumeTrue(
        missing.isEmpty() || "true".equals(System.getenv("CI")),
        architecture + " needs " + packages + ": " + missing);

    String probe = probe(word);
    assertThat(probe).contains("GPIO_V2_GET_LINE_IOCTL", "struct gpio_v2_line_request, fd");
    assertThat(compile(compiler, probe)).isEmpty();
    assertThat(compile(compiler, probe(Integer.BYTES + Long.BYTES - word)))
        .as("the probe for the other word size")
        .contains("sizeof(struct i2c_smbus_ioctl_data)", "sizeof(struct input_event)");
  }

  private static String probe(int wordBytes) throws IllegalAccessException {
    Map<String, Integer> facts = new TreeMap<>(constants(Uapi.class));
    facts.put("sizeof(long)", wordBytes);
    facts.put("sizeof(struct i2c_smbus_ioctl_data)", I2cSmbusIoctlData.bytes(wordBytes));
    facts.put("sizeof(struct input_event)", InputEvent.bytes(wordBytes));
    facts.put(expression("struct input_event", "INPUT_EVENT_USEC"), wordBytes);
    facts.put(expression("struct input_event", "TYPE"), InputEvent.type(wordBytes));
    facts.put(expression("struct input_event", "CODE"), InputEvent.code(wordBytes));
    facts.put(expression("struct input_event", "VALUE"), InputEvent.value(wordBytes));
    for (Class<?> struct : Uapi.class.getDeclaredClasses()) {
      if (!Modifier.isPrivate(struct.getModifiers())) {
        String type = cType(struct);
        constants(struct).forEach((field, value) -> facts.put(expression(type, field), value));
      }
    }
    return HEADERS
        + facts.entrySet().stream()
            .map(
                fact ->
                    "_Static_assert((%1$s) == %2$#xu, \"%1$s\");%n"
                        .formatted(fact.getKey(), fact.getValue()))
            .collect(Collectors.joining());
  }

  private static String cType(Class<?> struct) {
    return (struct == I2cSmbusData.class ? "union " : "struct ")
        + struct.getSimpleName().replaceAll("(?<=.)[A-Z]", "_$0").toLowerCase(Locale.ROOT);
  }

  private static String expression(String type, String field) {
    String member = NESTED.getOrDefault(field, field.toLowerCase(Locale.ROOT));
    return field.equals("BYTES")
        ? "sizeof(" + type + ")"
        : "__builtin_offsetof(" + type + ", " + member + ")";
  }

  private static Map<String, Integer> constants(Class<?> holder) throws IllegalAccessException {
    Map<String, Integer> constants = new HashMap<>();
    for (Field field : holder.getDeclaredFields()) {
      if (!field.isSynthetic()) {
        constants.put(field.getName(), field.getInt(null));
      }
    }
    return constants;
  }

  /** The compiler's complaints: empty if it accepts the source. */
  private String compile(String compiler, String source) throws Exception {
    Path file = Files.writeString(folder.resolve("probe.c"), source);
    Process process =
        new ProcessBuilder("sh", "-c", compiler + " -fsyntax-only \"$0\"", file.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return process.waitFor() == 0 ? "" : "failed: " + output;
  }
}
