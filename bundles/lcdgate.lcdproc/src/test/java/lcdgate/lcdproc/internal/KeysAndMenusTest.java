package lcdgate.lcdproc.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import java.util.Set;
import lcdgate.api.Key;
import lcdgate.api.Screen;
import lcdgate.api.content.Content;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the glass shows of clients' menus, and what LCDd has no counterpart for. */
class KeysAndMenusTest {
  @AutoClose private final Rig rig = new Rig();
  private TestClient client;

  @BeforeEach
  void start() throws IOException {
    client = rig.start(Rig.SIZE_20X4).clientShowing("page").tell("client_set -name pump");
    rig.glass().showsRows("page");
  }

  @Test
  void eachClientHasItsEntryAndTakesItAlongWhenItLeaves() throws IOException {
    client.tell("menu_add_item {} go action Start");
    TestClient other =
        rig.client()
            .tell(
                "client_set -name fan",
                "menu_add_item {} on checkbox Running -value on",
                "menu_add_item {} mode ring Mode -value 1 -strings {Hand\\tAuto}",
                "menu_add_item {} code alpha Code -value ABC -password_char *");
    rig.press("enter");
    rig.glass().showsRows("Menu", ">pump              >", " fan               >");
    rig.press("down enter");
    rig.glass()
        .showsRows("fan", ">Running         [x]", " Mode           Auto", " Code            ***");
    other.tell("menu_set_item {} on -value off -text Idle", "menu_del_item {} mode");
    rig.glass().showsRows("fan", ">Idle            [ ]", " Code            ***");
    rig.press("down enter enter");
    rig.glass().showsRows("Code", "*B*");
    other.close();
    rig.glass().showsRows("Menu", ">pump              >");
    client.tell("menu_del_item {} go");
    rig.glass().showsRows("page");
    assertThat(client.takeKeyEvents()).isEmpty();
  }

  @Test
  void aClientWithNoNameMayHaveAMenu() throws IOException {
    TestClient nameless = rig.client().tell("menu_add_item {} go action Start", "menu_set_main {}");
    rig.press("back enter left");
    assertThat(nameless.takeKeyEvents())
        .containsExactly("enter _client_menu_", "select go", "leave _client_menu_");
  }

  @Test
  void aNumberOutsideItsRangeIsNotSent() throws IOException {
    client.tell("menu_add_item {} n numeric Count -value 9 -maxvalue 50", "menu_goto n");
    rig.press("right up enter");
    rig.glass().showsRows("Only 0..50", "90");
    assertThat(client.takeKeyEvents()).containsExactly("enter n");
  }

  @Test
  void anIpv6AddressMayBeGivenInShort() throws IOException {
    client.tell("menu_add_item {} a ip Address -v6 true -value fe80::1:ff", "menu_goto a");
    rig.press("right up enter");
    assertThat(client.takeKeyEvents()).contains("update a ff80:0:0:0:0:0:1:ff");
  }

  @Test
  void textGoesBackInTheClientsCharacterSet() throws IOException {
    rig.configure(Map.of("charset", "UTF-8"));
    client.tell("menu_add_item {} w alpha Word -value \u00c3\u00bcA", "menu_goto w");
    rig.press("right up enter");
    assertThat(client.takeKeyEvents()).contains("update w \u00c3\u00bcB");
  }

  @Test
  void anAlarmTakesEveryKeyAndEndsAnEdit() throws IOException {
    client.tell(
        "client_add_key -exclusively Left", "menu_add_item {} n numeric Count", "menu_goto n");
    rig.press("right");
    Screen alarm = rig.display.open("alarm");
    alarm.show(Content.text("LEAK").asAlarm());
    rig.press("left enter");
    alarm.close();
    rig.glass().showsRows("pump", ">Count             0");
    assertThat(client.takeKeyEvents()).containsExactly("enter n", "leave n", "enter _client_menu_");
  }

  @Test
  void aSharedKeyGoesToTheClientOnTop() throws IOException {
    client.tell("client_add_key Left Escape");
    TestClient other =
        rig.client().tell("client_add_key Left").addScreen("s", "top", "-priority alert");
    rig.glass().showsRows("top");
    rig.press("left back");
    other.tell("screen_del s");
    rig.press("back");
    client.tell("client_del_key Escape");
    rig.press("back left");
    assertThat(other.takeKeyEvents()).containsExactly("key Left");
    assertThat(client.takeKeyEvents()).containsExactly("key Escape", "key Left");
  }

  @Test
  void aKeyThatABundleHasReservedIsRefused() throws IOException {
    rig.display.reserveKeys(Set.of(Key.UP), event -> {});
    assertThat(client.ask("client_add_key -exclusively Up Down"))
        .containsExactly("huh? Could not reserve key \"Up\"", "success");
    rig.press("up down");
    assertThat(client.takeKeyEvents()).containsExactly("key Down");
  }

  @Test
  void keysAndMenusReturnWithTheDisplayAndWithTheEngine() throws IOException {
    client.tell(
        "client_add_key -exclusively Right",
        "menu_add_item {} go action Start",
        "menu_set_main {}");
    rig.server.unsetMenus(rig.menus);
    rig.gateway.remove("front");
    rig.server.removeDisplay(rig.display);
    rig.menus.removeDisplay(rig.display);
    client.tell("menu_set_item {} go -text Run");
    rig.plugIn(Rig.SIZE_8X2);
    rig.server.setMenus(rig.menus);
    client.ask("");
    rig.glass().showsRows("page");
    rig.press("right enter");
    rig.glass().showsRows(">Run");
    assertThat(client.takeKeyEvents()).containsExactly("key Right", "enter _client_menu_");
  }
}
