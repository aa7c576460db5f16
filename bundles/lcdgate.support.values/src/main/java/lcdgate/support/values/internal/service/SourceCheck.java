package lcdgate.support.values.internal.service;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lcdgate.api.config.Names;
import lcdgate.api.config.Settings;
import lcdgate.api.source.ValueSource;
import lcdgate.support.values.FieldCheck;
import lcdgate.support.values.FieldParser;
import lcdgate.support.values.Query;
import lcdgate.support.values.internal.engine.SourceHints;
import lcdgate.support.values.internal.engine.SourceRequest;
import lcdgate.support.values.internal.source.BuiltIns;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Has each field's argument checked by its source. Reads no value. */
@Component
public final class SourceCheck implements FieldCheck {
  private final ServicesByPrefix<ValueSource> sources;

  @Activate
  public SourceCheck(BundleContext context) {
    sources = new ServicesByPrefix<>(context, LazySource::new);
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addSource(ServiceReference<ValueSource> source) {
    sources.add(source);
  }

  void removeSource(ServiceReference<ValueSource> source) {
    sources.remove(source);
  }

  @Deactivate
  void stop() {
    sources.release();
  }

  @Override
  public void check(FieldParser parser, Settings settings) {
    check(parser, settings, sources.best());
  }

  /** A source that is not here may come with a bundle, so only a likely slip is a problem. */
  public static void check(
      FieldParser parser, Settings settings, Map<String, ValueSource> offered) {
    List<String> known = new ArrayList<>(BuiltIns.PREFIXES);
    known.addAll(List.of("mqtt", "icon", "gap"));
    known.addAll(offered.keySet());
    for (Query query : parser.fields().stream().flatMap(f -> f.origin().queries()).toList()) {
      String prefix = query.prefix();
      ValueSource source = offered.get(prefix);
      if (BuiltIns.PREFIXES.contains(prefix)) {
        continue;
      }
      if (source != null) {
        try {
          source.check(SourceRequest.of(query, true).argument());
        } catch (IllegalArgumentException e) {
          settings.problem(query.toString(), String.valueOf(e.getMessage()));
        }
      } else if (prefix.equals("value") && !parser.valueNames().isEmpty()) {
        settings.problem(
            query.toString(), Names.unknown("value", query.argument(), parser.valueNames()));
      } else if (!known.contains(prefix) && Names.nearest(prefix, known).isPresent()) {
        settings.problem(query.toString(), Names.unknown("source", prefix, known));
      } else {
        settings.warning(query.toString(), SourceHints.noSource(query, known));
      }
    }
  }
}
