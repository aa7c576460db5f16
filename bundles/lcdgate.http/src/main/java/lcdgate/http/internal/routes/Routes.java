package lcdgate.http.internal.routes;

import static lcdgate.http.internal.server.Route.guarded;
import static lcdgate.http.internal.server.Route.open;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import lcdgate.http.internal.server.Limits;
import lcdgate.http.internal.server.Problem;
import lcdgate.http.internal.server.Reply;
import lcdgate.http.internal.server.Route;
import lcdgate.http.internal.server.Router;
import lcdgate.http.internal.server.Token;
import lcdgate.support.frontend.Noticeboard;

/** Every route. {@code openapi.json} describes the same ones, and a test holds it to that. */
public final class Routes {
  private static final String FOLDER = "/lcdgate/http/internal/";
  private static final String DISPLAY = "/api/displays/{id}";

  /** The files of the page. No other name reaches the class loader. */
  public static final List<String> ASSETS =
      List.of(
          "page.css",
          "icon.svg",
          "main.js",
          "api.js",
          "card.js",
          "glass.js",
          "details.js",
          "controls.js",
          "picture.js",
          "view.js",
          "keys.js",
          "alarms.js",
          "sources.js",
          "dom.js");

  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html; charset=utf-8",
          "css", "text/css; charset=utf-8",
          "js", "text/javascript; charset=utf-8",
          "svg", "image/svg+xml",
          "json", "application/json");

  private Routes() {}

  public static Router handler(Services services, Token token, Limits limits) {
    Noticeboard board = services.board();
    DisplayRoutes displays = new DisplayRoutes(board, () -> services.configured("lcdgate.display"));
    ScreenRoutes screens = new ScreenRoutes(board, new ScreenReader(limits));
    AlarmRoutes alarms = new AlarmRoutes(services);
    SourceRoutes sources = new SourceRoutes(services);
    EventFeed feed =
        new EventFeed(
            board,
            () -> GatewayEvents.of(alarms.list(), alarms.history(), sources.list()),
            limits.eventStreams());
    Consumer<Exposition> alarmFigures = alarms::measure;
    Metrics metrics = new Metrics(board, feed::readers, alarmFigures.andThen(sources::measure));
    List<Route> routes =
        List.of(
            guarded("PUT", DISPLAY + "/screens/{name}", screens::put),
            guarded("DELETE", DISPLAY + "/screens/{name}", screens::delete),
            guarded("PUT", DISPLAY + "/settings/{name}", screens::set),
            guarded("POST", DISPLAY + "/keys/{key}", screens::press),
            guarded("POST", DISPLAY + "/save", screens::save),
            guarded("POST", DISPLAY + "/faults/{name}", displays::inject),
            guarded("GET", DISPLAY + "/glass.png", displays::picture),
            guarded("GET", DISPLAY, displays::one),
            guarded("GET", "/api/displays", request -> displays.all()),
            guarded("GET", "/api/alarms", request -> AlarmRoutes.reply(alarms.list())),
            guarded("GET", "/api/alarms/history", request -> AlarmRoutes.reply(alarms.history())),
            guarded("POST", "/api/alarms/{name}/ack", alarms::acknowledge),
            guarded("GET", "/api/sources", request -> Reply.json(sources.list())),
            guarded("GET", "/api/events", request -> EventStream.open(feed, limits)),
            guarded("GET", "/api/openapi.json", request -> resource("openapi.json")),
            guarded("GET", "/metrics", request -> metrics.reply()),
            open("/health", request -> displays.health()),
            open("/", request -> resource("page/index.html")),
            open("/page/{file}", request -> asset(request.parameter("file"))));
    return new Router(routes, token, metrics::count);
  }

  private static Reply asset(String file) throws IOException {
    if (!ASSETS.contains(file)) {
      throw new Problem(Problem.Kind.NOT_FOUND, "file", "the page has no such part");
    }
    return resource("page/" + file);
  }

  private static Reply resource(String name) throws IOException {
    try (InputStream in =
        Objects.requireNonNull(Routes.class.getResourceAsStream(FOLDER + name), name)) {
      String ending = name.substring(name.lastIndexOf('.') + 1);
      return Reply.bytes(200, Objects.requireNonNull(TYPES.get(ending)), in.readAllBytes());
    }
  }
}
