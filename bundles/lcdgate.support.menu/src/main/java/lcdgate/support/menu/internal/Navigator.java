package lcdgate.support.menu.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lcdgate.api.Key;
import lcdgate.support.menu.Dialog;
import lcdgate.support.menu.ItemList;
import lcdgate.support.menu.MenuItem;
import lcdgate.support.menu.Step;
import org.jspecify.annotations.Nullable;

/** Where the operator is in a tree of items. It knows no display, thread or clock. */
final class Navigator {
  private static final Duration USUAL_TIMEOUT = Duration.ofMinutes(1);

  private final MenuItem root;

  /** From the root to what is on the glass; empty while the menu is closed. */
  private final List<Level> path = new ArrayList<>();

  private @Nullable MenuItem main;

  private record Level(MenuItem item, Dialog dialog) {}

  Navigator(MenuItem root) {
    this.root = root;
  }

  boolean isOpen() {
    return !path.isEmpty();
  }

  /** What is on the glass. Only while the menu is open. */
  Dialog dialog() {
    return last().dialog();
  }

  Duration timeout() {
    Duration timeout = USUAL_TIMEOUT;
    for (Level level : path) {
      timeout = level.item().timeout().orElse(timeout);
    }
    return timeout;
  }

  void setMain(@Nullable MenuItem item) {
    main = item;
  }

  /** Opens the menu, unless it has nothing to show. */
  void open() {
    if (main != null) {
      goTo(main);
    } else if (root.children().stream().anyMatch(item -> !item.isHidden())) {
      goTo(root);
    }
  }

  void press(Key key) {
    Step step = dialog().press(key);
    take(step);
    if (step == Step.Move.BACK_WITH_KEY && isOpen()) {
      press(key);
    }
  }

  void take(Step step) {
    Level from = last();
    if (step instanceof Step.Open open) {
      open.item().open().ifPresent(dialog -> move(path.size(), new Level(open.item(), dialog)));
    } else if (step instanceof Step.GoTo target) {
      goTo(target.item());
    } else if (step instanceof Step.Replace next) {
      from.dialog().ended();
      path.set(path.size() - 1, new Level(from.item(), next.dialog()));
    } else if (step != Step.Move.STAY) {
      move(step == Step.Move.CLOSE || from.item().equals(main) ? 0 : path.size() - 1);
    }
  }

  void goTo(MenuItem target) {
    List<MenuItem> way = wayTo(target);
    if (way.isEmpty()) {
      return;
    }
    Optional<Dialog> dialog = target.open();
    int kept = 0;
    while (kept < Math.min(path.size(), way.size() - 1)
        && path.get(kept).item().equals(way.get(kept))) {
      kept++;
    }
    List<Level> levels = new ArrayList<>(path.subList(0, kept));
    for (MenuItem above : way.subList(kept, way.size() - 1)) {
      levels.add(new Level(above, above.open().orElseGet(() -> new ItemList(above))));
    }
    for (int i = 0; i < levels.size(); i++) {
      if (levels.get(i).dialog() instanceof ItemList list) {
        list.select(way.get(i + 1));
      }
    }
    if (dialog.isEmpty() && kept == path.size() && kept == levels.size()) {
      return; // Its list is on the glass already.
    }
    // To go up one level by name is to go back: the list keeps its selection.
    if (path.size() == way.size() + 1 && path.get(way.size() - 1).item().equals(target)) {
      move(way.size());
      return;
    }
    dialog.ifPresent(opened -> levels.add(new Level(target, opened)));
    move(kept, levels.subList(kept, levels.size()).toArray(Level[]::new));
  }

  /** Leaves whatever is no longer in the tree. */
  void treeChanged() {
    if (main != null && wayTo(main).isEmpty()) {
      main = null;
    }
    for (int i = 1; i < path.size(); i++) {
      if (!path.get(i - 1).item().children().contains(path.get(i).item())) {
        move(i);
      }
    }
    if (isOpen() && root.children().isEmpty()) {
      move(0);
    }
  }

  /** Keeps the first levels of the path, and adds new ones. */
  private void move(int kept, Level... added) {
    if (isOpen()) {
      last().item().left();
    }
    while (path.size() > kept) {
      path.remove(path.size() - 1).dialog().ended();
    }
    path.addAll(List.of(added));
    if (isOpen()) {
      last().item().entered();
    }
  }

  private Level last() {
    return path.get(path.size() - 1);
  }

  /** The items from the root to the target; empty if that is not in the tree. */
  private List<MenuItem> wayTo(MenuItem target) {
    List<MenuItem> way = new ArrayList<>();
    search(root, target, way);
    return way;
  }

  private static boolean search(MenuItem item, MenuItem target, List<MenuItem> way) {
    boolean found =
        item.equals(target) || item.children().stream().anyMatch(c -> search(c, target, way));
    if (found) {
      way.add(0, item);
    }
    return found;
  }
}
