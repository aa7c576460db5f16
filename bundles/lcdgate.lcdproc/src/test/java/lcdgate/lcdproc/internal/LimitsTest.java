package lcdgate.lcdproc.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import lcdgate.api.Display;
import lcdgate.api.Screen;
import lcdgate.api.content.Content;
import lcdgate.api.content.Priority;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What one client can take, and that the others go on when it tries for more. */
class LimitsTest {
  @AutoClose private final Rig rig = new Rig();

  @BeforeEach
  void start() throws IOException {
    rig.start(Rig.SIZE_8X2);
  }

  /** Sends numbered commands until one is refused; returns how many were taken, and the refusal. */
  private static String fill(TestClient client, String command) throws IOException {
    for (int taken = 0; ; taken++) {
      List<String> replies =
          client.ask(command.replace("#", "" + taken).replace("@", "" + (taken + 1)));
      for (String reply : replies) {
        if (!reply.equals("success")) {
          return taken + ": " + reply;
        }
      }
    }
  }

  @Test
  void aLongLineGetsOneErrorAndTheNextLineCounts() throws IOException {
    TestClient client = rig.clientShowing("short");
    String start = "widget_set s w 1 1 ";
    client.tell(start + "a".repeat(8192 - start.length()));
    assertThat(client.ask(start + "b".repeat(100_000) + "\nnoop"))
        .containsExactly("huh? Limit reached: at most 8192 bytes in a line", "noop complete");
    rig.glass().showsRows("aaaaaaaa");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          screen_add n#                   | 31: huh? Limit reached: at most 32 screens for a client
          widget_add s n# string          | 1022: huh? Limit reached: at most 1024 widgets on a screen
          widget_add s f@ frame -in f#    | 8: huh? Limit reached: at most 8 levels of frames
          menu_add_item m# m@ menu        | 15: huh? Limit reached: at most 16 levels of menus
          client_add_key K#               | 64: huh? Limit reached: at most 64 keys for a client
          menu_add_item {} a# action      | 1023: huh? Limit reached: at most 1024 menu items for a client
          """)
  void eachCountHasALimit(String command, String outcome) throws IOException {
    TestClient client =
        rig.clientShowing("kept").tell("menu_add_item {} m0 menu", "widget_add s f0 frame");
    assertThat(fill(client, command)).isEqualTo(outcome);
    client.tell("screen_set s -priority alert");
    rig.glass().showsRows("kept");
  }

  @Test
  void memoryHasALimitAndIsGivenBack() throws IOException {
    String command = "widget_add s n# string\nwidget_set s n# 1 2 " + "x".repeat(8000);
    TestClient client = rig.clientShowing("kept");
    String outcome = fill(client, command);
    assertThat(outcome).endsWith("at most 524288 bytes for a client");
    client.tell("screen_del s").addScreen("s", "kept", "-priority info");
    assertThat(fill(client, command)).isEqualTo(outcome);
    for (int i = 0; i < 3; i++) {
      fill(rig.clientShowing("more"), command);
    }
    assertThat(fill(rig.clientShowing("more"), command)).endsWith("2097152 bytes on a port");
    rig.client().addScreen("s", "FIRE", "-priority alert");
    rig.glass().showsRows("FIRE");
  }

  @Test
  void anAlertGetsThroughAFullPortAndAFullDisplay() throws IOException {
    List<Screen> others = new ArrayList<>();
    for (int i = 0; i < Display.MAX_SCREENS; i++) {
      others.add(rig.display.open("other"));
      others.get(i).show(Content.text("other").withPriority(Priority.BACKGROUND));
    }
    TestClient waiting = rig.clientShowing("waited");
    fill(waiting, "screen_add n#\nscreen_set n# -priority hidden");
    fill(rig.client(), "screen_add n#\nscreen_set n# -priority hidden");
    TestClient late = rig.client().addScreen("s", "FIRE", "-priority alert");
    assertThat(late.ask("screen_add t"))
        .containsExactly("huh? Limit reached: at most 64 screens on a port");
    rig.glass().showsRows("FIRE");
    late.close();
    others.forEach(Screen::close);
    rig.glass().showsRows("waited");
  }

  @Test
  void silentConnectionsGiveWayAndClientsDoNot() throws IOException {
    TestClient silent = rig.connect();
    List<TestClient> clients = new ArrayList<>();
    for (int i = 0; i < 64; i++) {
      clients.add(rig.client());
    }
    assertThat(silent.readLine()).isNull();
    TestClient refused = rig.connect();
    assertThat(refused.readLine()).isEqualTo("huh? Limit reached: at most 64 clients on a port");
    assertThat(refused.readLine()).isNull();
    clients.get(0).write("bye\n");
    assertThat(clients.get(0).readLine()).isNull();
    rig.clientShowing("room");
    rig.glass().showsRows("room");
  }

  @Test
  void aClientThatLeavesWithoutReadingDisconnectsNobodyElse() throws IOException {
    TestClient other = rig.clientShowing("other");
    for (int i = 0; i < 20; i++) {
      TestClient hasty = rig.connect();
      hasty.write("hello\n" + "noop\n".repeat(6000));
      hasty.close();
      other.tell("widget_set s w 1 1 " + i);
      rig.glass().showsRows("" + i);
    }
  }

  @Test
  void aClientThatStopsReadingDelaysNobodyAndIsStillObeyed() throws Exception {
    TestClient deaf = rig.clientShowing("deaf");
    TestClient other = rig.client().addScreen("s", "0", "-priority alert");
    CompletableFuture<Void> flood =
        CompletableFuture.runAsync(
            () -> {
              try {
                deaf.write("noop\n".repeat(200_000) + "widget_set s w 1 1 last\n");
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
    for (int i = 1; i <= 20; i++) {
      other.tell("widget_set s w 1 1 " + i);
      rig.glass().showsRows("" + i);
    }
    other.close();
    flood.get();
    rig.glass().showsRows("last");
    String line = deaf.readLine();
    while (!line.startsWith("huh?")) {
      assertThat(line).matches("noop complete|(listen|ignore) s");
      line = deaf.readLine();
    }
    assertThat(line).matches("huh\\? \\d+ replies were dropped because they were not read");
    assertThat(deaf.ask("noop")).containsExactly("noop complete");
  }
}
