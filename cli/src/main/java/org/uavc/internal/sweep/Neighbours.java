package org.uavc.internal.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.uavc.plan.Plan;
import org.uavc.plan.Run;

/**
 * The last pass, over points of one layout, method and seed. Along each param in turn, up and then
 * down, each point is offered its neighbour's plan, and takes it if it holds there and is better.
 * When nothing changes any more, a looser limit never shows a worse objective. Schemes take no
 * part: a neighbour's path may hold at a point and yet not be the one that the scheme flies there.
 */
final class Neighbours {
  /** A plan verified for the point that holds it, and the point that found it. */
  record Holding(Plan plan, Job finder) {}

  private final Map<GridPoint, Holding> held;

  private Neighbours(Map<GridPoint, Holding> own) {
    this.held = new HashMap<>(own);
  }

  /** Returns what each point holds in the end, given what each found alone. */
  static Map<GridPoint, Holding> exchange(List<Job> family, Map<GridPoint, Holding> own) {
    Neighbours pass = new Neighbours(own);
    List<List<Job>> lines = lines(family);
    boolean changed = true;
    while (changed) {
      changed = false;
      for (List<Job> line : lines) {
        for (int i = 1; i < line.size(); i++) {
          changed |= pass.offer(line.get(i - 1), line.get(i));
        }
        for (int i = line.size() - 1; i > 0; i--) {
          changed |= pass.offer(line.get(i), line.get(i - 1));
        }
      }
    }
    return pass.held;
  }

  /** Returns the runs of points that differ in one param only, by its rising value. */
  private static List<List<Job>> lines(List<Job> family) {
    List<List<Job>> lines = new ArrayList<>();
    for (int index = 0; index < family.get(0).point().values().size(); index++) {
      int axis = index;
      lines.addAll(
          family.stream()
              .sorted(Comparator.comparingDouble(job -> job.point().values().get(axis).number()))
              .collect(
                  Collectors.groupingBy(
                      job -> job.point().valuesBeside(axis),
                      LinkedHashMap::new,
                      Collectors.toList()))
              .values());
    }
    return lines;
  }

  private boolean offer(Job from, Job to) {
    Holding offered = held.get(from.point());
    Holding present = held.get(to.point());
    if (offered == null
        || (present != null && present.finder().point().equals(offered.finder().point()))) {
      return false;
    }
    Plan taken = to.verified(offered.plan(), lent(offered)).orElse(null);
    if (taken == null || (present != null && !beats(taken, present.plan()))) {
      return false;
    }
    held.put(to.point(), new Holding(taken, offered.finder()));
    return true;
  }

  /** A plan that holds at the last state too is the better one, whatever its objective. */
  private static boolean beats(Plan other, Plan plan) {
    if (other.freeLastState() != plan.freeLastState()) {
      return plan.freeLastState();
    }
    double value = other.objective().value();
    double present = plan.objective().value();
    return plan.objective().minimizes() ? value < present : value > present;
  }

  /** The finder's baselines were for its own mission, so they stay behind. */
  private static Run lent(Holding holding) {
    Run run = holding.plan().run();
    String where =
        holding.finder().mission().source().overrides().entrySet().stream()
            .map(entry -> entry.getKey() + " = " + entry.getValue())
            .collect(Collectors.joining(", "));
    return new Run(
        run.method(),
        run.seed(),
        run.starts(),
        run.seconds(),
        run.lp(),
        run.convex(),
        run.history(),
        run.winner(),
        List.of(),
        List.of("a sweep found this plan for " + where + ", and verified it for this mission"));
  }
}
