package org.uavc.internal.demand;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Objective;
import org.uavc.internal.mission.Relation;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Window;
import org.uavc.internal.radio.Deliveries;
import org.uavc.internal.radio.Delivery;
import org.uavc.internal.radio.RadioModel;

/** Reads the {@link Demands} at an iterate from a mission's constraints and objective. */
final class DemandReader {
  private static final double ROUNDING = 1e-9;

  private final Iterate at;
  private final Mission mission;
  private final RadioModel radio;
  private final Deliveries deliveries;
  private final double[] now;
  private final double[] typical;
  private final Linearization linearization;
  private final List<DemandRow> rows = new ArrayList<>();

  DemandReader(Iterate at) {
    this.at = at;
    mission = at.mission();
    radio = at.model().radio();
    deliveries = radio.deliveries();
    now = deliveries.values(at.links());
    typical = typicalValues();
    linearization = new Linearization(at, now, typical);
  }

  /** Returns a station's even share of the best link, and the senders' present mean power. */
  private double[] typicalValues() {
    double rate = mission.hasLinks() ? radio.overheadRate() / mission.stations().size() : 1;
    double spent =
        IntStream.range(0, mission.senders())
            .mapToDouble(at.links()::meanPower)
            .average()
            .orElse(0);
    double power = spent > 0 ? spent : radio.greatestPower() / mission.senders();
    double[] values = new double[deliveries.size()];
    Arrays.setAll(
        values,
        d ->
            switch (deliveries.get(d).kind()) {
              case RATE -> rate;
              case POWER -> power;
              case AIRTIME -> 1.0 / mission.stations().size();
            });
    return values;
  }

  Demands read() {
    for (Constraint.RateFloor floor : mission.all(Constraint.RateFloor.class)) {
      addFloor(floor.station(), floor.window(), floor.limit(), floor.span());
    }
    for (Constraint.DataFloor floor : mission.all(Constraint.DataFloor.class)) {
      double hertz = requireNonNull(mission.channel().bandwidth());
      addFloor(
          floor.station(), mission.whole(), floor.bits() / hertz / at.duration(), floor.span());
    }
    int floors = rows.size();
    mission.all(Constraint.Comparison.class).forEach(this::addComparison);

    Objective objective = mission.objective();
    ConcaveForm gain =
        at.model().followsLinks(objective.formula())
            ? linearization.of(objective.minimizes() ? -1 : 1, objective.formula(), 0)
            : ConcaveForm.of(LinearForm.of(0));
    if (!linearization.isExact() && Arrays.stream(now).allMatch(it -> it == 0)) {
      // In silence a tangent to a curve such as rate^2 says nothing, so service begins fairly.
      rows.subList(floors, rows.size()).clear();
      return finish(fairService(), Demands.Aim.FAIRNESS);
    }
    boolean defined = gain.isFinite();
    if (defined && size(gain) > 0) {
      return finish(gain, Demands.Aim.OBJECTIVE);
    }
    if (defined && !rows.isEmpty()) {
      raiseLimits();
      return finish(ConcaveForm.of(LinearForm.of(0)), Demands.Aim.ROOM);
    }
    return finish(fairService(), Demands.Aim.FAIRNESS);
  }

  private void addFloor(int station, Window window, double rate, Span span) {
    if (rate > 0 && window.slots() > 0) {
      int delivery = deliveries.numberOf(new Delivery(Delivery.Averaged.RATE, station, window));
      String label = mission.stations().get(station).name() + ": rate floor";
      rows.add(
          new DemandRow(
              LinearForm.of(delivery, 1 / rate),
              DemandRow.NO_GROUP,
              DemandRow.LimitKind.FLOOR,
              label,
              span));
    }
  }

  private void addComparison(Constraint.Comparison comparison) {
    if (at.model().followsLinks(comparison.left()) || at.model().followsLinks(comparison.right())) {
      if (comparison.relation() != Relation.AT_MOST) {
        addSide(comparison, 1);
      }
      if (comparison.relation() != Relation.AT_LEAST) {
        addSide(comparison, -1);
      }
    }
  }

  /**
   * Adds sign × (left − right) ≥ 0. Where all slots read the same deliveries, the tightest stands
   * for them.
   */
  private void addSide(Constraint.Comparison comparison, int sign) {
    Window samples = at.samples(comparison);
    IntStream slots = IntStream.range(samples.first(), samples.last());
    if (at.model().presolved().defines(comparison)
        && Stream.of(comparison.left(), comparison.right()).anyMatch(linearization::recurs)) {
      // The recurrence itself meets it, unless its variable has reached an end of its range.
      slots
          .filter(
              n ->
                  sign
                          * (linearization.value(comparison.left(), n)
                              - linearization.value(comparison.right(), n))
                      < -ROUNDING * at.formulas().size(comparison.left()))
          .forEach(slot -> addRows(comparison, sign, slot));
      return;
    }
    if (!comparison.isPerSlot()
        || Formula.inOrder(List.of(comparison.left(), comparison.right())).stream()
            .anyMatch(
                part ->
                    part.arguments().isEmpty()
                        && part.isPerSlot()
                        && at.model().followsLinks(part))) {
      slots.forEach(slot -> addRows(comparison, sign, slot));
      return;
    }
    linearization.approximate();
    addRows(
        comparison,
        sign,
        slots
            .boxed()
            .min(
                Comparator.comparingDouble(
                    n ->
                        sign
                            * (linearization.value(comparison.left(), n)
                                - linearization.value(comparison.right(), n))))
            .orElse(0));
  }

  private void addRows(Constraint.Comparison comparison, int sign, int slot) {
    ConcaveForm room =
        ConcaveForm.sum(
            List.of(
                linearization.of(sign, comparison.left(), slot),
                linearization.of(-sign, comparison.right(), slot)));
    String subjects = String.join(", ", comparison.subjects());
    String label = subjects.isEmpty() ? "comparison" : subjects + ": comparison";
    for (LinearForm piece : linearization.pieces(room)) {
      if (piece.isFinite() && !piece.isConstant()) {
        DemandRow.LimitKind limit =
            comparison.relation() == Relation.EQUAL
                ? DemandRow.LimitKind.EQUATION
                : isBudget(piece) ? DemandRow.LimitKind.BUDGET : DemandRow.LimitKind.FLOOR;
        rows.add(
            new DemandRow(
                piece.times(1 / unit(piece)).plus(1),
                DemandRow.NO_GROUP,
                limit,
                label,
                comparison.span()));
      }
    }
  }

  /** Returns what a limit's room is a part of: its constant, or else the size of its sides. */
  private double unit(LinearForm room) {
    double sides = room.rises() && room.falls() ? room.size(now) / 2 : 0;
    double unit = Math.max(Math.abs(room.constant()), sides);
    return unit > 1e-9 * room.size(typical) ? unit : room.size(typical);
  }

  private boolean isBudget(LinearForm room) {
    return !room.rises()
        && Arrays.stream(room.deliveries())
            .mapToObj(deliveries::get)
            .allMatch(
                delivery ->
                    delivery.kind() == Delivery.Averaged.POWER
                        && radio.floor(delivery.node(), 0) == 0);
  }

  /** Makes one group of the limits that ask for service, or of all if none does. */
  private void raiseLimits() {
    boolean anyRises = rows.stream().anyMatch(row -> row.level().rises());
    rows.replaceAll(
        row ->
            row.limit() != DemandRow.LimitKind.EQUATION && (row.level().rises() || !anyRises)
                ? row.inGroup(0)
                : row);
  }

  /** Returns the least of the stations' rates over their weights. */
  private ConcaveForm fairService() {
    List<LinearForm> pieces = new ArrayList<>();
    for (int d = 0; d < deliveries.size(); d++) {
      Delivery delivery = deliveries.get(d);
      if (delivery.kind() == Delivery.Averaged.RATE && delivery.window().equals(mission.whole())) {
        Station station = mission.stations().get(delivery.node());
        pieces.add(LinearForm.of(d, 1 / station.weight()));
      }
    }
    return pieces.isEmpty() ? ConcaveForm.of(LinearForm.of(0)) : ConcaveForm.least(pieces);
  }

  /**
   * Returns about how much a schedule can change a function. For a group that is the harmonic mean
   * over its pieces, since a piece that rises slowly needs that much more of the time.
   */
  private double size(ConcaveForm form) {
    double size = form.linear().size(typical);
    for (List<LinearForm> group : form.groups()) {
      double effort = group.stream().mapToDouble(this::effort).average().orElseThrow();
      size += effort > 0 ? 1 / effort : 0;
    }
    return size;
  }

  /** Returns about how much of a schedule it takes to raise a piece by 1. */
  private double effort(LinearForm piece) {
    double size = piece.size(typical);
    return size > 0 ? 1 / size : 0;
  }

  private Demands finish(ConcaveForm gain, Demands.Aim aim) {
    double size = size(gain);
    ConcaveForm scaled = gain.times(size > 0 ? 1 / size : 0);
    for (int g = 0; g < scaled.groups().size(); g++) {
      for (LinearForm piece : scaled.groups().get(g)) {
        rows.add(
            new DemandRow(piece, g, DemandRow.LimitKind.NONE, label(piece), mission.goalSpan()));
      }
    }
    double[] efforts = rows.stream().mapToDouble(row -> effort(row.level())).toArray();
    return new Demands(radio, rows, scaled.linear(), efforts, now, aim, linearization.isExact());
  }

  private String label(LinearForm piece) {
    if (piece.deliveries().length != 1) {
      return "objective";
    }
    Delivery delivery = deliveries.get(piece.deliveries()[0]);
    return switch (delivery.kind()) {
      case RATE -> mission.stations().get(delivery.node()).name() + ": rate";
      case POWER -> mission.name(mission.sender(delivery.node())) + ": radio energy";
      case AIRTIME -> mission.stations().get(delivery.node()).name() + ": airtime";
    };
  }
}
