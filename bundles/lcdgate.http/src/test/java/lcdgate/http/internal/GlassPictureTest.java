package lcdgate.http.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import javax.imageio.ImageIO;
import lcdgate.api.Display;
import lcdgate.api.Status;
import lcdgate.api.content.Content;
import lcdgate.api.graphics.Bitmap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class GlassPictureTest {
  private static final int MARGIN = 40;
  private static final int GREEN = 0xa9cc29;
  private static final int DARK = 0x1b2a10;

  @RegisterExtension final Site site = new Site();

  private BufferedImage picture(String id) throws IOException {
    byte[] png = site.get("/api/displays/" + id + "/glass.png").response().body();
    return ImageIO.read(new ByteArrayInputStream(png));
  }

  private static int colour(BufferedImage image, int x, int y) {
    return image.getRGB(x, y) & 0xffffff;
  }

  private static long count(BufferedImage image, int colour) {
    int width = image.getWidth();
    return Arrays.stream(image.getRGB(0, 0, width, image.getHeight(), null, 0, width))
        .filter(pixel -> (pixel & 0xffffff) == colour)
        .count();
  }

  @Test
  void everyDotIsWhereTheProfilesMillimetresPutIt() throws IOException {
    Display wide = site.online("wide", Site.WIDE);
    site.put("/api/displays/wide/screens/note?wait", "Line 3 running, 1480 rpm, all valves OK!\n#");
    BufferedImage image = picture("wide");

    // 20 pixels a millimetre: dots of 0.6 x 0.65, a pitch of 0.65 x 0.7, cells of 3.7 x 6.15.
    Bitmap seen =
        Bitmap.of(
            200,
            16,
            (x, y) ->
                colour(image, MARGIN + x / 5 * 74 + x % 5 * 13, MARGIN + y / 8 * 123 + y % 8 * 14)
                    == DARK);
    assertThat(seen).isEqualTo(wide.glass().orElseThrow().dots());
    long lit = seen.toString().chars().filter(dot -> dot == '#').count();
    assertThat(count(image, DARK)).isPositive().isEqualTo(lit * 12 * 13);
    assertThat(colour(image, MARGIN + 12, MARGIN)).isEqualTo(GREEN);
  }

  @Test
  void segmentsAreWhiteOnBlack() throws IOException {
    site.online("segment", Site.SEGMENT);
    site.put("/api/displays/segment/screens/note?wait", "1");
    long one = count(picture("segment"), 0xf4f7ff);
    site.put("/api/displays/segment/screens/note?wait", "8");

    assertThat(colour(picture("segment"), 0, 0)).isEqualTo(0x07080a);
    assertThat(count(picture("segment"), 0xf4f7ff) / (double) one).isBetween(3.0, 4.0);
  }

  @Test
  void anOledHasBrightDotsOnBlackWithGapsBetweenThem() throws IOException {
    site.online("oled", Site.OLED);
    site.put("/api/displays/oled/screens/note?wait", "P1\n128 64\n" + "1".repeat(128 * 64));
    BufferedImage image = picture("oled");
    assertThat(count(image, 0xe6f4ff)).isEqualTo(128 * 64 * 7 * 7);
    assertThat(colour(image, MARGIN + 7, MARGIN)).isEqualTo(0x030405);
  }

  @Test
  void anRgbBacklightHasItsColourAndAnAlarmsRed() throws IOException {
    Display grove = site.online("grove", Site.GROVE);
    site.put("/api/displays/grove/settings/colour?wait", "blue");
    assertThat(colour(picture("grove"), 0, 0)).isEqualTo(0x2d2fef);
    grove.open("leak").show(Content.text("WATER").asAlarm()).toCompletableFuture().join();
    assertThat(colour(picture("grove"), 0, 0)).isEqualTo(0xec2f30);
    assertThat(site.get("/api/displays/grove").text()).contains("\"colour\":\"#ff0000\"");
  }

  @Test
  void theBacklightAndTheStateShow() throws IOException {
    Display wide = site.online("wide", Site.WIDE);
    site.put("/api/displays/wide/settings/backlight?wait", "off");
    assertThat(count(picture("wide"), GREEN)).isZero();

    site.call("POST", "/api/displays/wide/faults/unplug");
    site.gateway.assertThat(wide).is(Status.State.OFFLINE);
    assertThat(colour(picture("wide"), 0, 0)).isEqualTo(0xc62828);
  }

  @Test
  void theFrameOfARealModuleIsCaptioned() throws IOException {
    site.online("emulated", Site.WIDE);
    site.posingAsReal("real", Site.WIDE);
    assertThat(count(picture("emulated"), DARK)).isZero();
    assertThat(count(picture("real"), DARK)).isPositive();
  }

  @Test
  void aProfileWithASenselessLookGetsAPlainOne() throws IOException {
    site.gateway.withModule(
        "ODD",
        "controller = HD44780\nsize = 40x2\nlook.pitch = 99x99\nlook.dot = big\nlook.background = red");
    site.online("odd", "module = ODD", "transport = pcf8574");
    BufferedImage image = picture("odd");
    assertThat(image.getWidth() * image.getHeight()).isLessThanOrEqualTo(1_500_000);
    assertThat(colour(image, 0, 0)).isEqualTo(GREEN);
  }
}
