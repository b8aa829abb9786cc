package org.uavc.internal.joint;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.choice.ChoiceSpace;
import org.uavc.internal.convex.Interval;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.lowering.GoalLowering;
import org.uavc.internal.mission.Objective;
import org.uavc.internal.search.Search;
import org.uavc.internal.search.SearchTuning;
import org.uavc.internal.search.Workers;

/**
 * Goes through all of a few choices as a tree. Intervals rule out whole branches for certain. Where
 * the leaves that are left are too many to try, a branch is also dropped if its relaxation does no
 * better than the best plan. That is a local solve, and so no proof.
 */
final class Branching {
  /** The nodes that are solved together. It is fixed, so that the threads change nothing. */
  private static final int BATCH = 4;

  /**
   * Each cell keeps between two choices. The start is its parent's end, and the claim that one's
   * merit.
   */
  private record Node(int[] low, int[] high, Iterate start, double claim) {
    boolean isLeaf() {
      return Arrays.equals(low, high);
    }
  }

  private final ChoiceSpace space;
  private final Search search;
  private final Lineage lineage;
  private final Predicate<Candidate> verified;
  private final SplittableRandom random;
  private final BooleanSupplier stop;
  private @Nullable Candidate best;
  private double work;

  /** It begins with the best trial so far, and takes a better one only if a test passes that. */
  Branching(
      ChoiceSpace space,
      Search search,
      Lineage start,
      @Nullable Candidate first,
      Predicate<Candidate> verified) {
    this.space = space;
    this.search = search;
    this.verified = verified;
    lineage = start.with("branching");
    best = first;
    random = new SplittableRandom(search.settings().seed());
    stop = search.until(SearchTuning.FINALISTS_TIME);
  }

  static boolean applies(ChoiceSpace space) {
    return space.bits() <= SearchTuning.TREE_BITS + 1e-9
        && !SearchTuning.WITHOUT.contains("branching");
  }

  Optional<Candidate> best() {
    return Optional.ofNullable(best);
  }

  /**
   * Searches from a relaxed iterate, and returns whether it came to the tree's end.
   *
   * @param trialWork what the trial of one leaf is likely to cost
   */
  boolean run(Iterate relaxed, double trialWork) {
    Node root =
        new Node(
            space.cells().stream().mapToInt(ChoiceSpace.Cell::low).toArray(),
            space.cells().stream().mapToInt(ChoiceSpace.Cell::high).toArray(),
            relaxed,
            Double.POSITIVE_INFINITY);
    Queue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(node -> -node.claim));
    boolean listed = list(root, open, SearchTuning.TREE_WORK / trialWork);
    if (!listed) {
      open.clear();
      open.add(root);
    }
    while (!open.isEmpty() && work < SearchTuning.TREE_WORK && !stop.getAsBoolean()) {
      List<Node> batch =
          Stream.generate(open::poll)
              .takeWhile(Objects::nonNull)
              .filter(node -> listed ? narrowed(node).isPresent() : node.claim > bar())
              .limit(BATCH)
              .toList();
      solve(batch, open);
    }
    if (open.isEmpty() && !stop.getAsBoolean()) {
      String all =
          String.format(
              Locale.ROOT,
              "the search over the %,d combinations of choices was complete: ",
              Math.round(Math.pow(2, space.bits())));
      search.note(
          all
              + (listed
                  ? "each was tried, or ruled out by the limits or by the best plan"
                  : "each was tried, ruled out, or dropped with a branch whose relaxation claimed no more")
              + (space.decidesAll() ? "" : ". All else is a local optimum for each"));
    }
    return open.isEmpty();
  }

  /**
   * Adds the leaves under a node that intervals leave, and returns whether they are at most so
   * many.
   */
  private boolean list(Node parent, Queue<Node> leaves, double most) {
    Node node = narrowed(parent).orElse(null);
    if (node == null || stop.getAsBoolean()) {
      return node == null;
    }
    if (node.isLeaf()) {
      Iterate start = space.with(node.start, node.low);
      leaves.add(new Node(node.low, node.high, node.start, start.merit()));
      return leaves.size() <= most;
    }
    int cell =
        IntStream.range(0, node.low.length)
            .filter(c -> node.low[c] < node.high[c])
            .findFirst()
            .orElseThrow();
    return split(node, cell, (node.low[cell] + node.high[cell]) / 2, node.start, node.claim)
        .stream()
        .allMatch(child -> list(child, leaves, most));
  }

  private void solve(List<Node> batch, Queue<Node> open) {
    double bar = bar();
    IdentityHashMap<Node, Trials> trials = new IdentityHashMap<>();
    batch.forEach(node -> trials.put(node, new Trials(space, search, random.split())));
    List<Optional<Candidate>> ends =
        Workers.map(
            search.settings().threads(),
            batch,
            node -> descend(node, requireNonNull(trials.get(node)), bar));
    work += trials.values().stream().mapToLong(Trials::work).sum();
    for (int i = 0; i < batch.size(); i++) {
      Candidate end = ends.get(i).orElse(null);
      if (end != null && batch.get(i).isLeaf()) {
        best = end.holds() && end.worth() > bar() && verified.test(end) ? end : best;
      } else if (end != null && end.isViable()) {
        branch(batch.get(i), end).forEach(child -> narrowed(child).ifPresent(open::add));
      }
    }
  }

  private Optional<Candidate> descend(Node node, Trials trials, double bar) {
    return node.isLeaf()
        ? trials.thoroughly(lineage.apart(), space.with(node.start, node.low), bar)
        : space
            .between(node.low, node.high)
            .map(
                model ->
                    trials.descended(lineage.apart(), ChoiceSpace.moved(node.start, model), bar));
  }

  /** Splits the cell that the relaxation has left least decided. */
  private List<Node> branch(Node node, Candidate relaxed) {
    IntToDoubleFunction position = c -> space.position(relaxed.at(), space.cells().get(c));
    int cell =
        IntStream.range(0, node.low.length)
            .filter(c -> node.low[c] < node.high[c])
            .boxed()
            .max(
                Comparator.comparingDouble(
                    c -> Math.abs(Math.IEEEremainder(position.applyAsDouble(c), 1))))
            .orElseThrow();
    double claim =
        Math.max(relaxed.worth(), relaxed.at().merit())
            + SearchTuning.SAME_OPTIMUM * GoalLowering.size(relaxed.at());
    return split(
        node,
        cell,
        Ints.constrainToRange(
            (int) position.applyAsDouble(cell), node.low[cell], node.high[cell] - 1),
        relaxed.at(),
        claim);
  }

  private static List<Node> split(Node node, int cell, int last, Iterate start, double claim) {
    int[] low = node.low.clone();
    int[] high = node.high.clone();
    high[cell] = last;
    low[cell] = last + 1;
    return List.of(new Node(node.low, high, start, claim), new Node(low, node.high, start, claim));
  }

  /**
   * Returns a node without the choices that intervals rule out; nothing if it can have no better
   * plan.
   */
  private Optional<Node> narrowed(Node node) {
    return space
        .between(node.low, node.high)
        .filter(
            model -> {
              Objective objective = model.mission().objective();
              Interval values = model.ranges().interval(objective.formula());
              return (objective.minimizes() ? -values.low() : values.high()) > bar();
            })
        .map(
            model -> {
              int[] low = node.low.clone();
              int[] high = node.high.clone();
              for (int c = 0; c < low.length; c++) {
                ChoiceSpace.Cell left =
                    ChoiceSpace.cell(
                        model, space.cells().get(c).variable(), space.cells().get(c).slot());
                low[c] = Math.max(low[c], left.low());
                high[c] = Math.min(high[c], left.high());
              }
              return new Node(low, high, node.start, node.claim);
            });
  }

  /** Returns the merit that a plan must pass. */
  private double bar() {
    return best == null
        ? Double.NEGATIVE_INFINITY
        : best.worth() + SearchTuning.NO_GAIN * Math.abs(best.worth());
  }
}
