package lcdgate.gateway.internal;

import java.io.IOException;
import java.io.InputStream;
import java.lang.System.Logger.Level;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/**
 * The PIDs that the installed bundles declare in their metatype files. Unlike services, those can
 * be read before the bundles start. The Metatype service would load an XML parser for the same.
 */
final class InstalledPids {
  private static final Pattern DESIGNATE = Pattern.compile("Designate\\s[^>]*>");
  private static final Pattern FACTORY_PID = Pattern.compile("\\bfactoryPid=\"([^\"]+)\"");
  private static final Pattern PID = Pattern.compile("\\bpid=\"([^\"]+)\"");

  private InstalledPids() {}

  /** Each PID, and whether it is that of a factory. */
  static Map<String, Boolean> of(BundleContext context) {
    Map<String, Boolean> pids =
        new TreeMap<>(Map.of(FileName.DISPLAY, true, FileName.MODULE, true));
    for (Bundle bundle : context.getBundles()) {
      try {
        Enumeration<String> paths = bundle.getEntryPaths("OSGI-INF/metatype");
        for (String path :
            paths == null ? Collections.<String>emptyList() : Collections.list(paths)) {
          read(bundle.getEntry(path), pids);
        }
      } catch (IOException | IllegalStateException uninstalledMeanwhile) {
        System.getLogger("lcdgate.gateway").log(Level.DEBUG, "no metatype", uninstalledMeanwhile);
      }
    }
    return pids;
  }

  private static void read(URL file, Map<String, Boolean> pids) throws IOException {
    try (InputStream in = file.openStream()) {
      Matcher designate = DESIGNATE.matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8));
      while (designate.find()) {
        Matcher factory = FACTORY_PID.matcher(designate.group());
        Matcher single = PID.matcher(designate.group());
        if (factory.find()) {
          pids.put(factory.group(1), true);
        } else if (single.find()) {
          pids.put(single.group(1), false);
        }
      }
    }
  }
}
