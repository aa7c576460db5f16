package lcdgate.pages.internal;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.Map;
import lcdgate.api.Display;
import lcdgate.api.config.Settings;
import lcdgate.support.values.FieldValues;
import org.osgi.framework.Constants;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;

/** Keeps a page for one configuration. */
@Component(configurationPid = PageSettings.PID, configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = PageComponent.Metatype.class, factory = true)
public final class PageComponent {
  private static final Logger LOG = System.getLogger(PageComponent.class.getName());

  private final Page page;
  private final String name;
  private boolean shown;

  @ObjectClassDefinition(name = "lcdgate page", description = "A screen from a template")
  @interface Metatype {
    @AttributeDefinition(description = "The id of the display that shows the page")
    String display();

    @AttributeDefinition(
        description = "The top row: text with fields such as {hostname} or {cpu|bar}",
        required = false)
    String row_1();

    @AttributeDefinition(description = "The second row", required = false)
    String row_2();

    @AttributeDefinition(description = "The third row", required = false)
    String row_3();

    @AttributeDefinition(description = "The fourth row; up to row.8 may follow", required = false)
    String row_4();

    @AttributeDefinition(
        description = "The highest priority on a display shows",
        required = false,
        options = {
          @Option(value = "hidden"),
          @Option(value = "background"),
          @Option(value = "info"),
          @Option(value = "foreground"),
          @Option(value = "alert"),
          @Option(value = "input")
        })
    String priority() default "info";

    @AttributeDefinition(description = "Its turn among screens of equal priority", required = false)
    String duration() default "4s";

    @AttributeDefinition(
        description = "A value older than this shows as --, unless its field states another age",
        required = false)
    String age() default "off";

    @AttributeDefinition(
        description = "Shows the page only while this holds, as in {cpu} > 90",
        required = false)
    String when();

    @AttributeDefinition(
        description = "Keeps a page that has been raised until this holds, as in {cpu} < 70",
        required = false)
    String until();

    @AttributeDefinition(
        description = "What the page asks of the backlight while it is on top",
        required = false,
        options = {
          @Option(value = "auto"),
          @Option(value = "on"),
          @Option(value = "off"),
          @Option(value = "blink")
        })
    String backlight() default "auto";
  }

  @Activate
  public PageComponent(@Reference FieldValues values, Map<String, Object> properties) {
    // A named factory configuration has a ~ after the factory's PID, and any other a dot.
    String pid = String.valueOf(properties.get(Constants.SERVICE_PID));
    int start = PageSettings.PID.length() + 1;
    name = pid.length() > start ? "page-" + pid.substring(start) : "page";
    page = new Page(name, values);
    configure(properties);
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addDisplay(Display display) {
    page.addDisplay(display);
  }

  void removeDisplay(Display display) {
    page.removeDisplay(display);
  }

  @Modified
  void configure(Map<String, Object> properties) {
    Settings settings = Settings.of(properties);
    PageSettings read = PageSettings.read(settings);
    if (settings.problems().isEmpty()) {
      page.configure(read);
      shown = true;
    } else {
      String outcome = shown ? "keeping the last good configuration" : "not shown";
      LOG.log(
          Level.ERROR, () -> name + ": " + outcome + ": " + String.join("; ", settings.problems()));
    }
  }

  @Deactivate
  void stop() {
    page.close();
  }
}
