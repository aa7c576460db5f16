package lcdgate.lcdproc.internal.protocol;

/** What clients may take. Together these keep one port within a few MiB of heap. */
public final class ClientLimits {
  public static final int LINE_BYTES = 8192;
  public static final int WORDS = 39;
  public static final int CLIENTS = 64;
  public static final int SCREENS_PER_CLIENT = 32;

  /** A client's first screen is taken beyond this, so that others cannot shut out its alert. */
  public static final int SCREENS_PER_PORT = 64;

  public static final int WIDGETS_PER_SCREEN = 1024;
  public static final int FRAME_DEPTH = 8;
  public static final int KEYS_PER_CLIENT = 64;
  public static final int MENU_ITEMS_PER_CLIENT = 1024;
  public static final int MENU_DEPTH = 16;

  /** A guess at the heap that a menu item's option takes, besides its text. */
  public static final int BYTES_PER_OPTION = 96;

  public static final int BYTES_PER_CLIENT = 512 * 1024;
  public static final int BYTES_PER_PORT = 2048 * 1024;

  /** Each client may hold this much, even when the port's limit is reached. */
  public static final int BYTES_ASSURED = 16 * 1024;

  private ClientLimits() {}
}
