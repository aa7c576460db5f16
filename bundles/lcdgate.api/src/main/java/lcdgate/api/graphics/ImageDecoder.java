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
    int orientation = Survey.walk(format, in);
    List<String> warnings = new ArrayList<>();
    reader.addIIOReadWarningListener(
        (source, warning) -> {
          // The JPEG decoder only warns of missing data, and fills in grey.
          if (warnings.isEmpty() && warning.matches("(?i).*(premature|truncated|bad huffman).*")) {
            warnings.add(warning);
          }
        });
    reader.setInput(in, false, true);
    int width = reader.getWidth(0);
    int height = reader.getHeight(0);
    PictureReader.checkSize(width, height);

    int bits = reader.getImageTypes(0).next().getColorModel().getPixelSize();
    int step = (int) Math.ceil(Math.sqrt((double) width * height * bits / RASTER_BITS));
    ImageReadParam subsampled = reader.getDefaultReadParam();
    subsampled.setSourceSubsampling(step, step, 0, 0);
    BufferedImage image = reader.read(0, subsampled);
    if (!warnings.isEmpty()) {
      throw new Refusal("the " + format + " picture is cut short or damaged: " + warnings.get(0));
    }
    Grey grey = grey(image).oriented(orientation);
    return Grey.swapsSides(orientation)
        ? new Picture(height, width, grey)
        : new Picture(width, height, grey);
  }

  private static Grey grey(BufferedImage image) {
    Grey.Reducer grey = new Grey.Reducer(image.getWidth(), image.getHeight());
    // Java takes grey samples for linear light, and getRGB would brighten them.
    boolean plainGrey = image.getColorModel().getColorSpace().getType() == ColorSpace.TYPE_GRAY;
    int[] row = new int[image.getWidth()];
    for (int y = 0; y < image.getHeight(); y++) {
      if (!plainGrey) {
        image.getRGB(0, y, row.length, 1, row, 0, row.length);
      }
      for (int x = 0; x < row.length; x++) {
        grey.add(plainGrey ? inkOfGrey(image, x, y) : inkOfColour(row[x]));
      }
    }
    return grey.result();
  }

  private static int inkOfColour(int argb) {
    int light =
        (299 * ((argb >> 16) & 0xFF) + 587 * ((argb >> 8) & 0xFF) + 114 * (argb & 0xFF)) / 1000;
    return (Grey.BLACK - light) * (argb >>> 24) / 0xFF;
  }

  private static int inkOfGrey(BufferedImage image, int x, int y) {
    ColorModel model = image.getColorModel();
    Raster raster = image.getRaster();
    long full = (1L << model.getComponentSize(0)) - 1;
    long alpha = model.hasAlpha() ? raster.getSample(x, y, 1) : full;
    return (int) (Grey.BLACK * (full - raster.getSample(x, y, 0)) * alpha / (full * full));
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
