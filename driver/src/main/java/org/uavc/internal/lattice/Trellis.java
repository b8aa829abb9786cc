package org.uavc.internal.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.lattice.Strides.Stride;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.motion.Spline;
import org.uavc.internal.town.Skyline;

/**
 * The path of most worth through a lattice, by Viterbi's method over the spline's control points.
 *
 * <p>Two neighbours fix a state and its velocity, so for a sum over the states under limits on
 * speed the result is exact. An arc takes three. So its acceleration and its clearance are judged
 * against the best way to its middle point alone.
 */
final class Trellis {
  private static final double NONE = Double.NEGATIVE_INFINITY;

  private final Lattice lattice;
  private final Survey survey;
  private final Iterate at;
  private final int uav;
  private final Skyline town;
  private final boolean blockable;
  private final Ledger ledger;

  /** For each state: its strides, and for each place of the layer after it the best of those. */
  private final List<List<Stride>> strides = new ArrayList<>();

  private final List<char[]> arrivals = new ArrayList<>();

  private Trellis(Lattice lattice, Survey survey) {
    this.lattice = lattice;
    this.survey = survey;
    at = survey.outlook().at();
    uav = survey.outlook().uav();
    town = survey.outlook().town();
    blockable = town.reaches(at.mission().uavs().get(uav).lowest());
    ledger = new Ledger(survey.needs(), lattice.layer(0).size());
    if (ledger.needs() > 0) {
      int middle = lattice.slots() / 2;
      ledger.prime(
          survey.offers(
              lattice.missionState(middle),
              lattice.layer(middle).halfwayTo(lattice.layer(middle + 1))),
          survey.outlook().prices().headStart());
    }
  }

  /** Returns the path on the mission's own slots, unless the lattice has none. */
  static Optional<Spline> best(Lattice lattice, Survey survey) {
    return new Trellis(lattice, survey).search();
  }

  private Optional<Spline> search() {
    double[] worths = new double[lattice.layer(0).size()];
    for (int state = 0; state <= lattice.slots(); state++) {
      worths = new Stage(state, worths).advance();
      if (Arrays.stream(worths).noneMatch(worth -> worth > NONE)) {
        return Optional.empty();
      }
    }
    int place = 0;
    for (int i = 0; i < worths.length; i++) {
      place = worths[i] > worths[place] ? i : place;
    }
    Vec3[] control = new Vec3[lattice.slots() + 2];
    control[control.length - 1] = lattice.layer(control.length - 1).place(place);
    for (int state = lattice.slots(); state >= 0; state--) {
      place = source(state, place, strides.get(state).get(arrivals.get(state)[place]));
      control[state] = lattice.layer(state).place(place);
    }
    Spline path = Spline.of(at.mission().uavs().get(uav), control, lattice.guide().slot());
    int slots = at.mission().slots();
    return Optional.of(lattice.slots() == slots ? path : path.resampled(slots, at.slot()));
  }

  /** Returns the place from which a stride through a state leads to one, or −1. */
  private int source(int state, int place, Stride stride) {
    Mesh from = lattice.layer(state);
    Mesh to = lattice.layer(state + 1);
    int column = to.column(place) - stride.east();
    int row = to.row(place) - stride.north();
    int level = to.level(place) - stride.up();
    return Math.min(column, Math.min(row, level)) < 0
            || column >= from.columns()
            || row >= from.rows()
            || level >= from.levels()
        ? -1
        : from.number(column, row, level);
  }

  /** The way through one state, from the best worths of one layer to those of the next. */
  private final class Stage {
    private final int state;
    private final Mesh from;
    private final Mesh to;
    private final Mesh halfway;
    private final double[] before;
    private final double[] gains;
    private final List<Stride> ways;

    /** By stride and by the stride before it: what the turn costs. Empty if nothing does. */
    private final double[][] swerves;

    /** For each place of the first layer, 1 if an arc around it could meet a building. */
    private final double[] near;

    /**
     * For each place and pair of strides: 1 if the arc is clear, −1 if not, and 0 until it is
     * tried.
     */
    private final byte[] verdicts;

    /**
     * Whether a stride counts at three places along it. Where the plan's states will fall
     * elsewhere, it must not gain by stepping over a gap.
     */
    private final boolean swept;

    private final char[] earlier;
    private final double[] after;
    private final char[] chosen;

    Stage(int state, double[] before) {
      this.state = state;
      this.before = before;
      from = lattice.layer(state);
      to = lattice.layer(state + 1);
      halfway = from.halfwayTo(to);
      gains = lattice.pinned(state, halfway, survey.worth(lattice.missionState(state), halfway));
      ways = Strides.through(state, lattice, survey);
      earlier = state == 0 ? new char[0] : arrivals.get(state - 1);
      swerves = swerves();
      swept =
          from.equals(to)
              && !lattice.isPinned(state)
              && (lattice.slots() < at.mission().slots() || !at.model().isRough());
      near = blockable && state > 0 ? near() : new double[0];
      verdicts = near.length > 0 ? verdicts() : new byte[0];
      after = new double[to.size()];
      chosen = new char[to.size()];
    }

    private byte[] verdicts() {
      long size = (long) from.size() * ways.size() * strides.get(state - 1).size();
      return size <= LatticeTuning.MOST_VERDICTS
              && from.equals(to)
              && from.equals(lattice.layer(state - 1))
          ? lattice.verdicts(List.of(from, moves(ways), moves(strides.get(state - 1))), (int) size)
          : new byte[0];
    }

    private static List<Vec3> moves(List<Stride> strides) {
      return strides.stream().map(Stride::move).toList();
    }

    private double[] near() {
      List<Vec3> moves =
          Stream.concat(ways.stream(), strides.get(state - 1).stream()).map(Stride::move).toList();
      double reach =
          Math.ceil(moves.stream().mapToDouble(it -> it.horizontal().norm()).max().orElse(0) / 2);
      double drop =
          Math.ceil(moves.stream().mapToDouble(it -> Math.abs(it.z())).max().orElse(0) / 2);
      return survey
          .outlook()
          .memo()
          .of(
              List.of("near", from, reach, drop),
              survey.outlook().sightCost(),
              () ->
                  IntStream.range(0, from.size())
                      .mapToDouble(
                          i ->
                              town.isNear(from.place(i).minus(new Vec3(0, 0, drop)), reach) ? 1 : 0)
                      .toArray());
    }

    /** A lattice may be too coarse to keep the limit on acceleration, so that has a price. */
    private double[][] swerves() {
      double limit =
          state == 0
              ? Double.POSITIVE_INFINITY
              : at.model()
                  .pins(uav)
                  .limits()
                  .acceleration()
                  .in(lattice.missionState(state - 1))
                  .most();
      if (Double.isInfinite(limit)) {
        return new double[0][];
      }
      double free = limit * Math.pow(lattice.guide().slot(), 2);
      survey
          .outlook()
          .memo()
          .spend(LatticeTuning.ARITHMETIC * ways.size() * strides.get(state - 1).size());
      List<Stride> lasts = strides.get(state - 1);
      double[][] costs = new double[ways.size()][lasts.size()];
      for (int way = 0; way < costs.length; way++) {
        for (int last = 0; last < lasts.size(); last++) {
          double excess =
              (ways.get(way).move().minus(lasts.get(last).move()).norm() - free) / from.pitch();
          costs[way][last] = excess > 0 ? LatticeTuning.SWERVE * excess * (1 + excess) : 0;
        }
      }
      return costs;
    }

    double[] advance() {
      Arrays.fill(after, NONE);
      for (int way = 0; way < ways.size(); way++) {
        relax(way);
      }
      lattice.prune(state + 1, after);
      survey.outlook().memo().spend(LatticeTuning.ARITHMETIC * after.length);
      for (int place = 0; near.length > 0 && place < after.length; place++) {
        if (after[place] > NONE && !isClear(place, chosen[place])) {
          detour(place);
        }
      }
      if (ledger.needs() > 0 && state < lattice.slots()) {
        serve(survey.offers(lattice.missionState(state), halfway));
      }
      strides.add(ways);
      arrivals.add(chosen);
      return after;
    }

    /** Each way that has won its place gives its slot to whatever gains most by it. */
    private void serve(List<Ledger.Offer> offers) {
      ledger.turn(after.length);
      for (int place = 0; place < after.length; place++) {
        if (after[place] > NONE) {
          int source = source(state, place, ways.get(chosen[place]));
          int spot = middle(source, place);
          ledger.carry(source, place);
          after[place] +=
              offers.isEmpty()
                  ? 0
                  : lattice.slots()
                      * ledger.book(offers.get(ledger.best(offers, spot, place)), spot, place);
          survey.outlook().memo().spend(LatticeTuning.ARITHMETIC * ledger.needs());
        }
      }
    }

    private int middle(int source, int place) {
      return halfway.number(
          from.column(source) + to.column(place),
          from.row(source) + to.row(place),
          from.level(source) + to.level(place));
    }

    /**
     * Returns how far the numbers of a stride's outer samples lie from its middle's; 0 for none.
     */
    private int aside(Stride stride) {
      return swept
          ? halfway.number(
              Math.round(2f * stride.east() / 3), Math.round(2f * stride.north() / 3), 0)
          : 0;
    }

    private double gain(int middle, int aside) {
      return aside == 0
          ? gains[middle]
          : (gains[middle - aside] + gains[middle] + gains[middle + aside]) / 3;
    }

    private void relax(int way) {
      Stride stride = ways.get(way);
      double worth = stride.worth();
      int aside = aside(stride);
      double[] turns = swerves.length == 0 ? null : swerves[way];
      int west = Math.max(0, -stride.east());
      int count = Math.min(from.columns(), to.columns() - stride.east()) - west;
      for (int k = Math.max(0, -stride.up());
          k < Math.min(from.levels(), to.levels() - stride.up());
          k++) {
        for (int j = Math.max(0, -stride.north());
            j < Math.min(from.rows(), to.rows() - stride.north());
            j++) {
          int source = from.number(west, j, k);
          int target = to.number(west + stride.east(), j + stride.north(), k + stride.up());
          int middle =
              halfway.number(2 * west + stride.east(), 2 * j + stride.north(), 2 * k + stride.up());
          for (int i = 0; i < count; i++) {
            double total = before[source + i] + gain(middle + 2 * i, aside) + worth;
            if (total > after[target + i]) {
              total -= turns == null ? 0 : turns[earlier[source + i]];
              if (total > after[target + i]) {
                after[target + i] = total;
                chosen[target + i] = (char) way;
              }
            }
          }
          survey.outlook().memo().spend(LatticeTuning.STRIDE * count);
        }
      }
    }

    /** Finds the best way to a place among those whose arc is clear. */
    private void detour(int place) {
      survey.outlook().memo().spend(LatticeTuning.ARITHMETIC * ways.size());
      double[] totals = new double[ways.size()];
      Arrays.setAll(totals, way -> total(place, way));
      while (true) {
        totals[chosen[place]] = NONE;
        after[place] = NONE;
        for (int way = 0; way < totals.length; way++) {
          if (totals[way] > after[place]) {
            after[place] = totals[way];
            chosen[place] = (char) way;
          }
        }
        if (after[place] == NONE || isClear(place, chosen[place])) {
          return;
        }
      }
    }

    private double total(int place, int way) {
      int source = source(state, place, ways.get(way));
      if (source < 0) {
        return NONE;
      }
      return before[source]
          + gain(middle(source, place), aside(ways.get(way)))
          + ways.get(way).worth()
          - (swerves.length == 0 ? 0 : swerves[way][earlier[source]]);
    }

    private boolean isClear(int place, int way) {
      int source = source(state, place, ways.get(way));
      if (near[source] == 0 || verdicts.length == 0) {
        return near[source] == 0 || isFlyable(source, way);
      }
      int arc = (source * ways.size() + way) * strides.get(state - 1).size() + earlier[source];
      if (verdicts[arc] == 0) {
        verdicts[arc] = (byte) (isFlyable(source, way) ? 1 : -1);
      }
      return verdicts[arc] > 0;
    }

    /** Tries the two chords that meet in the middle of the arc before this state. */
    private boolean isFlyable(int source, int way) {
      survey.outlook().memo().spend(2 * survey.outlook().sightCost());
      Vec3 control = from.place(source);
      Vec3 in = strides.get(state - 1).get(earlier[source]).move();
      Vec3 out = ways.get(way).move();
      Vec3 middle = control.plus(0.125, out.minus(in));
      return town.isFlyable(control.plus(-0.5, in), middle)
          && town.isFlyable(middle, control.plus(0.5, out));
    }
  }
}
