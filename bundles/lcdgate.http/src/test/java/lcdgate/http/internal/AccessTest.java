package lcdgate.http.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lcdgate.api.Display;
import lcdgate.http.internal.Site.Answer;
import lcdgate.http.internal.routes.Routes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AccessTest {
  private static final String NOTE = "/api/displays/front/screens/note";
  private static final byte[] NONE = new byte[0];

  @RegisterExtension final Site site = new Site();

  @Test
  void onlyTheWholeTokenInItsHeaderAdmits() {
    Display front = site.online("front", Site.SMALL);
    String token = Site.TOKEN;
    for (String wrong :
        List.of("", "Bearer", token, "Basic " + token, "Bearer " + token + "x", "Bearer correct")) {
      String query = "?token=" + token + "&access_token=" + token;
      Answer answer = site.send("PUT", NOTE + query, "x".getBytes(UTF_8), "Authorization", wrong);
      assertThat(answer.status()).as(wrong).isEqualTo(401);
      assertThat(answer.header("WWW-Authenticate")).startsWith("Bearer");
      assertThat(answer.text()).doesNotContain(token);
    }
    assertThat(front.screens()).isEmpty();
    assertThat(site.send("PUT", NOTE, NONE, "Authorization", "bearer  " + token).status())
        .isEqualTo(200);
  }

  @Test
  void aStrangerCannotTellWhichDisplaysExist() {
    site.online("front", Site.SMALL);
    assertThat(site.send("GET", "/api/displays/front", NONE).text())
        .isEqualTo(site.send("GET", "/api/displays/other", NONE).text());
  }

  @Test
  void noOtherOriginIsAllowedAndThePolicyIsStrict() {
    for (String method : List.of("GET", "OPTIONS")) {
      for (String path : List.of("/", "/health", "/api/displays", "/nowhere")) {
        Answer answer = site.send(method, path, NONE, "Origin", "https://other.example");
        assertThat(answer.response().headers().map().keySet())
            .noneMatch(name -> name.regionMatches(true, 0, "Access-Control", 0, 14));
        assertThat(answer.header("Content-Security-Policy"))
            .contains("default-src 'none'", "frame-ancestors 'none'")
            .doesNotContain("unsafe", "*");
        assertThat(answer.header("X-Content-Type-Options")).isEqualTo("nosniff");
      }
    }
  }

  @Test
  void onlyThePagesOwnFilesAreServed() {
    Routes.ASSETS.forEach(file -> assertThat(site.get("/page/" + file).status()).isEqualTo(200));
    for (String path :
        List.of("/page/../openapi.json", "/page/..%2fToken.class", "/page/", "/META-INF/x")) {
      assertThat(site.get(path).status()).as(path).isEqualTo(404);
    }
  }

  @Test
  void aWrongMethodIsToldTheRightOnes() {
    Answer answer = site.call("POST", NOTE);
    assertThat(answer.status()).isEqualTo(405);
    assertThat(answer.header("Allow")).isEqualTo("PUT, DELETE");
  }
}
