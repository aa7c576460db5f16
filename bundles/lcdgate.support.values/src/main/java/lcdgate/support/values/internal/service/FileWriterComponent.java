package lcdgate.support.values.internal.service;

import java.io.IOException;
import java.util.Map;
import lcdgate.api.config.Settings;
import lcdgate.api.source.ValueSource;
import lcdgate.api.source.ValueWriter;
import lcdgate.support.config.DeclaredKeys;
import lcdgate.support.config.LastGood;
import lcdgate.support.values.internal.engine.SourceHints;
import lcdgate.support.values.internal.source.FileWrites;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Writes {@code {file:PATH}} fields. It refuses unless its configuration allows that. */
@Component(
    configurationPid = FileWriterComponent.PID,
    configurationPolicy = ConfigurationPolicy.REQUIRE,
    immediate = true,
    property = ValueSource.PREFIX + "=file")
@Designate(ocd = FileWriterComponent.Metatype.class)
public final class FileWriterComponent implements ValueWriter {
  static final String PID = "lcdgate.files";

  private final LastGood<Boolean> writable = new LastGood<>(PID, FileWriterComponent::isWritable);

  @ObjectClassDefinition(name = "lcdgate files", description = "Files as values")
  @interface Metatype {
    @AttributeDefinition(
        description = "Lets menus write the files that they name",
        required = false)
    boolean writable() default false;
  }

  @Activate
  public FileWriterComponent(Map<String, Object> properties) {
    configure(properties);
  }

  @Modified
  void configure(Map<String, Object> properties) {
    writable.offer(properties, unused -> {});
  }

  static boolean isWritable(Settings settings) {
    // The component's own property comes with those of its configuration.
    var unused = settings.has(ValueSource.PREFIX);
    boolean writable = new DeclaredKeys(Metatype.class, settings).flag("writable");
    settings.rejectUnknownKeys();
    return writable;
  }

  @Override
  public void write(String argument, String value) throws IOException {
    if (!writable.inForce().orElse(false)) {
      throw new IOException(SourceHints.noWriter("file"));
    }
    FileWrites.write(argument, value);
  }
}
