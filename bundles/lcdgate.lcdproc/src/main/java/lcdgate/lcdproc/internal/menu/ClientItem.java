package lcdgate.lcdproc.internal.menu;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lcdgate.api.Key;
import lcdgate.support.menu.Dialog;
import lcdgate.support.menu.ItemList;
import lcdgate.support.menu.MenuItem;
import lcdgate.support.menu.Step;
import org.jspecify.annotations.Nullable;

/** An item of a client's menu. It keeps its options as the client spelt them. */
public final class ClientItem implements MenuItem {
  private static final List<String> BOX_STATES = List.of("off", "on", "gray");
  private static final List<String> BOXES = List.of("[ ]", "[x]", "[-]");

  /** No glass needs more, and a screen takes only so much text. */
  private static final int LONGEST_TEXT = 128;

  private final Owner owner;
  private final String id;
  private final ItemType type;
  private final @Nullable ClientItem parent;
  private final List<ClientItem> children = new ArrayList<>();
  private final Map<String, String> options = new HashMap<>();

  /** The client, as far as its items need it. They call it from the menu engine's threads. */
  public interface Owner {
    /** Sends the client a line that starts with {@code menuevent}. */
    void event(String rest);

    @Nullable ClientItem item(String id);

    String decode(String word);

    String encode(String text);
  }

  /** Makes an item, and adds it to its parent. */
  public ClientItem(Owner owner, String id, ItemType type, @Nullable ClientItem parent) {
    this.owner = owner;
    this.id = id;
    this.type = type;
    this.parent = parent;
    if (parent != null) {
      parent.children.add(this);
    }
  }

  public String id() {
    return id;
  }

  public ItemType type() {
    return type;
  }

  /** How many items it is below its client's menu. */
  public int depth() {
    return parent == null ? 0 : parent.depth() + 1;
  }

  public void leaveParent() {
    if (parent != null) {
      parent.children.remove(this);
    }
  }

  /** Sets an option to a value that its type accepts. */
  public void set(String option, String value) {
    if (option.equals("-menu_result")) {
      options.put("-next", "_" + value + "_");
    } else {
      options.put(option, value);
    }
  }

  String word(String option) {
    String given = options.get(option);
    return given != null ? given : type.fallback(option);
  }

  String text(String option) {
    return shown(word(option));
  }

  private String shown(String word) {
    return owner.decode(word.substring(0, Math.min(word.length(), LONGEST_TEXT)));
  }

  boolean flag(String option) {
    return word(option).equals("true");
  }

  /** Decimal, octal or hexadecimal as in C, and held to 32 bits. */
  int number(String option) {
    String digits = word(option).strip();
    try {
      return Integer.decode(digits);
    } catch (NumberFormatException tooLarge) {
      return digits.startsWith("-") ? Integer.MIN_VALUE : Integer.MAX_VALUE;
    }
  }

  /** Takes a value that the operator has chosen, and tells the client. */
  void report(String event, String value) {
    options.put("-value", owner.encode(value));
    owner.event(event + " " + id + " " + word("-value"));
  }

  /** Where enter leads: to what {@code -next} names, or else to {@code usual}. */
  Step next(Step usual) {
    return stepTo(word("-next"), usual);
  }

  /** Where back leads. */
  Step previous() {
    return stepTo(word("-prev"), Step.Move.BACK);
  }

  private Step stepTo(String target, Step usual) {
    return switch (target) {
      case "" -> usual;
      case "_quit_" -> Step.Move.CLOSE;
      case "_close_" -> Step.Move.BACK;
      default -> {
        ClientItem item = owner.item(target);
        yield item == null ? Step.Move.STAY : new Step.GoTo(item);
      }
    };
  }

  @Override
  public String label() {
    return text("-text");
  }

  @Override
  public String value() {
    return switch (type) {
      case MENU -> SUBMENU;
      case ACTION -> "";
      case CHECKBOX -> BOXES.get(BOX_STATES.indexOf(word("-value")));
      case RING -> shown(choices().get(Math.floorMod(number("-value"), choices().size())));
      case SLIDER -> Integer.toString(SliderEdit.position(this));
      case NUMERIC -> Integer.toString(number("-value"));
      case ALPHA -> TextEdit.masked(this, text("-value"), -1);
      case IP -> text("-value");
    };
  }

  private List<String> choices() {
    return List.of(word("-strings").split("\t", -1));
  }

  @Override
  public List<ClientItem> children() {
    return children;
  }

  @Override
  public boolean isHidden() {
    return flag("-is_hidden") || (parent == null && children.isEmpty());
  }

  @Override
  public Step press(Key key) {
    boolean turns = type == ItemType.CHECKBOX || type == ItemType.RING;
    if (key == Key.BACK || (key == Key.LEFT && !turns)) {
      boolean ownWayBack = type.actsInItsList() && !word("-prev").isEmpty();
      return ownWayBack ? previous() : parent == null ? Step.Move.BACK : parent.previous();
    }
    if (turns) {
      turn(key == Key.LEFT ? -1 : 1);
      return key == Key.ENTER ? next(Step.Move.STAY) : Step.Move.STAY;
    }
    if (key == Key.RIGHT && type != ItemType.MENU) {
      return Step.Move.STAY;
    }
    if (type == ItemType.ACTION) {
      owner.event("select " + id);
      return next(Step.Move.STAY);
    }
    return new Step.Open(this);
  }

  private void turn(int by) {
    if (type == ItemType.RING) {
      report("update", "" + Math.floorMod((long) number("-value") + by, choices().size()));
    } else {
      int state = BOX_STATES.indexOf(word("-value")) + by;
      report("update", BOX_STATES.get(Math.floorMod(state, flag("-allow_gray") ? 3 : 2)));
    }
  }

  @Override
  public Optional<Dialog> open() {
    return Optional.ofNullable(
        switch (type) {
          case MENU -> new ItemList(this);
          case ACTION, CHECKBOX, RING -> null;
          case SLIDER -> new SliderEdit(this);
          case NUMERIC, ALPHA -> new TextEdit(this);
          case IP -> new AddressEdit(this);
        });
  }

  @Override
  public void entered() {
    owner.event("enter " + id);
  }

  @Override
  public void left() {
    owner.event("leave " + id);
  }
}
