package lcdgate.shell.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import lcdgate.api.Geometry;
import lcdgate.api.Hardware;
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

  /** A profile's {@code info.test} tells how the first picture looks if the module is another. */
  static List<TestPicture> of(Hardware hardware) {
    Geometry glass = hardware.geometry();
    List<TestPicture> pictures =
        new ArrayList<>(
            switch (glass.kind()) {
              case CHARACTERS -> characters(glass);
              case DOTS -> dots(glass.width(), glass.height(), hardware.pins());
              case SEGMENTS -> segments(glass);
            });
    String hint = hardware.module().facts().get("info.test");
    if (hint != null) {
      TestPicture first = pictures.get(0);
      pictures.set(0, new TestPicture(first.content, first.expected + " " + Replies.safe(hint)));
    }
    return pictures;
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

  private static List<TestPicture> dots(int width, int height, Map<String, String> pins) {
    return List.of(
        pins.containsKey("e2") ? halves(width, height) : edges(width, height),
        picture(
            Bitmap.of(width, height, (x, y) -> x % 8 == y % 8),
            pins.containsKey("db7")
                ? "Data lines: unbroken diagonals fall to the right. A gap or a stripe in row n of every eight means DBn is stuck."
                : "Rows: unbroken diagonals fall to the right. Steps, or rows that are dark or doubled, mean a wrong size."),
        picture(
            Bitmap.of(width, height, (x, y) -> true),
            "Dots: every dot is lit. Adjust the contrast now."));
  }

  /** For a module with a controller for each half. */
  private static TestPicture halves(int width, int height) {
    Canvas canvas = labelled(width, height, "E1 left", "E2 right");
    canvas.line(width / 2, 0, width / 2, height / 4);
    return picture(
        canvas.toBitmap(),
        "Orientation: 'E1 left' is top left over a big F, and 'E2 right' bottom right. If the halves are swapped, set swap.chips; if the text is flipped, set mirror.");
  }

  /** A controller whose memory is wider than the glass shows itself at the left and right edges. */
  private static TestPicture edges(int width, int height) {
    String size = width + "x" + height;
    return picture(
        labelled(width, height, "Top", size).toBitmap(),
        "Edges: a line one dot wide runs along all four edges, with 'Top' at the top left and '"
            + size
            + "' at the bottom right. If the text is flipped or upside down, set mirror.");
  }

  private static Canvas labelled(int width, int height, String topLeft, String bottomRight) {
    Canvas canvas = new Canvas(width, height);
    canvas.box(0, 0, width, height);
    canvas.text(3, 3, topLeft, Font.small());
    if (height >= 32) {
      canvas.text(3, 13, "F", Font.large());
    }
    canvas.text(
        width - 3 - Font.small().width(bottomRight), height - 11, bottomRight, Font.small());
    return canvas;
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
