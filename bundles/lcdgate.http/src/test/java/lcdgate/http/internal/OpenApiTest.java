package lcdgate.http.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import lcdgate.http.internal.Site.Answer;
import lcdgate.http.internal.routes.Routes;
import lcdgate.http.internal.server.Limits;
import lcdgate.http.internal.server.Route;
import lcdgate.http.internal.server.Token;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Holds the OpenAPI file to the routes, and to what they really answer. */
class OpenApiTest {
  @RegisterExtension final Site site = new Site();

  private final JsonObject api = site.get("/api/openapi.json").object();
  private final JsonObject paths = api.getAsJsonObject("paths");
  private final Set<String> succeeded = new TreeSet<>();

  private List<String> operations() {
    List<String> operations = new ArrayList<>();
    for (String path : paths.keySet()) {
      for (String method : paths.getAsJsonObject(path).keySet()) {
        operations.add(method.toUpperCase(Locale.ROOT) + " " + path);
      }
    }
    return operations;
  }

  private JsonObject operation(String method, String path) {
    return paths.getAsJsonObject(path).getAsJsonObject(method.toLowerCase(Locale.ROOT));
  }

  @Test
  void itListsExactlyTheRoutes() {
    List<Route> routes = Routes.handler(site, new Token("x"), Limits.USUAL).routes();
    assertThat(operations())
        .containsExactlyInAnyOrderElementsOf(
            routes.stream()
                .map(it -> it.method() + " " + String.join("/", it.segments()))
                .toList());
  }

  @Test
  void onlyThePageAndHealthAreOpenAndItSaysSo() {
    List<String> open = new ArrayList<>();
    for (String operation : operations()) {
      String[] parts = operation.split(" ", 2);
      Answer answer = site.send(parts[0], parts[1].replaceAll("[{}]", ""), new byte[0]);
      check(parts[0], parts[1], answer);
      assertThat(answer.status() != 401).isEqualTo(operation(parts[0], parts[1]).has("security"));
      if (answer.status() != 401) {
        open.add(parts[1]);
      }
    }
    assertThat(open).containsExactlyInAnyOrder("/", "/page/{file}", "/health");
  }

  @Test
  void everyReferenceLeadsSomewhere() {
    assertThat(Pattern.compile("\\{\"\\$ref\":\"([^\"]+)").matcher(api.toString()).results())
        .isNotEmpty()
        .allSatisfy(found -> assertThat(follow(found.group(1))).isNotNull());
  }

  @Test
  void everyOperationAnswersAsDescribed() {
    site.online("cog", Site.COG);
    site.online("segment", Site.SEGMENT);
    String screen = "/api/displays/{id}/screens/{name}";
    String blinking = "{\"rows\": [], \"cursor\": {\"style\": \"block\"}}";
    call(
        "PUT",
        screen,
        "cog note?wait&raise&priority=alert&ttl=1h&duration=1s&backlight=on",
        blinking);
    call("PUT", screen, "cog note", "{");
    call("PUT", screen, "cog note", "x".repeat(70_000));
    call("PUT", "/api/displays/{id}/settings/{name}", "cog contrast", "60");
    call("PUT", "/api/displays/{id}/settings/{name}", "cog contrast", "600");
    for (String id : List.of("cog", "segment", "none")) {
      call("GET", "/api/displays/{id}", id, "");
      call("GET", "/api/displays/{id}/glass.png", id, "");
      call("DELETE", screen, id + " note", "");
    }
    call("POST", "/api/displays/{id}/keys/{key}", "cog enter?wait", "");
    call("POST", "/api/displays/{id}/keys/{key}", "cog any", "");
    site.alarms = new OneAlarm("WATER");
    site.sources.add(PanelRoutesTest.PLC);
    for (String path : List.of("/api/alarms", "/api/alarms/history", "/api/sources")) {
      call("GET", path, "", "");
    }
    call("POST", "/api/alarms/{name}/ack", "leak", "");
    call("POST", "/api/alarms/{name}/ack", "none", "");
    call("GET", "/page/{file}", "main.js", "");
    for (String path : List.of("/", "/health", "/metrics", "/api/displays", "/api/openapi.json")) {
      call("GET", path, "", "");
    }
    call("POST", "/api/displays/{id}/save", "cog", "");
    call("POST", "/api/displays/{id}/faults/{name}", "cog brown-out", "");
    check("GET", "/api/events", site.call("HEAD", "/api/events"));
    assertThat(succeeded).containsExactlyInAnyOrderElementsOf(operations());
  }

  private void call(String method, String path, String parameters, String body) {
    String filled = path;
    for (String parameter : parameters.split(" ", -1)) {
      filled = filled.replaceFirst("\\{\\w+}", parameter);
    }
    String token = "Bearer " + Site.TOKEN;
    check(method, path, site.send(method, filled, body.getBytes(UTF_8), "Authorization", token));
  }

  private void check(String method, String path, Answer answer) {
    JsonObject responses = operation(method, path).getAsJsonObject("responses");
    assertThat(responses.keySet()).as(method + " " + path).contains("" + answer.status());
    JsonObject content = resolve(responses.get("" + answer.status())).getAsJsonObject("content");
    String type = answer.header("Content-Type").split(";", 2)[0];
    if (content == null) {
      assertThat(answer.text()).isEmpty();
    } else if (!content.has("*/*")) {
      assertThat(content.keySet()).containsExactly(type);
      if (type.endsWith("json")) {
        conforms(answer.json(), content.getAsJsonObject(type).get("schema"));
      }
    }
    if (answer.status() < 300) {
      succeeded.add(method + " " + path);
    }
  }

  /** Stricter than JSON Schema: a field that the file does not describe is a failure. */
  private void conforms(JsonElement value, JsonElement described) {
    JsonObject schema = resolve(described);
    if (schema.has("enum")) {
      assertThat(schema.getAsJsonArray("enum")).contains(value);
    }
    switch (schema.get("type").getAsString()) {
      case "array" -> value.getAsJsonArray().forEach(item -> conforms(item, schema.get("items")));
      case "object" -> {
        if (schema.has("properties")) {
          JsonObject fields = value.getAsJsonObject();
          JsonObject known = schema.getAsJsonObject("properties");
          assertThat(fields.keySet()).isSubsetOf(known.keySet());
          assertThat(schema.getAsJsonArray("required"))
              .allMatch(it -> fields.has(it.getAsString()));
          fields.asMap().forEach((name, field) -> conforms(field, known.get(name)));
        }
      }
      case "string" -> assertThat(value.getAsJsonPrimitive()).matches(JsonPrimitive::isString);
      case "boolean" -> assertThat(value.getAsJsonPrimitive()).matches(JsonPrimitive::isBoolean);
      default -> assertThat(value.getAsJsonPrimitive()).matches(JsonPrimitive::isNumber);
    }
  }

  /** Follows a reference, or merges the objects of an allOf. */
  private JsonObject resolve(JsonElement described) {
    JsonObject schema = described.getAsJsonObject();
    if (schema.has("$ref")) {
      return follow(schema.get("$ref").getAsString());
    } else if (!schema.has("allOf")) {
      return schema;
    }
    JsonArray parts = schema.getAsJsonArray("allOf");
    JsonObject merged = resolve(parts.get(0)).deepCopy();
    for (JsonElement part : parts) {
      merged
          .getAsJsonObject("properties")
          .asMap()
          .putAll(resolve(part).getAsJsonObject("properties").asMap());
    }
    return merged;
  }

  private JsonObject follow(String reference) {
    JsonObject found = api;
    for (String step : reference.substring(2).split("/", -1)) {
      found = found.getAsJsonObject(step);
    }
    return found;
  }
}
