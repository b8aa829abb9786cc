package org.uavc.internal.bcd;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Block coordinate descent. A block's answer is taken only if it is no worse, and a failure leaves
 * the last good state. It can be resumed, and is for one thread.
 *
 * <p>Plain alternation creeps, because each block's model is more cautious than the truth. But the
 * models are as good wherever they are drawn, so a round first tries them further along the last
 * move. Where that does not pay, it is taken from the state itself.
 */
public final class Descent<S> {
  /** How far to look ahead, in last moves, after so many leaps in a row have paid. */
  private static final double[] PUSHES = {0.5, 0.8, 1};

  /**
   * When to stop.
   *
   * @param tolerance the relative gain in a round below which the blocks are asked for their
   *     outlook
   * @param stop polled before each block
   * @param rough whether a leap that gains little may end it, since a finer descent will follow
   */
  public record Rule(double tolerance, int rounds, BooleanSupplier stop, boolean rough) {
    public Rule(double tolerance, int rounds, BooleanSupplier stop) {
      this(tolerance, rounds, stop, false);
    }
  }

  /** Why a descent ended. */
  public enum End {
    CONVERGED,
    ROUND_LIMIT,
    STOPPED,
    STALLED
  }

  /** The last good state. */
  public record Result<S>(S state, End end) {}

  /** Hears of a descent's course. */
  public interface Observer<S> {
    void round(S state, double gain);

    void failure(BlockException cause);
  }

  /**
   * Finds the state that lies beyond another by a part of the move that led there, if it is fit to
   * try.
   */
  @FunctionalInterface
  public interface Lookahead<S> {
    Optional<S> beyond(S previous, S state, double push);
  }

  private final List<Block<S>> blocks;
  private final ToDoubleBiFunction<S, S> gain;
  private final Lookahead<S> lookahead;
  private final Observer<S> observer;
  private @Nullable S previous;
  private @Nullable S latest;
  private int streak;
  private boolean failed;

  /**
   * The gain from one state to another is relative, and NaN or negative if it must not be taken.
   */
  public Descent(
      List<Block<S>> blocks,
      ToDoubleBiFunction<S, S> gain,
      Lookahead<S> lookahead,
      Observer<S> observer) {
    this.blocks = List.copyOf(blocks);
    this.gain = gain;
    this.lookahead = lookahead;
    this.observer = observer;
  }

  /** Returns plain alternation on an objective, of which more is better. */
  public static <S> Descent<S> plain(
      List<Block<S>> blocks, ToDoubleFunction<S> objective, Observer<S> observer) {
    return new Descent<>(
        blocks,
        (from, to) -> {
          double rise = objective.applyAsDouble(to) - objective.applyAsDouble(from);
          return rise == 0 ? 0 : rise / Math.abs(objective.applyAsDouble(to));
        },
        (previous, state, push) -> Optional.empty(),
        observer);
  }

  public Result<S> from(S start, Rule rule) {
    S state = start;
    previous = start.equals(latest) ? previous : null;
    for (int round = 0; round < rule.rounds(); round++) {
      S before = state;
      failed = false;
      state = leap(before, rule);
      boolean enough = rule.rough() && !state.equals(before);
      streak =
          state.equals(before) || gain.applyAsDouble(before, state) <= rule.tolerance()
              ? 0
              : streak + 1;
      // Only a plain round can tell that the state is stationary.
      state = streak > 0 || enough ? state : round(state, rule.stop());
      previous = state.equals(before) ? null : before;
      latest = state;
      double gained = gain.applyAsDouble(before, state);
      boolean stopped = rule.stop().getAsBoolean();
      if (!stopped || gained > 0) {
        observer.round(state, gained);
      }
      Set<Block.Outlook> outlooks =
          blocks.stream().map(block -> block.outlook(rule.tolerance())).collect(Collectors.toSet());
      boolean settled =
          !(gained > rule.tolerance()) && (enough || !outlooks.contains(Block.Outlook.PROMISING));
      if (stopped || settled || outlooks.contains(Block.Outlook.STUCK)) {
        boolean stalled = failed || outlooks.contains(Block.Outlook.STUCK);
        return new Result<>(state, stopped ? End.STOPPED : stalled ? End.STALLED : End.CONVERGED);
      }
    }
    return new Result<>(state, End.ROUND_LIMIT);
  }

  private S leap(S state, Rule rule) {
    return Optional.ofNullable(previous)
        .flatMap(last -> lookahead.beyond(last, state, PUSHES[Math.min(streak, PUSHES.length - 1)]))
        .map(ahead -> round(ahead, rule.stop()))
        .filter(reached -> !rule.stop().getAsBoolean() && gain.applyAsDouble(state, reached) > 0)
        .orElse(state);
  }

  private S round(S start, BooleanSupplier stop) {
    S state = start;
    for (Block<S> block : blocks) {
      try {
        S next = stop.getAsBoolean() ? state : block.improve(state);
        state = !next.equals(state) && gain.applyAsDouble(state, next) >= 0 ? next : state;
      } catch (BlockException cause) {
        failed = true;
        if (!stop.getAsBoolean()) {
          observer.failure(cause);
        }
      }
    }
    return state;
  }
}
