package lcdgate.core.internal.render.layout;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import lcdgate.api.graphics.Bitmap;
import lcdgate.api.graphics.Picture;

/** Remembers how pictures were fitted, which is slow, while they stay in use. Not thread-safe. */
public final class FittedPictures {
  /** A box may be far larger than any glass; the work to fill it must not be. */
  private static final int MAX_SIDE = 1024;

  private record Fit(Picture picture, int width, int height) {}

  private Map<Fit, Bitmap> inUse = new HashMap<>();
  private Map<Fit, Bitmap> earlier = new HashMap<>();

  /** Starts on other content, and drops what the last one did not use. */
  public void begin() {
    if (!inUse.isEmpty() || !earlier.isEmpty()) {
      earlier = inUse;
      inUse = new HashMap<>();
    }
  }

  /** The picture as it fits an area. */
  public Bitmap fit(Picture picture, Grid grid, Area area) {
    int width = Math.min(MAX_SIDE, grid.fullWidth(area));
    int height = Math.min(MAX_SIDE, grid.fullHeight(area));
    return inUse.computeIfAbsent(
        new Fit(picture, width, height),
        fit -> Objects.requireNonNullElseGet(earlier.get(fit), () -> picture.fit(width, height)));
  }
}
