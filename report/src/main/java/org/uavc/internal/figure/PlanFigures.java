package org.uavc.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.uavc.internal.chart.Chart;
import org.uavc.plan.Plan;

/** Chooses the figures that tell something about a plan, or about several side by side. */
public final class PlanFigures {
  private static final int MOST_OVERLAID_SPEEDS = 4;

  private PlanFigures() {}

  /** Returns the figures of one plan. */
  public static List<Figure> of(Plan plan, int width) {
    var figures = new ArrayList<Figure>();
    figures.add(MapFigure.of(plan).figure(width));
    if (hasThreeDimensions(plan)) {
      figures.add(ObliqueFigure.of(plan).figure(width));
    }
    for (int table = 1; table < plan.surroundings().tables().size(); table++) {
      figures.add(MapFigure.overTable(plan, table).figure(width));
    }
    Chart speed = TimeCharts.speed(plan);
    boolean crowded = plan.uavs().size() > MOST_OVERLAID_SPEEDS;
    figures.add(crowded ? Figure.inLanes(speed, width) : Figure.of(speed, width));
    if (hasAltitudeToShow(plan)) {
      figures.add(Figure.of(TimeCharts.altitude(plan), width));
    }
    if (plan.uavs().stream().anyMatch(uav -> !uav.propulsion().isEmpty())) {
      figures.add(Figure.of(TimeCharts.energy(plan), width));
    }
    if (hasService(plan)) {
      figures.add(Figure.inLanes(TimeCharts.power(plan), width));
      figures.add(new ScheduleFigure(plan).figure(width));
      figures.add(new RatesFigure(plan).figure(width));
    }
    if (!plan.events().isEmpty()) {
      figures.add(new EventFigure(plan).figure(width));
    }
    figures.addAll(ValueCharts.of(plan, width));
    if (plan.uavs().size() > 1) {
      figures.add(Figure.of(SeparationChart.of(plan), width));
    }
    if (!plan.run().history().isEmpty()) {
      figures.add(Figure.of(ConvergenceChart.of(plan), width));
    }
    return figures;
  }

  /** Returns the figures that several plans share, with one colour and marker for each plan. */
  public static List<Figure> shared(List<NamedPlan> plans, int width) {
    var figures = new ArrayList<Figure>();
    figures.add(MapFigure.shared(plans).figure(width));
    if (plans.stream().anyMatch(named -> hasThreeDimensions(named.plan()))) {
      figures.add(ObliqueFigure.shared(plans).figure(width));
    }
    figures.add(Figure.of(overlaid(plans, TimeCharts::speed), width));
    if (plans.stream().anyMatch(named -> hasAltitudeToShow(named.plan()))) {
      figures.add(Figure.of(overlaid(plans, TimeCharts::altitude), width));
    }
    return figures;
  }

  /** Returns whether there is a schedule to show. One of version 1 may be silent throughout. */
  public static boolean hasService(Plan plan) {
    return !plan.stations().isEmpty() && (plan.version() == 1 || !plan.transmissions().isEmpty());
  }

  private static boolean hasThreeDimensions(Plan plan) {
    return plan.scene().freeAltitude()
        || TimeCharts.changesAltitude(plan)
        || plan.surroundings().hasBuildings();
  }

  private static boolean hasAltitudeToShow(Plan plan) {
    return TimeCharts.changesAltitude(plan)
        || plan.margins().stream().anyMatch(margin -> margin.quantity().equals("altitude"));
  }

  /** Puts one chart of each plan in a common frame. Their limits may differ, and are left out. */
  private static Chart overlaid(List<NamedPlan> plans, Function<Plan, Chart> kind) {
    var series = new ArrayList<Chart.Series>();
    for (NamedPlan named : plans) {
      for (Chart.Series own : kind.apply(named.plan()).series()) {
        series.add(new Chart.Series(named.name(), own.look(), own.samples()));
      }
    }
    Chart first = kind.apply(plans.get(0).plan());
    return new Chart(first.name(), first.title(), first.x(), first.y(), series, first.rules());
  }
}
