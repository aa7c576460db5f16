package lcdgate.lcdproc.internal.drawing;

/** A rectangle of cells, counted from 1, that includes its edges. */
public record CellArea(int left, int top, int right, int bottom) {
  public static CellArea of(int left, int top, int width, int height) {
    return new CellArea(left, top, left + width - 1, top + height - 1);
  }

  public int width() {
    return right - left + 1;
  }

  public int height() {
    return bottom - top + 1;
  }

  public boolean isEmpty() {
    return right < left || bottom < top;
  }

  /** Whether it has cells, and is not at position 0, where clients put what they want hidden. */
  boolean isPlaced() {
    return left > 0 && top > 0 && !isEmpty();
  }

  CellArea moved(int right, int down) {
    return new CellArea(left + right, top + down, this.right + right, bottom + down);
  }

  CellArea within(CellArea other) {
    return new CellArea(
        Math.max(left, other.left),
        Math.max(top, other.top),
        Math.min(right, other.right),
        Math.min(bottom, other.bottom));
  }
}
