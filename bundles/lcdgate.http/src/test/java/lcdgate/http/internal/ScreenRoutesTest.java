package lcdgate.http.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import javax.imageio.ImageIO;
import lcdgate.api.Display;
import lcdgate.api.Emulation;
import lcdgate.api.ScreenInfo;
import lcdgate.api.Status;
import lcdgate.api.graphics.Bitmap;
import lcdgate.http.internal.Site.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScreenRoutesTest {
  private static final String SCREENS = "/api/displays/front/screens/";
  private static final String NOTE = SCREENS + "note";

  @RegisterExtension final Site site = new Site();

  static Bitmap pattern() {
    return Bitmap.of(122, 32, (x, y) -> (x * x + 3 * y * x + y) % 7 < 3);
  }

  static byte[] encode(Bitmap dots, String format) throws IOException {
    if (format.equals("pbm")) {
      String digits = dots.toString().replace('#', '1').replace('.', '0');
      return ("P1\n" + dots.width() + " " + dots.height() + "\n" + digits).getBytes(UTF_8);
    }
    BufferedImage image =
        new BufferedImage(dots.width(), dots.height(), BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < dots.width() * dots.height(); i++) {
      int x = i % dots.width();
      image.setRGB(x, i / dots.width(), dots.isLit(x, i / dots.width()) ? 0 : 0xffffff);
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImageIO.write(image, format, out);
    return out.toByteArray();
  }

  @Test
  void textShowsUntilItIsDeleted() {
    Display front = site.online("front", Site.SMALL);
    assertThat(site.put(NOTE + "?wait", "over\r\nHTTP\r\n").field("delivery"))
        .isEqualTo("on-glass");
    assertThat(front.glass().orElseThrow().text()).containsExactly("over    ", "HTTP    ");

    assertThat(site.call("DELETE", NOTE).status()).isEqualTo(204);
    site.gateway.assertThat(front).showsRows("", "");
    assertThat(site.call("DELETE", NOTE).status()).isEqualTo(404);
  }

  @Test
  void anAlertCoversTheRestUntilItsTtlEnds() {
    Display front = site.online("front", Site.SMALL);
    site.put(SCREENS + "alarm", "{\"rows\": [\"HOT\"], \"priority\": \"alert\", \"ttl\": \"1h\"}");
    assertThat(site.put(NOTE, "idle").field("delivery")).isEqualTo("covered");
    site.gateway.assertThat(front).showsRows("HOT", "");

    site.put(SCREENS + "alarm?Priority=ALERT&ttl=100ms", "HOT");
    site.gateway.assertThat(front).showsRows("idle", "");
  }

  @Test
  void aScreenForAnUnpluggedDisplayIsKept() {
    Display front = site.online("front", Site.SMALL);
    front.emulation().orElseThrow().inject(Emulation.Fault.UNPLUG);
    site.gateway.assertThat(front).is(Status.State.OFFLINE);
    assertThat(site.put(NOTE + "?wait=true", "later").field("delivery")).isEqualTo("kept");
    front.emulation().orElseThrow().inject(Emulation.Fault.REPLUG);
    site.gateway.assertThat(front).showsRows("later", "");
  }

  @ParameterizedTest
  @CsvSource({
    "text/plain; charset=utf-8, UTF-8",
    "Text/Plain; Charset=\"IBM437\", IBM437",
    "text/plain; charset=utf-16, UTF-16",
    "text/plain, windows-1252",
    "application/x-www-form-urlencoded, UTF-16LE"
  })
  void textIsReadInItsEncoding(String type, String charset) {
    Display front = site.online("front", Site.SMALL);
    site.put(NOTE, type, "BM 25°C".getBytes(Charset.forName(charset)));
    site.gateway.assertThat(front).showsRows("BM 25°C", "");
  }

  @Test
  void plainTextMayStartWithABrace() {
    Display front = site.online("front", Site.SMALL);
    site.put(NOTE, "text/plain", "{ok}".getBytes(UTF_8));
    site.gateway.assertThat(front).showsRows("{ok}", "");
  }

  @ParameterizedTest
  @CsvSource({"png, image/png", "bmp, ''", "gif, application/octet-stream", "pbm, ''"})
  void aPictureIsShownDotForDot(String format, String type) throws IOException {
    Display front = site.online("front", Site.GRAPHIC);
    assertThat(site.put(NOTE, type, encode(pattern(), format)).status()).isEqualTo(200);
    site.gateway.assertThat(front).showsDots(pattern());
  }

  @Test
  void aWhiteLogoOnATransparentGroundWarnsAndCanBeInverted() throws IOException {
    Display front = site.online("front", Site.GRAPHIC);
    BufferedImage logo = new BufferedImage(122, 32, BufferedImage.TYPE_INT_ARGB);
    logo.setRGB(5, 7, 0xffffffff);
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ImageIO.write(logo, "png", png);
    assertThat(site.put(NOTE, "", png.toByteArray()).text()).contains("invert");
    assertThat(site.put(NOTE + "?invert", "", png.toByteArray()).text()).doesNotContain("invert");
    site.gateway.assertThat(front).showsDots(Bitmap.of(122, 32, (x, y) -> x == 5 && y == 7));
  }

  @Test
  void aQrCodeIsDrawnOrRefusedWithTheLimit() {
    Display front = site.online("front", Site.OLED);
    String body = "{\"rows\": [{\"qr\": \"%s\"}]}";
    assertThat(site.put(NOTE + "?wait", body.formatted("http://192.0.2.17/")).text())
        .contains("\"warnings\":[]");
    Bitmap code = front.glass().orElseThrow().dots();
    assertThat(code.toString()).contains("#".repeat(20));
    Answer refusal = site.put(NOTE, body.formatted("x".repeat(900)));
    assertThat(refusal.field("field")).isEqualTo("qr");
    assertThat(refusal.field("detail")).containsPattern("\\d");
    site.gateway.assertThat(front).showsDots(code);
  }

  @Test
  void aDeadSensorShowsDashesAndWarns() {
    Display front = site.online("front", Site.SMALL);
    Answer answer = site.put(NOTE, "{\"rows\": [\"LOST\", {\"bar\": \"unavailable\"}]}");
    assertThat(answer.object().get("warnings").toString()).contains("rows[1].bar", "unavailable");
    site.gateway.assertThat(front).showsRows("LOST", "--");
  }

  @Test
  void aKeptScreenIsOnTheDiskWhenTheAnswerComes() {
    site.online("front", Site.SMALL);
    assertThat(site.put(NOTE + "?keep", "Cabinet 7").object().getAsJsonArray("warnings")).isEmpty();
    assertThat(site.state.resolve("screens")).content().contains("Cabinet 7");
  }

  @Test
  void aNameIsPercentDecodedOnce() {
    Display front = site.online("front", Site.SMALL);
    site.put("/api/displays/FRONT/screens/a+b%20%C3%A4%2F..%2541", "x");
    assertThat(front.screens()).extracting(ScreenInfo::name).containsExactly("a+b ä/..%41");
  }

  @Test
  void whatTheGlassCannotDrawIsAWarning() {
    site.online("front", Site.SMALL);
    Answer answer = site.put(NOTE, "{\"rows\": [{\"icon\": \"unicorn\"}]}");
    assertThat(answer.object().get("warnings").toString()).contains("unicorn");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          front/screens/note                  | application/json | {"rows": [                    | 400 | body
          front/screens/note                  | application/json | {"rows": [], "ttl": 30}       | 400 | ttl
          front/screens/note                  | application/json | {"rows": ["", {"bar": [1]}]}  | 400 | rows[1].bar
          front/screens/note                  | application/json | {"rose": []}                  | 400 | rose
          front/screens/note?priority=urgent  | text/plain       | x                             | 400 | priority
          front/screens/note?keep&ttl=5s      | text/plain       | x                             | 400 | keep
          front/screens/note?invert           | text/plain       | x                             | 400 | invert
          front/screens/note                  | image/svg+xml    | <svg width="1"/>              | 415 | body
          front/screens/note                  | application/octet-stream | <svg width="1"/>      | 415 | body
          front/screens/note?tll=5s           | text/plain       | x                             | 400 | tll
          front/screens/note?ttl=5s&ttl=6s    | text/plain       | x                             | 400 | ttl
          front/screens/note?wait=perhaps     | text/plain       | x                             | 400 | wait
          front/screens/note                  | image/png        | no picture                    | 400 | body
          front/screens/a%0d%0aX-Evil:%201    | text/plain       | x                             | 400 | name
          front/screens/%ff                   | text/plain       | x                             | 400 | name
          front/screens/                      | text/plain       | x                             | 400 | name
          front/screens/note                  | text/html        | x                             | 415 | Content-Type
          front/screens/note                  | text/plain; charset=klingon | x                  | 415 | Content-Type
          fronts/screens/note                 | text/plain       | x                             | 404 | id
          front/settings/backlight            | text/plain       | dim                           | 400 | backlight
          front/settings/volume               | text/plain       | 11                            | 404 | name
          """)
  void aRefusalNamesTheFieldAndChangesNothing(
      String path, String type, String body, int status, String field) {
    Display front = site.online("front", Site.SMALL);
    site.put(NOTE + "?wait", "good");

    Answer answer = site.put("/api/displays/" + path, type, body.getBytes(UTF_8));
    assertThat(answer.status()).isEqualTo(status);
    assertThat(answer.header("Content-Type")).isEqualTo("application/problem+json");
    assertThat(answer.field("field")).isEqualTo(field);
    assertThat(answer.field("detail")).isNotBlank().doesNotContain("\n", "Exception");
    assertThat(front.screens()).hasSize(1);
    site.gateway.assertThat(front).showsRows("good", "");
  }

  @Test
  void aFullDisplayStillTakesAnAlert() {
    site.online("front", Site.SMALL);
    for (int i = 0; i < Display.MAX_SCREENS; i++) {
      site.put(SCREENS + i, "x");
    }
    assertThat(site.put(NOTE, "x").status()).isEqualTo(409);
    assertThat(site.put(NOTE + "?priority=alert", "x").status()).isEqualTo(200);
  }

  @Test
  void backlightAndContrastAreSet() {
    Display wide = site.online("wide", Site.WIDE);
    site.online("cog", Site.COG);
    site.put("/api/displays/wide/settings/backlight?wait", "\"OFF\"\n");
    site.put("/api/displays/cog/settings/contrast?wait", "61");

    assertThat(wide.glass().orElseThrow().backlight()).isFalse();
    assertThat(site.get("/api/displays/cog").text())
        .containsPattern("\"name\":\"contrast\",[^}]*\"value\":\"61\"");
  }
}
