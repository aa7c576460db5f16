package lcdgate.linux.internal;

/**
 * The kernel's interface, by its own names. A struct is a class with its size and the offsets of
 * its fields; only those that take a word size differ between 32 and 64 bits.
 */
final class Uapi {
  static final int EPERM = 1;
  static final int ENOENT = 2;
  static final int EINTR = 4;
  static final int EIO = 5;
  static final int ENXIO = 6;
  static final int EAGAIN = 11;
  static final int EACCES = 13;
  static final int EBUSY = 16;
  static final int ENODEV = 19;
  static final int ENOTDIR = 20;
  static final int EISDIR = 21;
  static final int EINVAL = 22;
  static final int EMFILE = 24;
  static final int ENOTTY = 25;
  static final int EROFS = 30;
  static final int EMSGSIZE = 90;
  static final int EOPNOTSUPP = 95;
  static final int ESHUTDOWN = 108;
  static final int ETIMEDOUT = 110;
  static final int EREMOTEIO = 121;

  static final int O_RDONLY = 0x0;
  static final int O_RDWR = 0x2;
  static final int O_NOCTTY = 0x100;
  static final int O_NONBLOCK = 0x800;
  static final int O_CLOEXEC = 0x80000;

  /** Buses ignore the middle two, which keep a mistaken path to a terminal from blocking. */
  static final int OPEN_FLAGS = O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC;

  static final int READ_FLAGS = O_RDONLY | O_NOCTTY | O_NONBLOCK | O_CLOEXEC;

  static final int POLLIN = 0x1;
  static final int CLOCK_MONOTONIC = 1;

  static final int I2C_SLAVE = 0x0703;
  static final int I2C_FUNCS = 0x0705;
  static final int I2C_SMBUS = 0x0720;
  static final int I2C_FUNC_I2C = 0x1;
  static final int I2C_FUNC_SMBUS_QUICK = 0x10000;
  static final int I2C_FUNC_SMBUS_WRITE_BYTE_DATA = 0x100000;
  static final int I2C_FUNC_SMBUS_WRITE_WORD_DATA = 0x400000;
  static final int I2C_FUNC_SMBUS_WRITE_I2C_BLOCK = 0x8000000;
  static final int I2C_SMBUS_WRITE = 0;
  static final int I2C_SMBUS_READ = 1;
  static final int I2C_SMBUS_QUICK = 0;
  static final int I2C_SMBUS_BYTE = 1;
  static final int I2C_SMBUS_BYTE_DATA = 2;
  static final int I2C_SMBUS_WORD_DATA = 3;
  static final int I2C_SMBUS_I2C_BLOCK_DATA = 8;
  static final int I2C_SMBUS_BLOCK_MAX = 32;

  static final int SPI_IOC_RD_MODE = request(Direction.READ, 'k', 1, Byte.BYTES);
  static final int SPI_IOC_WR_MODE = request(Direction.WRITE, 'k', 1, Byte.BYTES);
  static final int SPI_IOC_WR_BITS_PER_WORD = request(Direction.WRITE, 'k', 3, Byte.BYTES);
  static final int SPI_IOC_WR_MAX_SPEED_HZ = request(Direction.WRITE, 'k', 4, Integer.BYTES);

  static final int GPIO_MAX_NAME_SIZE = 32;
  static final int GPIO_GET_CHIPINFO_IOCTL =
      request(Direction.READ, 0xB4, 0x01, GpiochipInfo.BYTES);
  static final int GPIO_GET_LINEINFO_IOCTL = gpio(0x02, GpiolineInfo.BYTES);
  static final int GPIO_GET_LINEHANDLE_IOCTL = gpio(0x03, GpiohandleRequest.BYTES);
  static final int GPIOHANDLE_GET_LINE_VALUES_IOCTL = gpio(0x08, GpiohandleData.BYTES);
  static final int GPIOHANDLE_SET_LINE_VALUES_IOCTL = gpio(0x09, GpiohandleData.BYTES);
  static final int GPIOHANDLE_REQUEST_INPUT = 0x1;
  static final int GPIOHANDLE_REQUEST_OUTPUT = 0x2;
  static final int GPIOHANDLE_REQUEST_BIAS_PULL_UP = 0x20;
  static final int GPIOHANDLE_REQUEST_BIAS_PULL_DOWN = 0x40;
  static final int GPIOLINE_FLAG_KERNEL = 0x1;
  static final int GPIO_V2_GET_LINEINFO_IOCTL = gpio(0x05, GpioV2LineInfo.BYTES);
  static final int GPIO_V2_GET_LINE_IOCTL = gpio(0x07, GpioV2LineRequest.BYTES);
  static final int GPIO_V2_LINE_SET_CONFIG_IOCTL = gpio(0x0D, GpioV2LineConfig.BYTES);
  static final int GPIO_V2_LINE_GET_VALUES_IOCTL = gpio(0x0E, GpioV2LineValues.BYTES);
  static final int GPIO_V2_LINE_SET_VALUES_IOCTL = gpio(0x0F, GpioV2LineValues.BYTES);
  static final int GPIO_V2_LINE_FLAG_USED = 0x1;
  static final int GPIO_V2_LINE_FLAG_INPUT = 0x4;
  static final int GPIO_V2_LINE_FLAG_OUTPUT = 0x8;
  static final int GPIO_V2_LINE_FLAG_EDGE_RISING = 0x10;
  static final int GPIO_V2_LINE_FLAG_EDGE_FALLING = 0x20;
  static final int GPIO_V2_LINE_FLAG_BIAS_PULL_UP = 0x100;
  static final int GPIO_V2_LINE_FLAG_BIAS_PULL_DOWN = 0x200;
  static final int GPIO_V2_LINE_EVENT_RISING_EDGE = 1;
  static final int GPIO_V2_LINE_ATTR_ID_FLAGS = 1;
  static final int GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES = 2;

  static final int EV_KEY = 0x01;
  static final int EV_REL = 0x02;
  static final int REL_MISC = 0x09;
  static final int KEY_CNT = 0x300;
  static final int EVIOCSCLOCKID = request(Direction.WRITE, 'E', 0xA0, Integer.BYTES);

  // The kernel's macros take a length. These are for a bit for each key code.
  static final int GET_HELD_KEYS = request(Direction.READ, 'E', 0x18, KEY_CNT / Byte.SIZE);
  static final int GET_KEY_CODES = request(Direction.READ, 'E', 0x20 + EV_KEY, KEY_CNT / Byte.SIZE);
  static final int GET_AXES = request(Direction.READ, 'E', 0x20 + EV_REL, KEY_CNT / Byte.SIZE);

  private Uapi() {}

  private static int gpio(int number, int bytes) {
    return request(Direction.READ | Direction.WRITE, 0xB4, number, bytes);
  }

  private static int request(int direction, int type, int number, int bytes) {
    return direction << 30 | bytes << 16 | type << 8 | number;
  }

  private static final class Direction {
    static final int WRITE = 1;
    static final int READ = 2;
  }

  static final class I2cSmbusIoctlData {
    static final int READ_WRITE = 0;
    static final int COMMAND = 1;
    static final int SIZE = 4;
    static final int DATA = 8;

    private I2cSmbusIoctlData() {}

    static int bytes(int wordBytes) {
      return DATA + wordBytes;
    }
  }

  static final class I2cSmbusData {
    static final int BYTES = 34;

    private I2cSmbusData() {}
  }

  static final class GpiochipInfo {
    static final int BYTES = 68;
    static final int NAME = 0;
    static final int LABEL = 32;
    static final int LINES = 64;

    private GpiochipInfo() {}
  }

  static final class GpiolineInfo {
    static final int BYTES = 72;
    static final int LINE_OFFSET = 0;
    static final int FLAGS = 4;
    static final int NAME = 8;
    static final int CONSUMER = 40;

    private GpiolineInfo() {}
  }

  static final class GpiohandleRequest {
    static final int BYTES = 364;
    static final int LINEOFFSETS = 0;
    static final int FLAGS = 256;
    static final int DEFAULT_VALUES = 260;
    static final int CONSUMER_LABEL = 324;
    static final int LINES = 356;
    static final int FD = 360;

    private GpiohandleRequest() {}
  }

  static final class GpiohandleData {
    static final int BYTES = 64;

    private GpiohandleData() {}
  }

  static final class GpioV2LineInfo {
    static final int BYTES = 256;
    static final int NAME = 0;
    static final int CONSUMER = 32;
    static final int OFFSET = 64;
    static final int FLAGS = 72;

    private GpioV2LineInfo() {}
  }

  static final class GpioV2LineRequest {
    static final int BYTES = 592;
    static final int OFFSETS = 0;
    static final int CONSUMER = 256;
    static final int CONFIG = 288;
    static final int NUM_LINES = 560;
    static final int FD = 588;

    private GpioV2LineRequest() {}
  }

  static final class GpioV2LineConfig {
    static final int BYTES = 272;
    static final int FLAGS = 0;
    static final int NUM_ATTRS = 8;
    static final int ATTRS = 32;

    private GpioV2LineConfig() {}
  }

  static final class GpioV2LineConfigAttribute {
    static final int BYTES = 24;
    static final int ATTR_ID = 0;
    static final int ATTR_VALUES = 8;
    static final int MASK = 16;

    private GpioV2LineConfigAttribute() {}
  }

  static final class GpioV2LineValues {
    static final int BYTES = 16;
    static final int BITS = 0;
    static final int MASK = 8;

    private GpioV2LineValues() {}
  }

  static final class GpioV2LineEvent {
    static final int BYTES = 48;
    static final int TIMESTAMP_NS = 0;
    static final int ID = 8;
    static final int OFFSET = 12;

    private GpioV2LineEvent() {}
  }

  static final class Pollfd {
    static final int BYTES = 8;
    static final int FD = 0;
    static final int EVENTS = 4;

    private Pollfd() {}
  }

  /** It starts with seconds and microseconds, a word each, even where time_t has 64 bits. */
  static final class InputEvent {
    private InputEvent() {}

    static int type(int wordBytes) {
      return 2 * wordBytes;
    }

    static int code(int wordBytes) {
      return type(wordBytes) + 2;
    }

    static int value(int wordBytes) {
      return type(wordBytes) + 4;
    }

    static int bytes(int wordBytes) {
      return type(wordBytes) + 8;
    }
  }
}
