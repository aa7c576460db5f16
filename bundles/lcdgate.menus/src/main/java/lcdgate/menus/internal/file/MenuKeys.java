package lcdgate.menus.internal.file;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.AttributeType;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The keys of a menu, and their defaults. Those of the first item stand for all items. */
@ObjectClassDefinition(
    name = "lcdgate menu",
    description = "Values to look at and to change with a display's keys")
public @interface MenuKeys {
  @AttributeDefinition(description = "The id of the display, or several with commas")
  String display();

  @AttributeDefinition(description = "The menu's heading", required = false)
  String title();

  @AttributeDefinition(description = "It closes after this time without a key", required = false)
  String timeout() default "1m";

  @AttributeDefinition(description = "The age of each field that states none", required = false)
  String age() default "off";

  @AttributeDefinition(
      description = "Whether it ends with the items for the display and the alarm history",
      required = false)
  String builtins() default "on";

  @AttributeDefinition(description = "The label of the first item. item.1.1 is an item within it.")
  String item_1();

  @AttributeDefinition(description = "The field that is shown beside it", required = false)
  String item_1_value();

  @AttributeDefinition(description = "What it may be set to, such as 5..30", required = false)
  String item_1_range();

  @AttributeDefinition(description = "What one key adds or takes away", required = false)
  String item_1_step();

  @AttributeDefinition(
      description = "The field that is written, if not its value",
      required = false)
  String item_1_to();

  @AttributeDefinition(description = "What it writes, after asking", required = false)
  String item_1_send();

  @AttributeDefinition(
      description = "The digits that open it",
      type = AttributeType.PASSWORD,
      required = false)
  String item_1_pin();

  @AttributeDefinition(
      description = "Makes it a built-in item: display or alarms",
      required = false)
  String item_1_builtin();
}
