package lcdgate.shell.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import lcdgate.api.Geometry;
import lcdgate.api.content.Content;
import lcdgate.api.content.Widget;
import lcdgate.api.graphics.Bitmap;
import lcdgate.api.graphics.Canvas;
import lcdgate.api.graphics.Font;
import lcdgate.api.graphics.Picture;

/** Pictures on which a wrong setting or a bad wire cannot hide. */
final class TestPictures {
  /** One picture, and how to judge it. */
  record TestPicture(Content content, String expected) {}

  private TestPictures() {}

  static List<TestPicture> of(Geometry glass) {
    return switch (glass.kind()) {
      case CHARACTERS -> characters(glass);
      case DOTS -> dots(glass.width(), glass.height());
      case SEGMENTS -> segments(glass);
    };
  }

  private static List<TestPicture> characters(Geometry glass) {
    String ruler = "234567890" + "1234567890".repeat(glass.columns() / 10);
    List<String> rulers =
        IntStream.range(0, glass.rows())
            .mapToObj(
                row ->
                    (char) ('A' + row) + ruler.substring(0, Math.max(0, glass.columns() - 2)) + ">")
            .toList();
    Content steps = Content.text("12345678");
    for (int step = 1; step <= 8; step++) {
      int height = step;
      steps =
          steps.withGlyph(
              Integer.toString(step), Bitmap.of(5, 8, (x, y) -> x < 4 && y >= 8 - height));
    }
    return List.of(
        new TestPicture(
            Content.text(rulers),
            "Size: each row starts with its letter, from A, counts on, and ends in > at the right edge. If not, correct size."),
        new TestPicture(
            Content.text("@ABDHP`0", "U*U*U*U*"),
            "Data lines: the top row reads @ABDHP`0. A wrong A, B, D, H, P or ` means DB0, 1, 2, 3, 4 or 5 is stuck or swapped."),
        new TestPicture(
            Content.text("äöüñΩ÷°→"),
            "ROM: the top row reads äöüñΩ÷°→. If not, set rom to A00, A02 or ST7036-0A."),
        new TestPicture(
            steps,
            "Glyphs: eight bars rise from left to right. If other symbols stand in for some, lower glyph.slots."),
        new TestPicture(
            Content.text(Collections.nCopies(glass.rows(), "█".repeat(glass.columns()))),
            "Dots: every dot is lit. Adjust the contrast now."));
  }

  private static List<TestPicture> dots(int width, int height) {
    Canvas labelled = new Canvas(width, height);
    labelled.box(0, 0, width, height);
    labelled.line(width / 2, 0, width / 2, height / 4);
    labelled.text(3, 3, "E1 left", Font.small());
    labelled.text(3, 13, "F", Font.large());
    labelled.text(
        width - 3 - Font.small().width("E2 right"), height - 11, "E2 right", Font.small());
    return List.of(
        picture(
            labelled.toBitmap(),
            "Orientation: 'E1 left' is top left over a big F, and 'E2 right' bottom right. If the halves are swapped, set swap.chips; if the text is flipped, set mirror."),
        picture(
            Bitmap.of(width, height, (x, y) -> x % 8 == y % 8),
            "Data lines: unbroken diagonals fall to the right. A gap or a stripe in row n of every eight means DBn is stuck."),
        picture(
            Bitmap.of(width, height, (x, y) -> true),
            "Dots: every dot is lit. Adjust the contrast now."));
  }

  private static List<TestPicture> segments(Geometry glass) {
    List<String> all = SegmentWalk.elements(glass);
    List<TestPicture> pictures = new ArrayList<>();
    pictures.add(
        new TestPicture(
            Content.of(new Widget.Segments(Set.copyOf(all))),
            "Elements: all are lit. If some stay dark, check backplanes and subaddress."));
    String digits = "1234567890".repeat(glass.columns() / 10 + 1).substring(0, glass.columns());
    pictures.add(
        new TestPicture(
            Content.text(digits),
            "Layout: the glass reads " + digits + ". If not, map it with lcd:walk."));
    return pictures;
  }

  private static TestPicture picture(Bitmap dots, String expected) {
    return new TestPicture(Content.of(new Widget.Image(Picture.of(dots))), expected);
  }
}
