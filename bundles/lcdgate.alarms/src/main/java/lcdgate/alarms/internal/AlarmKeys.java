package lcdgate.alarms.internal;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;

/** The keys of an alarm and their defaults. */
@ObjectClassDefinition(name = "lcdgate alarm", description = "Stays until it is acknowledged")
@interface AlarmKeys {
  @AttributeDefinition(description = "Raises the alarm, as in {cpu} > 90")
  String when();

  @AttributeDefinition(
      description = "The cause counts as gone only once this holds, as in {cpu} < 70",
      required = false)
  String until();

  @AttributeDefinition(description = "How long 'when' must hold first", required = false)
  String delay() default "off";

  @AttributeDefinition(
      description = "Of several alarms, the most severe shows first",
      required = false,
      options = {
        @Option(value = "low"),
        @Option(value = "medium"),
        @Option(value = "high"),
        @Option(value = "critical")
      })
  String severity() default "medium";

  @AttributeDefinition(
      description = "Ids of displays, between commas; all if empty",
      required = false)
  String display();

  @AttributeDefinition(
      description = "The top row, as on a page; the alarm's name if no row is given",
      required = false)
  String row_1();

  @AttributeDefinition(description = "The second row; up to row.8 may follow", required = false)
  String row_2();

  @AttributeDefinition(
      description = "A value older than this is missing, unless its field states another age",
      required = false)
  String age() default "off";
}
