package lcdgate.lcdproc.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The same client and the same presses on Debian's LCDd and on this server: the same lines. */
class SamePressesTest {
  private static final String CLIENT =
      """
      client_set -name pump
      screen_add s
      widget_add s w string
      widget_set s w 1 1 hi
      client_add_key -shared Up
      client_add_key -exclusively Mark
      menu_add_item "" go action Start
      menu_add_item "" fan checkbox Fan -allow_gray true
      menu_add_item "" mode ring Mode -strings "a\\tb\\tc"
      menu_add_item "" speed slider Speed -minvalue 0 -maxvalue 10 -stepsize 3 -value 5
      menu_add_item "" count numeric Count -minvalue -20 -maxvalue 200 -value 42
      menu_add_item "" word alpha Word -minlength 1 -maxlength 30 -value AB
      menu_add_item "" address ip Address -value 10.0.0.254
      menu_add_item "" more menu More
      menu_add_item more secret numeric Secret -is_hidden true -next _quit_
      menu_add_item more close action Close -menu_result close
      menu_add_item more quit action Quit -menu_result quit
      menu_add_item more jump action Jump -next secret
      menu_set_main ""\
      """;

  @AutoClose private final Rig rig = new Rig();
  @AutoClose private Lcdd lcdd;
  @AutoClose private TestClient theirs;
  @TempDir private Path folder;
  private TestClient ours;
  private boolean menuIsOpen;
  private final List<String> history = new ArrayList<>();
  private final TreeSet<String> kinds = new TreeSet<>();

  private void start(boolean hasLeftAndRight) throws Exception {
    lcdd = new Lcdd(folder, hasLeftAndRight);
    theirs = new TestClient(lcdd.port);
    theirs.ask("hello");
    ours = rig.start(Rig.SIZE_40X2).client();
    theirs.tell(CLIENT).hears("listen s");
    ours.tell(CLIENT).hears("listen s");
  }

  /** Steps between commas: a command, or else keys. */
  private void play(String script) throws IOException {
    for (String step : script.strip().split("\\s*,\\s*", -1)) {
      if (step.contains("_")) {
        assertThat(ours.ask(step)).as(step).isEqualTo(theirs.ask(step));
        compare(step);
      } else {
        for (String key : step.split(" ", -1)) {
          lcdd.press(key);
          rig.press(key);
          compare(key);
        }
      }
    }
  }

  private void compare(String step) throws IOException {
    lcdd.press("mark");
    theirs.awaitEvent("key Mark");
    List<String> expected = theirs.takeKeyEvents();
    expected.remove("key Mark");
    history.add(step + " " + expected);
    assertThat(ours.takeKeyEvents()).as("after %s", history).isEqualTo(expected);
    for (String event : expected) {
      menuIsOpen = event.startsWith("enter") || (menuIsOpen && !event.startsWith("leave"));
      kinds.add(event.replaceFirst("(\\S+ \\S+).*", "$1"));
    }
    // LCDd routes keys by the screen that it drew last, so it must have drawn the change.
    theirs.awaitShowing(!menuIsOpen);
  }

  @Test
  void everyTypeOfItemWithFourKeys() throws Exception {
    start(false);
    play(
        """
        up down back enter down enter enter enter down enter down enter up up up down enter,
        down enter enter up back enter enter enter, enter down enter up enter down enter enter,
        down enter down enter enter up enter enter,
        down enter up up up enter enter enter enter enter enter enter enter down enter enter enter enter,
        menu_goto more, enter, menu_goto more, up enter up enter enter, menu_goto more, down enter,
        client_add_key -exclusively Right, right, menu_goto more speed, right back back back,
        menu_set_main more, back back, menu_del_item "" speed
        """);
    assertThat(kinds)
        .contains("key Up", "select go", "update fan", "update mode", "plus speed", "minus speed")
        .contains("update count", "update word", "update address", "update secret", "select quit");
  }

  @Test
  void leftAndRightWithSixKeys() throws Exception {
    start(true);
    play(
        """
        back down right left left down left right right down enter right left left enter,
        down enter right right up left down enter down enter right up enter,
        down enter right right right down left up enter down right back back up
        """);
    assertThat(kinds).contains("update count", "update word", "update address", "key Up");
  }

  /** For a longer run: {@code -Dpresses=3000 -Dseed=2}. */
  @Test
  void randomPresses() throws Exception {
    start(false);
    Random random = new Random(Long.getLong("seed", 1));
    String[] keys = {"up", "down", "down", "down", "enter", "enter", "enter", "enter", "back"};
    for (int left = Integer.getInteger("presses", 100); left > 0; left--) {
      String key = keys[random.nextInt(keys.length)];
      // Outside the menu, LCDd's enter holds the rotation, and ours opens the menu.
      play(key.equals("enter") && !menuIsOpen ? "back" : key);
    }
    assertThat(kinds).hasSizeGreaterThan(5);
  }
}
