package org.uavc.internal.sweep;

import java.util.List;
import java.util.Set;
import org.uavc.internal.figure.Waivers;
import org.uavc.plan.Flight;
import org.uavc.plan.Plan;
import org.uavc.plan.Service;

/**
 * What a sweep's table shows of a plan.
 *
 * @param leastRate NaN without stations
 * @param energy that of the UAVs with an airframe; NaN if there are none
 * @param waivedLines the lines that its scheme waives
 * @param waivedKinds a word or two for each kind of them
 * @param file its name within the sweep's folder
 * @param finder the number of the point that found it
 */
public record PlanDigest(
    String status,
    Plan.Objective objective,
    double leastRate,
    double energy,
    String energyRule,
    double duration,
    int iterations,
    List<String> waivedLines,
    Set<String> waivedKinds,
    List<String> warnings,
    String file,
    int finder) {

  static PlanDigest of(Plan plan, String file, GridPoint finder) {
    return new PlanDigest(
        plan.status().label(),
        plan.objective(),
        plan.stations().stream().mapToDouble(Service::rate).min().orElse(Double.NaN),
        plan.uavs().stream()
            .filter(Flight::hasEnergy)
            .mapToDouble(Flight::energy)
            .reduce(Double::sum)
            .orElse(Double.NaN),
        plan.energyRule(),
        plan.duration(),
        plan.run().history().size(),
        Waivers.lines(plan),
        Waivers.kinds(plan),
        plan.warnings(),
        file,
        finder.number());
  }
}
