package lcdgate.modbus.internal.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcdgate.modbus.internal.device.RefusedException;
import lcdgate.modbus.internal.field.Span;
import lcdgate.modbus.internal.field.Table;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ReadPlanTest {
  private final List<Span> asked = new ArrayList<>();

  private static Span holding(int first, int count) {
    return new Span(Table.HOLDING, first, count);
  }

  private static IntStream addresses(Span span) {
    return IntStream.range(span.first(), span.end());
  }

  private ReadPlan.Result poll(ReadPlan plan, Set<Integer> holes, int second) throws IOException {
    asked.clear();
    return plan.run(
        span -> {
          asked.add(span);
          if (addresses(span).anyMatch(holes::contains)) {
            throw new RefusedException(2);
          }
          return addresses(span).toArray();
        },
        TimeUnit.SECONDS.toNanos(second));
  }

  @Test
  void aRequestEndsBeforeTheValueThatWouldNotFit() throws IOException {
    poll(
        new ReadPlan(IntStream.range(0, 100).mapToObj(i -> holding(2 * i, 2)).toList(), 0),
        Set.of(),
        0);
    assertThat(asked).containsExactly(holding(0, 124), holding(124, 76));
  }

  @Test
  void onlyAGapOfTheStatedSizeIsBridged() throws IOException {
    poll(new ReadPlan(List.of(holding(0, 1), holding(9, 1), holding(19, 1)), 8), Set.of(), 0);
    assertThat(asked).containsExactly(holding(0, 10), holding(19, 1));
  }

  @Test
  void aRefusedAddressIsAskedForAgainAfterTenSeconds() throws IOException {
    ReadPlan plan = new ReadPlan(List.of(holding(0, 1), holding(1, 1)), 0);
    poll(plan, Set.of(1), 0);
    assertThat(poll(plan, Set.of(), 9).refusals()).containsOnlyKeys(holding(1, 1));
    assertThat(asked).containsExactly(holding(0, 1));
    assertThat(poll(plan, Set.of(), 10).refusals()).isEmpty();
  }

  @Property(seed = "502", tries = 300)
  void everyValueThatExistsIsReadWholeAndTheSecondPollMeetsNoHole(@ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    Set<Integer> holes =
        random.ints(random.nextInt(20), 0, 600).boxed().collect(Collectors.toSet());
    List<Span> values =
        Stream.generate(
                () ->
                    holding(
                        random.nextInt(500), 1 + random.nextInt(random.nextInt(9) == 0 ? 125 : 4)))
            .limit(random.nextInt(150))
            .toList();
    ReadPlan plan = new ReadPlan(values, random.nextInt(20));
    poll(plan, holes, 0);
    assertThat(asked).allMatch(span -> span.count() <= 125);
    ReadPlan.Result second = poll(plan, holes, 1);
    assertThat(asked).allMatch(span -> addresses(span).noneMatch(holes::contains));
    for (Span value : values) {
      boolean exists = addresses(value).noneMatch(holes::contains);
      assertThat(second.contents().get(value))
          .isEqualTo(exists ? addresses(value).toArray() : null);
      assertThat(second.refusals().containsKey(value)).isEqualTo(!exists);
    }
  }
}
