package lcdgate.pages.internal;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;

/** The keys of a page and their defaults. */
@ObjectClassDefinition(name = "lcdgate page", description = "A screen from a template")
@interface PageKeys {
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
