package lcdgate.api.graphics;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.Raster;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import lcdgate.api.config.Names;
import lcdgate.api.graphics.PictureReader.Refusal;
import org.jspecify.annotations.Nullable;

/** Decodes PNG, BMP, GIF and JPEG with ImageIO, in little memory and with no cache on disk. */
final class ImageDecoder {
  /** The most heap that decoded pixels take; a larger picture is subsampled on the way in. */
  private static final long RASTER_BITS = 8L * (2 << 20);

  private ImageDecoder() {}

  /** Reads the file if there is one, since that needs no copy in memory, or else the stream. */
  static Picture decode(String format, InputStream stream, @Nullable Path file) throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
    try (ImageInputStream in =
        file == null
            ? new MemoryCacheImageInputStream(stream)
            : new FileImageInputStream(file.toFile())) {
      return decode(reader, in, format);
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      // In a host whose heap is nearly full, only this picture need fail.
      throw explain(format, e);
    } finally {
      reader.dispose();
    }
  }

  private static Picture decode(ImageReader reader, ImageInputStream in, String format)
      throws IOException {
    ImagePrecheck.Placement place = ImagePrecheck.walk(format, in);
    List<String> warnings = new ArrayList<>();
    reader.addIIOReadWarningListener(
        (source, warning) -> {
          // The JPEG decoder only warns of missing data, and fills in grey.
          if (warnings.isEmpty() && warning.matches("(?i).*(premature|truncated|bad huffman).*")) {
            warnings.add(warning);
          }
        });
    reader.setInput(in, false, true);
    int width = Math.max(place.canvasWidth(), place.left() + reader.getWidth(0));
    int height = Math.max(place.canvasHeight(), place.top() + reader.getHeight(0));
    PictureReader.checkSize(width, height);

    int bits = reader.getImageTypes(0).next().getColorModel().getPixelSize();
    int step = (int) Math.ceil(Math.sqrt((double) width * height * bits / RASTER_BITS));
    ImageReadParam subsampled = reader.getDefaultReadParam();
    subsampled.setSourceSubsampling(step, step, 0, 0);
    BufferedImage image = reader.read(0, subsampled);
    if (!warnings.isEmpty()) {
      throw new Refusal("the " + format + " picture is cut short or damaged: " + warnings.get(0));
    }
    int across = (width + step - 1) / step;
    int down = (height + step - 1) / step;
    Grey.Reducer dark = new Grey.Reducer(across, down);
    Grey.Reducer bright = new Grey.Reducer(across, down);
    boolean transparent = false;
    int[] row = new int[across];
    for (int y = 0; y < down; y++) {
      readRow(image, y - place.top() / step, row, place.left() / step);
      for (int argb : row) {
        int alpha = argb >>> 24;
        int light =
            (299 * ((argb >> 16) & 0xFF) + 587 * ((argb >> 8) & 0xFF) + 114 * (argb & 0xFF)) / 1000;
        dark.add((Grey.BLACK - light) * alpha / 0xFF);
        bright.add(light * alpha / 0xFF);
        transparent |= alpha < 0xFF;
      }
    }
    Grey grey = dark.result().oriented(place.orientation());
    Grey inverse = transparent ? bright.result().oriented(place.orientation()) : null;
    return Grey.swapsSides(place.orientation())
        ? new Picture(height, width, grey, inverse)
        : new Picture(width, height, grey, inverse);
  }

  /** Puts a row of the image into a row of its canvas, as ARGB. The rest is transparent. */
  private static void readRow(BufferedImage image, int y, int[] row, int left) {
    Arrays.fill(row, 0);
    if (y < 0 || y >= image.getHeight()) {
      return;
    }
    int count = Math.min(image.getWidth(), row.length - left);
    ColorModel model = image.getColorModel();
    if (model.getColorSpace().getType() != ColorSpace.TYPE_GRAY) {
      image.getRGB(0, y, count, 1, row, left, row.length);
      return;
    }
    // Java takes grey samples for linear light, and getRGB would brighten them.
    Raster raster = image.getRaster();
    int full = (1 << model.getComponentSize(0)) - 1;
    for (int x = 0; x < count; x++) {
      int alpha = model.hasAlpha() ? raster.getSample(x, y, 1) * 0xFF / full : 0xFF;
      row[left + x] = (alpha << 24) | (raster.getSample(x, y, 0) * 0xFF / full * 0x010101);
    }
  }

  private static IOException explain(String format, Throwable failure) {
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    if (root instanceof Refusal refusal) {
      return refusal;
    }
    String what;
    if (root instanceof EOFException) {
      what = "is cut short";
    } else if (root instanceof OutOfMemoryError) {
      what = "needs more memory than is free";
    } else {
      String cause = Objects.toString(root.getMessage(), root.getClass().getSimpleName());
      what = "is damaged, cut short or of a kind that Java cannot read: " + Names.quote(cause);
    }
    return new IOException("the " + format + " picture " + what, failure);
  }
}
