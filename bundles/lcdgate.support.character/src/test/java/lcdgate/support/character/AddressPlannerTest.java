package lcdgate.support.character;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddressPlannerTest {
  /** A PCF8574, in bus bits. */
  private static final AddressPlanner.Costs BACKPACK = new AddressPlanner.Costs(36, 36, 9);

  @SuppressWarnings("ArrayRecordComponent") // Jobs are never compared.
  private record Job(
      boolean[] due,
      boolean wraps,
      int direction,
      int counter,
      boolean rsHigh,
      int finish,
      AddressPlanner.Costs costs) {
    static Job random(Random random) {
      boolean[] due = new boolean[1 + random.nextInt(16)];
      for (int i = random.nextInt(8); i > 0; i--) {
        due[random.nextInt(due.length)] = true;
      }
      return new Job(
          due,
          random.nextBoolean(),
          random.nextBoolean() ? 1 : -1,
          random.nextInt(due.length + 1) - 1,
          random.nextBoolean(),
          random.nextBoolean() ? AddressPlanner.ANYWHERE : random.nextInt(due.length),
          new AddressPlanner.Costs(
              1 + random.nextInt(40), 1 + random.nextInt(60), random.nextInt(40)));
    }

    State start() {
      return new State(
          IntStream.range(0, due.length).map(at -> due[at] ? 1 << at : 0).sum(),
          counter,
          rsHigh,
          0);
    }

    State jump(State from, int position) {
      long cost = costs.command() + (from.rsHigh ? costs.rsSwitch() : 0);
      return new State(from.left, position, false, from.cost + cost);
    }

    State write(State from) {
      int next = from.counter + direction;
      next =
          wraps
              ? Math.floorMod(next, due.length)
              : next < due.length ? next : AddressPlanner.ANYWHERE;
      long cost = costs.data() + (from.rsHigh ? 0 : costs.rsSwitch());
      return new State(from.left & ~(1 << from.counter), next, true, from.cost + cost);
    }

    boolean isDone(State state) {
      return state.left == 0 && (finish == AddressPlanner.ANYWHERE || state.counter == finish);
    }

    /** Tries every sequence of jumps and writes, cheapest first. */
    long optimum() {
      Set<State> seen = new HashSet<>();
      Queue<State> open = new PriorityQueue<>(Comparator.comparingLong(State::cost));
      open.add(start());
      while (!isDone(open.element())) {
        State state = open.remove();
        if (seen.add(new State(state.left, state.counter, state.rsHigh, 0))) {
          IntStream.range(0, due.length).forEach(position -> open.add(jump(state, position)));
          if (state.counter != AddressPlanner.ANYWHERE) {
            open.add(write(state));
          }
        }
      }
      return open.element().cost;
    }
  }

  private record State(int left, int counter, boolean rsHigh, long cost) {}

  @Property(tries = 4000, seed = "44780")
  void noSequenceOfJumpsAndWritesIsCheaper(@ForAll Random random) {
    Job job = Job.random(random);
    AddressPlanner planner = new AddressPlanner(job.due.length, job.wraps, job.costs);
    long promised = planner.plan(job.due, job.direction, job.counter, job.rsHigh, job.finish);
    State[] state = {job.start()};
    planner.run(
        new AddressPlanner.Steps() {
          @Override
          public void jump(int position) {
            state[0] = job.jump(state[0], position);
          }

          @Override
          public void write(int position) {
            assertThat(position).isEqualTo(state[0].counter);
            state[0] = job.write(state[0]);
          }
        });

    String what = job + " " + Arrays.toString(job.due);
    assertThat(job.isDone(state[0])).as(what).isTrue();
    assertThat(state[0].cost).as(what).isEqualTo(promised).isEqualTo(job.optimum());
  }

  @Test
  void aWholeRingNeedsNoAddress() {
    boolean[] due = new boolean[80];
    Arrays.fill(due, true);

    assertThat(
            new AddressPlanner(80, true, BACKPACK).plan(due, 1, 57, true, AddressPlanner.ANYWHERE))
        .isEqualTo(80 * 36);
  }

  @ParameterizedTest
  @CsvSource({"11, 126", "12, 162", "13, 180", "30, 180"})
  void aGapOfOneIsRewrittenAndALongerOneJumped(int second, int bits) {
    boolean[] due = new boolean[80];
    due[10] = true;
    due[second] = true;

    assertThat(
            new AddressPlanner(80, true, BACKPACK).plan(due, 1, 50, true, AddressPlanner.ANYWHERE))
        .isEqualTo(bits);
  }
}
