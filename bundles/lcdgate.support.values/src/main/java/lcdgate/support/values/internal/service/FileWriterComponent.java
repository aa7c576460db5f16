package lcdgate.support.values.internal.service;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.util.Map;
import lcdgate.api.config.Settings;
import lcdgate.api.source.ValueSource;
import lcdgate.api.source.ValueWriter;
import lcdgate.support.values.internal.engine.SourceHints;
import lcdgate.support.values.internal.source.FileWrites;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Writes {@code {file:PATH}} fields. Unless its configuration is valid and says so, it refuses. */
@Component(
    configurationPid = FileWriterComponent.PID,
    configurationPolicy = ConfigurationPolicy.REQUIRE,
    immediate = true,
    property = ValueSource.PREFIX + "=file")
@Designate(ocd = FileWriterComponent.Metatype.class)
public final class FileWriterComponent implements ValueWriter {
  static final String PID = "lcdgate.files";

  private final boolean writable;

  @ObjectClassDefinition(name = "lcdgate files", description = "Files as values")
  @interface Metatype {
    @AttributeDefinition(
        description = "Lets menus write the files that they name",
        required = false)
    boolean writable() default false;
  }

  @Activate
  public FileWriterComponent(Map<String, Object> properties) {
    Settings settings = Settings.of(properties);
    // The component's own property is among those of its configuration.
    var unused = settings.has(ValueSource.PREFIX);
    writable = isWritable(settings) && settings.problems().isEmpty();
    for (String problem : settings.problems()) {
      System.getLogger("lcdgate.values").log(Level.ERROR, "files: writing is off: " + problem);
    }
  }

  static boolean isWritable(Settings settings) {
    boolean writable = settings.flag("writable", false);
    settings.rejectUnknownKeys();
    return writable;
  }

  @Override
  public void write(String argument, String value) throws IOException {
    if (!writable) {
      throw new IOException(SourceHints.noWriter("file"));
    }
    FileWrites.write(argument, value);
  }
}
