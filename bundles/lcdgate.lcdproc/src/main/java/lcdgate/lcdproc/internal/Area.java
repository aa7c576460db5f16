package lcdgate.lcdproc.internal;

/** A rectangle of cells, counted from 1, that includes its edges. */
record Area(int left, int top, int right, int bottom) {
  static Area of(int left, int top, int width, int height) {
    return new Area(left, top, left + width - 1, top + height - 1);
  }

  int width() {
    return right - left + 1;
  }

  int height() {
    return bottom - top + 1;
  }

  boolean isEmpty() {
    return right < left || bottom < top;
  }

  /** Whether it has cells, and is not at position 0, where clients put what they want hidden. */
  boolean isPlaced() {
    return left > 0 && top > 0 && !isEmpty();
  }

  Area moved(int right, int down) {
    return new Area(left + right, top + down, this.right + right, bottom + down);
  }

  Area within(Area other) {
    return new Area(
        Math.max(left, other.left),
        Math.max(top, other.top),
        Math.min(right, other.right),
        Math.min(bottom, other.bottom));
  }
}
