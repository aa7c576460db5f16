package lcdgate.http.internal;

import static lcdgate.http.internal.Site.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lcdgate.api.Display;
import lcdgate.api.Key;
import lcdgate.api.Status;
import lcdgate.api.content.Content;
import lcdgate.api.graphics.Bitmap;
import lcdgate.http.internal.server.Limits;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** The page in real Chromium. */
class PageTest {
  /** The mean difference of a colour channel between a display's canvas and a PNG. */
  private static final String DIFFERENCE =
      """
      const [canvas, png] = arguments;
      const bytes = Uint8Array.from(atob(png), c => c.charCodeAt(0));
      return createImageBitmap(new Blob([bytes])).then(picture => {
        const {width, height} = canvas;
        const pen = new OffscreenCanvas(width, height).getContext('2d');
        pen.imageSmoothingQuality = 'high';
        pen.drawImage(picture, 0, 0, width, height);
        const [a, b] = [pen, canvas.getContext('2d')].map(p => p.getImageData(0, 0, width, height).data);
        return a.reduce((sum, value, i) => sum + Math.abs(value - b[i]), 0) / a.length;
      });
      """;

  private static final String DROP =
      """
      const [card, file] = arguments;
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(atob(file), c => c.charCodeAt(0))], 'dropped'));
      card.dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true, cancelable: true}));
      """;

  private static Browser browser;

  @RegisterExtension final Site site = new Site();

  @BeforeEach
  void startBrowser() {
    browser = browser == null ? new Browser() : browser;
    browser.resize(1440, 1800, false);
  }

  @AfterEach
  void noScriptFailedOrBrokeThePolicy() {
    if (browser != null) {
      browser.driver.get("about:blank");
      assertThat(browser.errors()).isEmpty();
    }
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  private void logIn() {
    browser.driver.get(site.url("/#token=" + Site.TOKEN));
    awaitText("#link", "Live");
    eventually(
        () ->
            assertThat(browser.findAll(".bezel:not([hidden])"))
                .hasSameSizeAs(site.board.displays()));
  }

  private static void awaitText(String selector, String text) {
    eventually(() -> assertThat(browser.find(selector).getText()).contains(text));
  }

  private static void awaitSpoken(String text) {
    eventually(() -> assertThat(browser.spoken()).contains(text));
  }

  private static String base64(byte[] bytes) {
    return Base64.getEncoder().encodeToString(bytes);
  }

  private static void press(CharSequence... keys) {
    new Actions(browser.driver).sendKeys(keys).perform();
  }

  private void fiveModules() {
    site.online("small", Site.SMALL);
    site.online("wide", Site.WIDE);
    site.online("cog", Site.COG);
    site.online("graphic", Site.GRAPHIC);
    site.online("segment", Site.SEGMENT);
    for (Display display : site.board.displays()) {
      site.put("/api/displays/" + display.id() + "/screens/note?wait", "8888-41.5 rpm\nPump 2 hot");
    }
  }

  @Test
  void eachModuleLooksLikeItsPngAndNothingComesFromElsewhere() throws IOException {
    fiveModules();
    logIn();
    for (Display display : site.board.displays()) {
      assertLooksLikeItsPng(display.id());
    }
    assertThat(browser.find("[data-id=graphic] .pins").getText().lines())
        .containsExactly(
            "Signal E1 E2 A0 DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7",
            "Pin 5 6 8 9 10 11 12 13 14 15 16",
            "Host 8 9 10 0 1 2 3 4 5 6 7");
    assertThat(browser.driver.getCurrentUrl()).isEqualTo(site.url("/"));
    assertThat(
            (List<?>)
                browser.driver.executeScript("return performance.getEntries().map(e => e.name)"))
        .map(Object::toString)
        .filteredOn(name -> name.contains("://") && !name.startsWith(site.url("/#")))
        .isNotEmpty()
        .allMatch(name -> name.startsWith(site.url("/")) && !name.contains("horse"));
    browser.photograph("desktop");

    browser.resize(360, 740, true);
    eventually(
        () ->
            assertThat(browser.driver.executeScript("return document.documentElement.scrollWidth"))
                .isEqualTo(360L));
    browser.photograph("phone");
  }

  @Test
  void theKeyboardAloneLogsInAndWritesAndAScreenReaderHearsIt() {
    Display front = site.online("front", Site.SMALL);
    browser.driver.get(site.url("/"));
    press("wrong", Keys.ENTER);
    awaitText("#refusal", "did not accept");
    press(Site.TOKEN, Keys.ENTER);
    awaitText(".source", "Emulated glass");

    eventually(
        () -> {
          press(Keys.TAB);
          assertThat(browser.driver.switchTo().activeElement().getAccessibleName())
              .isEqualTo("Text for front");
        });
    press("Pump 2", Keys.ENTER, "41.5°C", Keys.ENTER);
    site.gateway.assertThat(front).showsRows("Pump 2", "41.5°C");
    site.put("/api/displays/front/screens/main", "not\ntyped");
    awaitSpoken("not\ntyped");

    press(Keys.TAB, Keys.TAB, Keys.TAB, Keys.SPACE);
    site.gateway.assertThat(front).showsRows("", "");
    awaitSpoken("(blank)");
  }

  @Test
  void aPictureIsDroppedOrChosen(@TempDir Path folder) throws IOException {
    Display graphic = site.online("graphic", Site.GRAPHIC);
    logIn();
    Bitmap dots = ScreenRoutesTest.pattern();
    browser.driver.executeScript(
        DROP, browser.find(".card"), base64(ScreenRoutesTest.encode(dots, "pbm")));
    site.gateway.assertThat(graphic).showsDots(dots);

    // Over the gateway's limit for a body, unless the browser shrinks it.
    Bitmap black = Bitmap.of(3660, 960, (x, y) -> true);
    Path photo = Files.write(folder.resolve("a.bmp"), ScreenRoutesTest.encode(black, "bmp"));
    browser.find("input[type=file]").sendKeys(photo.toString());
    eventually(
        () ->
            assertThat(graphic.glass().orElseThrow().dots().toString()).contains("#".repeat(120)));

    browser.driver.executeScript(DROP, browser.find(".card"), base64(new byte[] {1, 2, 3}));
    eventually(
        () -> assertThat(browser.find(".card .outcome.bad").getText()).containsIgnoringCase("PNG"));
  }

  @Test
  void theButtonsBreakAnEmulatedDisplayAndItHeals() throws IOException {
    Display front = site.online("front", Site.SMALL, "refresh = 200ms");
    site.put("/api/displays/front/screens/note", "steady");
    logIn();
    browser.button(".faults", "Unplug").click();
    awaitText(".stamp", "OFFLINE");
    awaitText(".reasons", "no answer");
    browser.photograph("offline");
    browser.button(".faults", "Replug").click();
    awaitText(".state", "online");
    assertThat(browser.find(".stamp").isDisplayed()).isFalse();

    for (String fault : List.of("Brown out", "Slip nibble")) {
      long before = front.status().counters().recoveries();
      browser.button(".faults", fault).click();
      eventually(() -> assertThat(front.status().counters().recoveries()).isGreaterThan(before));
      site.gateway.assertThat(front).is(Status.State.ONLINE).showsRows("steady", "");
    }
    awaitSpoken("steady");
  }

  @Test
  void aRealModuleSaysSoBlinksAndTakesSettings() {
    Display wide = site.posingAsReal("wide", Site.WIDE);
    site.put("/api/displays/wide/screens/a?wait", "{\"rows\":[],\"cursor\":{\"style\":\"block\"}}");
    logIn();
    awaitText(".source", "last written");
    assertThat(browser.findAll(".faults button")).isEmpty();
    Set<Object> looks = new HashSet<>();
    WebElement canvas = browser.find("canvas");
    eventually(
        () -> {
          looks.add(browser.driver.executeScript("return arguments[0].toDataURL()", canvas));
          assertThat(looks).hasSizeGreaterThan(1);
        });

    browser.find(".card summary").click();
    browser.find(".settings select").sendKeys("off");
    eventually(() -> assertThat(wide.glass().orElseThrow().backlight()).isFalse());
    browser.find(".save").click();
    awaitText(".card .outcome", "Saved");
  }

  @Test
  void aGlassIsDrawnOnlyWhileItIsInView() {
    for (String id : List.of("a", "b", "c", "d")) {
      site.online(id, Site.SMALL);
    }
    browser.resize(500, 500, false);
    logIn();
    site.put("/api/displays/d/screens/note?wait", "far down");
    WebElement canvas = browser.find("[data-id=d] canvas");
    eventually(
        () ->
            assertThat(browser.find("[data-id=d] .glass-text").getDomProperty("textContent"))
                .contains("far down"));
    assertThat(canvas.getDomAttribute("width")).isNull();
    browser.driver.executeScript("arguments[0].scrollIntoView()", canvas);
    assertLooksLikeItsPng("d");
    site.put("/api/displays/d/screens/note?wait", "changed");
    assertLooksLikeItsPng("d");
  }

  private void assertLooksLikeItsPng(String id) {
    WebElement canvas = browser.find("[data-id=" + id + "] canvas");
    String png = base64(site.get("/api/displays/" + id + "/glass.png").response().body());
    eventually(
        () ->
            assertThat(
                    ((Number) browser.driver.executeScript(DIFFERENCE, canvas, png)).doubleValue())
                .as(id)
                .isLessThan(0.5));
  }

  @Test
  void theButtonsAndThenTheArrowKeysPressThePanelsKeysInOrder() {
    List<Key> pressed = PanelRoutesTest.keysOf(site.online("front", Site.SMALL));
    logIn();
    browser.find("[data-key=down]").click();
    press(Keys.ENTER, Keys.UP, Keys.LEFT, Keys.RIGHT, Keys.ESCAPE);
    browser.find("textarea").sendKeys(Keys.UP);
    browser.button(".keys", "Enter").click();
    eventually(
        () -> assertThat(pressed).hasToString("[down, enter, up, left, right, back, enter]"));
  }

  @Test
  void anAlarmIsAcknowledgedAndItsHistoryAndTheSourcesShow() {
    site.online("front", Site.SMALL);
    site.sources.add(PanelRoutesTest.PLC);
    logIn();
    awaitText("#sources", "illegal \"data\" address");
    assertThat(browser.find("#alarms").isDisplayed()).isFalse();
    site.alarms = new OneAlarm("<b>WATER</b>");
    awaitText("#alarms ul", "<b>WATER</b>");
    assertThat(browser.driver.getTitle()).contains("1 to acknowledge");
    eventually(() -> browser.find("#alarms button:enabled").click());
    awaitText("#alarms ul", "Active, acknowledged");
    browser.find("#alarms summary").click();
    awaitText("#alarms tbody", "acknowledged http 127.0.0.1");

    site.configuredAlarms = 1;
    site.alarms = null;
    awaitText("#alarms .pill", "states unknown");
  }

  @Test
  void markupStaysText() {
    String markup = "<img src=x onerror=alert(1)>";
    Display wide = site.online("wide", Site.WIDE);
    var unused = site.board.put(wide, markup, "http", Content.text(markup), true);
    logIn();
    site.display("typo", "module = " + markup, "transport = pcf8574");
    awaitText("[data-id=wide] .screens", markup);
    awaitText("[data-id=typo] .reasons", markup);
    assertThat(browser.findAll("main img")).isEmpty();

    browser.find("[data-id=wide] .screens button").click();
    eventually(() -> assertThat(wide.screens()).isEmpty());
  }

  @Test
  void itReconnectsAndCatchesUpUntilTheTokenChanges() {
    Display gone = site.online("gone", Site.SMALL);
    logIn();
    site.stop();
    awaitText("#link", "Reconnecting");

    site.remove(gone);
    var unused = site.online("new", Site.SMALL).open("main").show(Content.text("missed"));
    site.restart(Site.TOKEN, Limits.USUAL);
    awaitSpoken("missed");
    assertThat(browser.findAll(".card h2")).map(WebElement::getText).containsExactly("new");

    site.restart("another-token", Limits.USUAL);
    awaitText("#refusal", "did not accept");
    assertThat(browser.findAll(".card")).isEmpty();
  }
}
