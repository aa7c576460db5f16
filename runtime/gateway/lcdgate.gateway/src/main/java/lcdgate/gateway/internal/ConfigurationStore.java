package lcdgate.gateway.internal;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Dictionary;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.Map;
import java.util.UUID;
import lcdgate.api.config.Settings;
import lcdgate.support.store.DurableFiles;
import org.apache.felix.cm.PersistenceManager;
import org.apache.felix.cm.file.ConfigurationHandler;
import org.osgi.framework.Constants;

/**
 * Keeps configurations across restarts, one file each in Felix's {@code .config} format, replaced
 * atomically. Those that came from {@code etc/} stay in memory: they may hold secrets, and must not
 * outlive their file.
 */
@SuppressWarnings("JdkObsolete") // OSGi takes Dictionaries
final class ConfigurationStore implements PersistenceManager {
  private static final Logger LOG = System.getLogger("lcdgate.gateway");
  private static final String SUFFIX = ".config";
  private static final String WITHOUT_PROPERTIES = "_felix_.cm.newConfiguration";
  private static final int LONGEST_NAME = 200;

  private final Path folder;
  private final Map<String, Dictionary<String, Object>> configurations = new HashMap<>();

  ConfigurationStore(Path folder) throws IOException {
    this.folder = folder;
    if (!Files.isDirectory(folder)) {
      return;
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        if (file.toString().endsWith(SUFFIX)) {
          recall(file);
        }
      }
    }
  }

  private void recall(Path file) {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      Dictionary<String, Object> properties = copy(ConfigurationHandler.read(in));
      if (!(properties.get(Constants.SERVICE_PID) instanceof String pid)
          || !file.equals(file(pid))) {
        throw new IOException("it does not hold the configuration that it is named after");
      }
      configurations.put(pid, properties);
    } catch (IOException | RuntimeException e) {
      LOG.log(Level.ERROR, file + " is damaged and is left out: " + e.getMessage());
    }
  }

  @Override
  public synchronized boolean exists(String pid) {
    return configurations.containsKey(pid);
  }

  @Override
  public synchronized Dictionary<String, Object> load(String pid) throws IOException {
    Dictionary<String, Object> properties = configurations.get(pid);
    if (properties == null) {
      throw new IOException("no configuration " + pid);
    }
    return copy(properties);
  }

  @Override
  public synchronized Enumeration<Dictionary<String, Object>> getDictionaries() {
    return Collections.enumeration(
        configurations.values().stream().map(ConfigurationStore::copy).toList());
  }

  @Override
  @SuppressWarnings("rawtypes") // Felix's own signature
  public synchronized void store(String pid, Dictionary properties) throws IOException {
    if (properties.get(Settings.FILE) == null && properties.get(WITHOUT_PROPERTIES) == null) {
      write(file(pid), properties);
    } else if (DurableFiles.delete(file(pid))) {
      LOG.log(
          Level.WARNING,
          properties.get(Settings.FILE) + " replaces the stored configuration " + pid);
    }
    configurations.put(pid, copy(properties));
  }

  @Override
  public synchronized void delete(String pid) throws IOException {
    DurableFiles.delete(file(pid));
    configurations.remove(pid);
  }

  private void write(Path file, Dictionary<?, ?> properties) throws IOException {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    ConfigurationHandler.write(content, properties);
    DurableFiles.replace(file, content.toByteArray());
  }

  private Path file(String pid) {
    String name = URLEncoder.encode(pid, StandardCharsets.UTF_8).replace("%7E", "~");
    if (name.length() > LONGEST_NAME) {
      name = UUID.nameUUIDFromBytes(pid.getBytes(StandardCharsets.UTF_8)).toString();
    }
    return folder.resolve(name + SUFFIX);
  }

  private static Dictionary<String, Object> copy(Dictionary<?, ?> properties) {
    Map<String, Object> copy = new HashMap<>();
    for (Object key : Collections.list(properties.keys())) {
      copy.put(key.toString(), properties.get(key));
    }
    return new Hashtable<>(copy);
  }
}
