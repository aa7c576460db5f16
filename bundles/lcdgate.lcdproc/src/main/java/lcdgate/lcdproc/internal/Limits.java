package lcdgate.lcdproc.internal;

/** What clients may take. Together these keep one port within a few MiB of heap. */
final class Limits {
  static final int LINE_BYTES = 8192;
  static final int WORDS = 39;
  static final int CLIENTS = 64;
  static final int SCREENS_PER_CLIENT = 32;

  /** A client's first screen is taken beyond this, so that others cannot shut out its alert. */
  static final int SCREENS_PER_PORT = 64;

  static final int WIDGETS_PER_SCREEN = 1024;
  static final int FRAME_DEPTH = 8;
  static final int KEYS_PER_CLIENT = 64;
  static final int MENU_ITEMS_PER_CLIENT = 1024;
  static final int BYTES_PER_CLIENT = 512 * 1024;
  static final int BYTES_PER_PORT = 2048 * 1024;

  /** What each client may hold however much the others do. */
  static final int BYTES_ASSURED = 16 * 1024;

  private Limits() {}
}
