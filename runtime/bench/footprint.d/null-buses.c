/*
 * Preloaded into the gateway, this lets /dev/zero pass for an I2C adapter, an SPI device and a GPIO
 * chip. Every call still goes through JNA into the kernel, and succeeds at once.
 */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <linux/spi/spidev.h>
#include <stdlib.h>
#include <sys/syscall.h>
#include <unistd.h>

int ioctl(int descriptor, unsigned long request, void *argument) {
  int result = syscall(SYS_ioctl, descriptor, request, argument);
  unsigned type = _IOC_TYPE(request);
  if (result >= 0 || errno != ENOTTY ||
      (type != _IOC_TYPE(I2C_FUNCS) && type != _IOC_TYPE(GPIO_GET_CHIPINFO_IOCTL) && type != SPI_IOC_MAGIC)) {
    return result;
  }
  if (request == I2C_FUNCS) {
    *(unsigned long *) argument = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
  } else if (request == GPIO_GET_CHIPINFO_IOCTL) {
    *(struct gpiochip_info *) argument = (struct gpiochip_info) {"gpiochip0", "null", 32};
  } else if (request == GPIO_V2_GET_LINE_IOCTL) {
    /* The edges of keys come from the pipe KEY_EVENTS, and their levels from the file KEY_LEVELS. */
    struct gpio_v2_line_request *lines = argument;
    lines->fd = lines->config.flags & GPIO_V2_LINE_FLAG_EDGE_RISING
        ? open(getenv("KEY_EVENTS"), O_RDWR) : dup(descriptor);
  } else if (request == GPIO_V2_LINE_GET_VALUES_IOCTL && getenv("KEY_LEVELS")) {
    int levels = open(getenv("KEY_LEVELS"), O_RDONLY);
    struct gpio_v2_line_values *values = argument;
    result = read(levels, &values->bits, sizeof values->bits);
    close(levels);
  }
  return 0;
}

/* Prints a line the first time that the text of the benchmark's page has been written to a device. */
ssize_t write(int descriptor, const void *bytes, size_t count) {
  static const char text[] = "Zq7w", line[] = "page on the glass\n";
  static __thread size_t matched;
  ssize_t result = syscall(SYS_write, descriptor, bytes, count);
  for (size_t i = 0; count <= 64 && i < count && text[matched]; i++) {
    matched = ((const char *) bytes)[i] == text[matched] ? matched + 1 : 0;
    if (!text[matched]) {
      syscall(SYS_write, STDOUT_FILENO, line, sizeof line - 1);
    }
  }
  return result;
}
