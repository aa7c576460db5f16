package lcdgate.api.graphics;

/** Scales a grey picture to a size, and decides which dots are lit. */
final class Halftone {
  private static final int HALF = 128;

  /** How far a thin line must stand out from both sides. */
  private static final int RIDGE = 6;

  private final Grey source;
  private final int width;
  private final int height;

  private Halftone(Grey source, int width, int height) {
    this.source = source;
    this.width = width;
    this.height = height;
  }

  static Bitmap of(Grey source, int width, int height) {
    if (source.lineArt && width == source.width && height == source.height) {
      return Bitmap.of(width, height, (x, y) -> source.at(x, y) >= HALF);
    }
    Halftone scaled = new Halftone(source, width, height);
    return source.lineArt && !scaled.mostlyGrey()
        ? Bitmap.of(width, height, scaled::crisp)
        : scaled.dithered();
  }

  /** The mean of the source's area under one dot, or when enlarging, the source dot under it. */
  private int shade(int x, int y) {
    if (x < 0 || x >= width || y < 0 || y >= height) {
      return 0;
    } else if (width >= source.width && height >= source.height) {
      return source.at(
          (2 * x + 1) * source.width / (2 * width), (2 * y + 1) * source.height / (2 * height));
    }
    long sum = 0;
    for (int row = y * source.height / height; row * height < (y + 1) * source.height; row++) {
      long rows = overlap(y, source.height, row, height);
      for (int col = x * source.width / width; col * width < (x + 1) * source.width; col++) {
        sum += rows * overlap(x, source.width, col, width) * source.at(col, row);
      }
    }
    return (int) (sum / ((long) source.width * source.height));
  }

  private static int overlap(int a, int aSize, int b, int bSize) {
    return Math.min((a + 1) * aSize, (b + 1) * bSize) - Math.max(a * aSize, b * bSize);
  }

  /** True of a picture that was dithered before: it has tones to keep, not lines. */
  private boolean mostlyGrey() {
    int grey = 0;
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int shade = shade(x, y);
        grey += shade > Grey.NOISE && shade < Grey.BLACK - Grey.NOISE ? 1 : 0;
      }
    }
    return grey * 4 > width * height * 3;
  }

  /** A threshold that keeps lines and gaps which are thinner than half a dot. */
  private boolean crisp(int x, int y) {
    int here = shade(x, y);
    if (here == 0 || here == Grey.BLACK) {
      return here != 0;
    }
    int sign = here < HALF ? 1 : -1;
    boolean thin =
        standsOut(sign * shade(x - 1, y), sign * here, sign * shade(x + 1, y), sign)
            || standsOut(sign * shade(x, y - 1), sign * here, sign * shade(x, y + 1), sign);
    return (here >= HALF) != thin;
  }

  /** Of two equal dots that share a line, the first takes it. */
  private static boolean standsOut(int before, int here, int after, int sign) {
    int ground = sign > 0 ? 0 : -Grey.BLACK;
    return here > before
        && here >= after
        && here - Math.min(before, after) >= RIDGE
        && here - ground > 2 * (Math.min(before, after) - ground);
  }

  /** Floyd and Steinberg's error diffusion, back and forth so that it draws no diagonal worms. */
  private Bitmap dithered() {
    Canvas canvas = new Canvas(width, height);
    int[] errors = new int[width + 2];
    for (int y = 0; y < height; y++) {
      int[] below = new int[width + 2];
      int step = y % 2 == 0 ? 1 : -1;
      for (int x = step > 0 ? 0 : width - 1; x >= 0 && x < width; x += step) {
        int shade = shade(x, y);
        boolean solid = shade <= Grey.NOISE || shade >= Grey.BLACK - Grey.NOISE;
        int wanted = solid ? shade : shade + errors[x + 1] / 16;
        int error = solid ? 0 : wanted - (wanted >= HALF ? Grey.BLACK : 0);
        if (wanted >= HALF) {
          canvas.dot(x, y);
        }
        errors[x + 1 + step] += 7 * error;
        below[x + 1 - step] += 3 * error;
        below[x + 1] += 5 * error;
        below[x + 1 + step] += error;
      }
      errors = below;
    }
    return canvas.toBitmap();
  }
}
