package lcdgate.support.paged;

import org.jspecify.annotations.Nullable;

/** A rectangle of RAM, from its first column and page to its last. */
record Window(int left, int right, int top, int bottom) {
  int bytes() {
    return (right - left + 1) * (bottom - top + 1);
  }

  int pageMask() {
    return (2 << bottom) - (1 << top);
  }

  void takeOutOf(int[] pageMasks) {
    for (int column = left; column <= right; column++) {
      pageMasks[column] &= ~pageMask();
    }
  }

  Window withPagesOf(Window other) {
    return new Window(left, right, Math.min(top, other.top), Math.max(bottom, other.bottom));
  }

  boolean hasColumnsOf(@Nullable Window other) {
    return other != null && left == other.left && right == other.right;
  }

  boolean hasPagesOf(@Nullable Window other) {
    return other != null && top == other.top && bottom == other.bottom;
  }
}
