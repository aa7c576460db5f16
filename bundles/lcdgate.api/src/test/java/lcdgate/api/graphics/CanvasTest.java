package lcdgate.api.graphics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class CanvasTest {
  @Test
  void drawsLines() {
    shows(
        new Canvas(7, 4).line(0, 0, 6, 2).line(0, 3, 0, 2).line(6, 0, 6, 0),
        """
        ##....#
        ..###..
        #....##
        #......
        """);
  }

  @Test
  void drawsBoxesAndPutsDotsOut() {
    shows(
        new Canvas(9, 4).box(0, 0, 4, 4).fillBox(5, 0, 9, 3).box(1, 1, 0, 2).ink(false).dot(6, 1),
        """
        ####.####
        #..#.#.##
        #..#.####
        ####.....
        """);
  }

  @Test
  void drawsCircles() {
    shows(
        new Canvas(15, 7).circle(3, 3, 3).fillCircle(11, 3, 3).circle(7, 0, 0).circle(7, 6, -1),
        """
        ..###..#..###..
        .#...#...#####.
        #.....#.#######
        #.....#.#######
        #.....#.#######
        .#...#...#####.
        ..###.....###..
        """);
  }

  @Test
  void drawsTextCutAtTheEdge() {
    shows(
        new Canvas(8, 7).text(-1, 0, "TL", Font.small()),
        """
        ####.#..
        .#...#..
        .#...#..
        .#...#..
        .#...#..
        .#...#..
        .#...###
        """);
  }

  @Test
  void aBitmapIsACopy() {
    Canvas canvas = new Canvas(2, 1).dot(0, 0);
    Bitmap before = canvas.toBitmap();
    canvas.dot(1, 0);

    assertThat(before).isEqualTo(Bitmap.parse("#."));
  }

  @Test
  void refusesSenselessSizesAndRows() {
    assertThatIllegalArgumentException().isThrownBy(() -> new Canvas(-1, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> new Canvas(1, 4097));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Bitmap.parse("## #"))
        .withMessageContaining("row 2");
  }

  @Property(seed = "5", tries = 300)
  void aLineOfAnyLengthIsTheSameBothWays(
      @ForAll int x1, @ForAll int y1, @ForAll int x2, @ForAll int y2) {
    assertThat(new Canvas(16, 16).line(x1, y1, x2, y2).toBitmap())
        .isEqualTo(new Canvas(16, 16).line(x2, y2, x1, y1).toBitmap());
  }

  @Property(seed = "6", tries = 300)
  void aDiscOfAnySizeCoversItsCircle(@ForAll int x, @ForAll int y, @ForAll int radius) {
    Canvas rest = new Canvas(16, 16).circle(x, y, radius).ink(false).fillCircle(x, y, radius);

    assertThat(rest.toBitmap().toString()).doesNotContain("#");
  }

  @Property(seed = "7", tries = 200)
  void theEdgeCutsAShapeAndChangesNothingElse(
      @ForAll @Size(4) List<@IntRange(min = -20, max = 30) Integer> numbers) {
    int x = numbers.get(0);
    int y = numbers.get(1);
    int a = numbers.get(2);
    int b = numbers.get(3);
    List<BiFunction<Canvas, Integer, Canvas>> shapes =
        List.of(
            (canvas, by) -> canvas.line(x + by, y + by, a + by, b + by),
            (canvas, by) -> canvas.box(x + by, y + by, a, b),
            (canvas, by) -> canvas.circle(x + by, y + by, a),
            (canvas, by) -> canvas.text(x + by, y + by, "Wg", Font.large()));
    for (BiFunction<Canvas, Integer, Canvas> shape : shapes) {
      Bitmap whole = shape.apply(new Canvas(120, 120), 50).toBitmap();

      assertThat(shape.apply(new Canvas(12, 10), 0).toBitmap())
          .isEqualTo(Bitmap.of(12, 10, (column, row) -> whole.isLit(column + 50, row + 50)));
    }
  }

  private static void shows(Canvas canvas, String picture) {
    assertThat(canvas.toBitmap().toString()).isEqualTo(picture);
  }

  @Test
  void aBitmapLandsDotForDotAtAnyPlaceAndGivesItsColumns() {
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      Bitmap stamp =
          Bitmap.of(random.nextInt(200), random.nextInt(12), (x, y) -> random.nextBoolean());
      int left = random.nextInt(260) - 130;
      int top = random.nextInt(16) - 8;
      int width = random.nextInt(150);

      assertThat(new Canvas(width, 9).bitmap(left, top, stamp).toBitmap())
          .isEqualTo(Bitmap.of(width, 9, (x, y) -> stamp.isLit(x - left, y - top)));
      byte[] columns = stamp.columns(top);
      assertThat(Bitmap.of(stamp.width(), 8, (x, y) -> (columns[x] >> y & 1) != 0))
          .isEqualTo(Bitmap.of(stamp.width(), 8, (x, y) -> stamp.isLit(x, top + y)));
    }
  }
}
