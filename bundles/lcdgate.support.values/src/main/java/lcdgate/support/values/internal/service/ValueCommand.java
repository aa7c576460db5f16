package lcdgate.support.values.internal.service;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import lcdgate.api.Subscription;
import lcdgate.api.config.Settings;
import lcdgate.api.source.host.SourceHealth;
import lcdgate.support.values.Field;
import lcdgate.support.values.FieldParser;
import lcdgate.support.values.Query;
import lcdgate.support.values.internal.engine.FieldEngine;
import org.apache.felix.service.command.Descriptor;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** {@code lcd:value}. */
@Component(
    service = ValueCommand.class,
    property = {"osgi.command.scope=lcd", "osgi.command.function=value"})
public final class ValueCommand {
  /** A value is given up after three seconds, so only a stalled engine takes this long. */
  private static final int PATIENCE_SECONDS = 15;

  private final FieldEngine engine;
  private final List<SourceHealth> health;

  @Activate
  public ValueCommand(
      @Reference EngineComponent component,
      @Reference(policyOption = ReferencePolicyOption.GREEDY) List<SourceHealth> health) {
    this(component.engine(), health);
  }

  ValueCommand(FieldEngine engine, List<SourceHealth> health) {
    this.engine = engine;
    this.health = health;
  }

  @Descriptor("lcd:value FIELD: what a field gives now and its age, or why it is missing")
  public String value(String... words) throws InterruptedException {
    if (words.length != 1) {
      throw new IllegalArgumentException(
          "usage: lcd:value FIELD, in quotes, as in '{cpu|decimals=1}'");
    }
    String text = words[0].strip();
    Field field =
        FieldParser.of(Settings.of(Map.of())).field(text.contains("{") ? text : "{" + text + "}");
    // With no value.NAME keys, there is no arithmetic.
    Query query = (Query) field.origin();
    BlockingQueue<List<String>> answers = new ArrayBlockingQueue<>(1);
    List<String> lines = new ArrayList<>();
    Subscription watch =
        engine.watch(List.of(field), unused -> describe(field, query).ifPresent(answers::offer));
    try (watch) {
      lines.addAll(
          Optional.ofNullable(answers.poll(PATIENCE_SECONDS, TimeUnit.SECONDS))
              .orElseThrow(() -> new IllegalStateException("the values are not being updated")));
      health.stream()
          .map(SourceHealth::report)
          .filter(report -> serves(report, query))
          .forEach(report -> lines.add(describe(report)));
    }
    // A terminal would obey control codes in a value.
    return lines.stream().map(l -> l.replaceAll("\\p{Cc}", "?")).collect(Collectors.joining("\n"));
  }

  private Optional<List<String>> describe(Field field, Query query) {
    Optional<String> unfit =
        field
            .unmetNeed(engine)
            .map(
                need ->
                    "missing: '"
                        + query.text(engine, field.maxAge()).orElse("")
                        + "' is not "
                        + need);
    return unfit
        .or(() -> engine.explain(query, field.maxAge()))
        .map(note -> List.of(field.value(engine).map(Field.Value::text).orElse("--"), note));
  }

  private static boolean serves(SourceHealth.Report report, Query query) {
    String device = query.argument().split("/", 2)[0].strip();
    return report.source().equals(query.prefix())
        && (report.name().isEmpty() || report.name().equalsIgnoreCase(device));
  }

  private static String describe(SourceHealth.Report report) {
    StringBuilder line = new StringBuilder((report.source() + " " + report.name()).strip());
    line.append(report.up() ? ": up" : ": down");
    new TreeMap<>(report.counters()).forEach((name, n) -> line.append(", " + name + " " + n));
    report.lastError().ifPresent(error -> line.append("; last error: ").append(error));
    return line.toString();
  }
}
