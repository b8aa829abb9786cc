package org.uavc.internal.bcd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DescentTest {
  private record Pair(double x, double y) {}

  private static final Block<Pair> ALONG_X = pair -> new Pair((2 - pair.y()) / 2, pair.y());
  private static final Block<Pair> ALONG_Y = pair -> new Pair(pair.x(), (4 - pair.x()) / 2);

  private final List<Double> values = new ArrayList<>();
  private final List<String> failures = new ArrayList<>();

  /** Greatest at (0, 2). */
  private static double height(Pair pair) {
    return 2 * pair.x()
        + 4 * pair.y()
        - pair.x() * pair.x()
        - pair.y() * pair.y()
        - pair.x() * pair.y();
  }

  private final Descent.Observer<Pair> observer =
      new Descent.Observer<>() {
        @Override
        public void round(Pair state, double gain) {
          values.add(height(state));
        }

        @Override
        public void failure(BlockException cause) {
          failures.add(cause.getMessage());
        }
      };

  private Descent.Result<Pair> descend(List<Block<Pair>> blocks, int rounds, BooleanSupplier stop) {
    return Descent.plain(blocks, DescentTest::height, observer)
        .from(new Pair(5, -5), new Descent.Rule(1e-12, rounds, stop));
  }

  @Test
  void reachesTheOptimumWithoutFalling() {
    Descent.Result<Pair> result =
        descend(
            List.of(ALONG_X, pair -> new Pair(99, 99), pair -> new Pair(Double.NaN, 0), ALONG_Y),
            100,
            () -> false);

    assertThat(result.end()).isEqualTo(Descent.End.CONVERGED);
    assertThat(result.state().y()).isCloseTo(2, within(1e-5));
    assertThat(values).isSorted();
  }

  @Test
  void keepsTheLastGoodStateWhenABlockFails() {
    Block<Pair> broken =
        pair -> {
          throw new BlockException("no");
        };
    Descent.Result<Pair> result = descend(List.of(ALONG_X, broken), 100, () -> false);

    assertThat(result).isEqualTo(new Descent.Result<>(new Pair(3.5, -5), Descent.End.STALLED));
    assertThat(failures).containsOnly("no");
  }

  @Test
  void saysWhyItEndedEarly() {
    assertThat(descend(List.of(ALONG_X, ALONG_Y), 2, () -> false).end())
        .isEqualTo(Descent.End.ROUND_LIMIT);
    assertThat(descend(List.of(ALONG_X), 9, () -> true))
        .isEqualTo(new Descent.Result<>(new Pair(5, -5), Descent.End.STOPPED));
  }

  @Test
  void lookingAheadSavesRoundsWhereABlockCreeps() {
    List<Block<Pair>> creeping = List.of(pair -> new Pair(0.98 * pair.x(), 2));
    descend(creeping, 999, () -> false);
    int plain = values.size();
    values.clear();

    Descent.Result<Pair> result =
        new Descent<Pair>(
                creeping,
                (from, to) -> height(to) - height(from),
                (last, now, push) ->
                    Optional.of(new Pair(now.x() + push * (now.x() - last.x()), 2)),
                observer)
            .from(new Pair(5, -5), new Descent.Rule(4e-12, 999, () -> false));

    assertThat(result.state().x()).isCloseTo(0, within(1e-4));
    assertThat(values).isSorted().hasSizeLessThan(plain / 3);
  }

  @ParameterizedTest
  @CsvSource({"STATIONARY, CONVERGED", "PROMISING, ROUND_LIMIT", "STUCK, STALLED"})
  void aRoundWithoutGainHasConvergedOnlyIfNoBlockPromisesMore(
      Block.Outlook outlook, Descent.End end) {
    Block<Pair> idle =
        new Block<>() {
          @Override
          public Pair improve(Pair state) {
            return state;
          }

          @Override
          public Outlook outlook(double tolerance) {
            return outlook;
          }
        };

    assertThat(descend(List.of(idle), 9, () -> false).end()).isEqualTo(end);
  }

  @ParameterizedTest
  @CsvSource({"true, 2", "false, 3"})
  void onlyARoughDescentMayEndOnALeap(boolean rough, int solves) {
    List<Pair> seen = new ArrayList<>();
    Block<Pair> nearlyExact =
        pair -> {
          seen.add(pair);
          return new Pair(pair.x() / 1000, 2);
        };

    Descent.Result<Pair> result =
        new Descent<Pair>(
                List.of(nearlyExact),
                (from, to) -> height(to) - height(from),
                (last, now, push) -> Optional.of(now),
                observer)
            .from(new Pair(5, 2), new Descent.Rule(1e-3, 9, () -> false, rough));

    assertThat(result.end()).isEqualTo(Descent.End.CONVERGED);
    assertThat(seen).hasSize(solves);
  }
}
