package org.uavc.internal.joint;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Sortie;
import org.uavc.internal.search.Method;
import org.uavc.internal.search.Search;
import org.uavc.internal.search.Workers;
import org.uavc.internal.start.Starts;
import org.uavc.internal.verify.Verifier;

/**
 * Successive halving over starts. All take a few steps on a coarse grid, the better ones take more,
 * and the best are finished on the mission's own grid. The effort depends on the mission alone, so
 * the number of threads changes nothing but the time.
 */
final class MultiStart {
  /** Before the polish, descents stop at this many times the tolerance. */
  static final double EARLY = 3;

  private static final int FINALISTS = 2;
  private static final int REPAIR_STEPS = 40;
  private static final int ROUNDS = 60;

  /** While no start holds, up to this many fields are tried before giving up. */
  private static final int FIELDS = 4;

  private static final double CANCEL_GRACE_SECONDS = 20;

  /** The part of a time limit by which the last repair may overrun it. */
  private static final double LIMIT_GRACE = 0.15;

  private final TimeGrid fine;
  private final Search search;
  private final SplittableRandom random;
  private final double tolerance;
  private int drawn;

  MultiStart(TimeGrid fine, Search search) {
    this.fine = fine;
    this.search = search;
    random = new SplittableRandom(search.settings().seed());
    tolerance = search.settings().tolerance();
  }

  Method.Found run() {
    List<Candidate> failed = new ArrayList<>();
    TimeGrid coarse = fine.coarse();
    BooleanSupplier over = search.until(1);
    int fields = search.settings().starts() == null ? FIELDS : 1;
    for (int field = 0; field < fields && (field == 0 || !over.getAsBoolean()); field++) {
      // A coarse grid may hide the only way, so later fields run on the mission's own.
      List<Candidate> ranked = heats(field == 0 ? coarse : fine);
      for (int first = 0; first < Math.min(ranked.size(), 2 * FINALISTS); first += FINALISTS) {
        List<Candidate> finished =
            finals(ranked.subList(first, Math.min(ranked.size(), first + FINALISTS)));
        for (Candidate candidate : finished) {
          List<Sortie> sorties = candidate.at().sorties();
          if (Verifier.check(fine.mission(), sorties).holds()) {
            return new Method.Found(
                sorties, search.status(candidate.end()), null, drawn, candidate.number());
          }
        }
        failed.addAll(finished);
        if (over.getAsBoolean()) {
          break;
        }
      }
      search.lp().requireSomeSuccess();
      search.convex().requireSomeSuccess();
    }
    Candidate nearest = Collections.min(failed, Candidate.BEST_FIRST);
    throw WhyNot.explain(
        fine.mission(), search, drawn, nearest.at().sorties(), nearest.resisting());
  }

  /** Returns a new field of starts after the heats, the best first. */
  private List<Candidate> heats(TimeGrid grid) {
    int count =
        Objects.requireNonNullElse(search.settings().starts(), defaultStarts(grid.mission()));
    search.expect(drawn + count);
    Starts starts = new Starts(grid.model());
    String phase = grid.mission().slots() < fine.mission().slots() ? "coarse" : "relaxed";
    BooleanSupplier until = search.until(0.55);
    int first = drawn;
    List<SplittableRandom> seeds = Stream.generate(random::split).limit(count).toList();
    List<Candidate> field = new ArrayList<>();
    Workers.map(
            search.settings().threads(),
            IntStream.range(0, count).boxed().toList(),
            i -> {
              if (i > 0 && until.getAsBoolean()) {
                return Optional.<Candidate>empty();
              }
              Candidate candidate =
                  new Candidate(
                      first + i + 1,
                      grid,
                      starts.draw(first + i, seeds.get(i), search.until(0.1)),
                      phase,
                      search,
                      seeds.get(i));
              candidate.advance(8, 2, EARLY * tolerance, until);
              return Optional.of(candidate);
            })
        .forEach(candidate -> candidate.ifPresent(field::add));
    drawn += field.size();
    field.sort(Candidate.BEST_FIRST);
    for (int left = (field.size() + 1) / 2; left > FINALISTS; left = (left + 1) / 2) {
      each(field.subList(0, left), candidate -> candidate.advance(10, 4, EARLY * tolerance, until));
      field.sort(Candidate.BEST_FIRST);
    }
    each(
        field.subList(0, Math.min(FINALISTS, field.size())),
        candidate -> candidate.advance(REPAIR_STEPS, ROUNDS, EARLY * tolerance, until));
    field.sort(Candidate.BEST_FIRST);
    return field;
  }

  /** Returns the finalists with binary schedules on the mission's own grid, the best first. */
  private List<Candidate> finals(List<Candidate> finalists) {
    List<Candidate> relaxed =
        new ArrayList<>(finalists.stream().map(candidate -> candidate.onto(fine)).toList());
    each(
        relaxed,
        candidate -> {
          candidate.advance(
              REPAIR_STEPS, 0, tolerance, candidate.isPromising() ? withGrace() : search.until(1));
          candidate.advance(0, ROUNDS / 4, EARLY * tolerance, search.until(0.6));
        });
    each(
        relaxed,
        candidate -> new Polish(candidate, fine, ROUNDS / 3, tolerance, search.until(1)).run());
    relaxed.sort(Candidate.BEST_FIRST);
    return relaxed;
  }

  /**
   * Returns a deadline with some grace. A coarse iterate is no plan until it has been repaired on
   * the mission's own grid, and a plan that is a little late beats none.
   */
  private BooleanSupplier withGrace() {
    BooleanSupplier over = search.until(1);
    Duration limit = search.settings().timeLimit();
    double[] noticed = {Double.POSITIVE_INFINITY};
    return () -> {
      if (!over.getAsBoolean()) {
        return false;
      }
      noticed[0] = Math.min(noticed[0], search.seconds());
      double grace =
          limit == null || search.settings().cancelled().getAsBoolean()
              ? CANCEL_GRACE_SECONDS
              : Math.max(1, LIMIT_GRACE * limit.toSeconds());
      return search.seconds() > noticed[0] + grace;
    };
  }

  private void each(List<Candidate> candidates, Consumer<Candidate> job) {
    Workers.forEach(search.settings().threads(), candidates, job);
  }

  private static int defaultStarts(Mission mission) {
    int size = mission.uavs().size() * mission.slots();
    // Zones leave several ways around them, and so more local optima.
    int many = mission.all(Constraint.Outside.class).isEmpty() ? 8 : 12;
    return size <= 1000 ? many : size <= 1600 ? many / 2 : 2;
  }
}
