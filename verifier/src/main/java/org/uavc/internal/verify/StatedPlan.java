package org.uavc.internal.verify;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.physics.Quadrature;
import org.uavc.plan.AppliedScheme;
import org.uavc.plan.NamedValues;
import org.uavc.plan.Plan;
import org.uavc.plan.ScheduledLink;
import org.uavc.plan.Vector3;

/**
 * What a plan.json says, whichever tool wrote it. Nothing in it is trusted, not even its lengths. A
 * figure that the file leaves out is null and goes unchecked, and a list is empty.
 *
 * @param file the file's name, for messages
 * @param kind the objective's kind
 * @param value the objective's value
 * @param transmissions those of version 2; version 1 has them in its flights
 * @param overrides the {@code --set} values that it records
 * @param checks those of the release that wrote it; the current ones if another tool did
 * @param seed that of its run, on which the paths of a scheme depend
 */
public record StatedPlan(
    String file,
    @Nullable Double slot,
    Quadrature energyRule,
    @Nullable String kind,
    @Nullable Double value,
    List<StatedFlight> uavs,
    List<StatedNode> stations,
    List<StatedNode> sites,
    List<ScheduledLink> transmissions,
    List<NamedValues> variables,
    @Nullable AppliedScheme scheme,
    Map<String, String> overrides,
    Checks checks,
    boolean freeLastState,
    @Nullable Long seed) {
  /** One entry of {@code uavs}. A vector of two numbers has a z of NaN. */
  public record StatedFlight(
      @Nullable String name,
      @Nullable Double energy,
      List<Vector3> position,
      List<Vector3> velocity,
      List<Vector3> acceleration,
      List<Double> power,
      List<Optional<String>> serves) {}

  /** One entry of {@code stations} or {@code sites}. */
  public record StatedNode(
      String name,
      @Nullable Vector3 position,
      List<Vector3> track,
      @Nullable Double rate,
      @Nullable Double connected) {}

  /** Returns what one of our own plans says. */
  public static StatedPlan of(String file, Plan plan) {
    boolean first = plan.version() == 1;
    return new StatedPlan(
        file,
        plan.slot(),
        Quadrature.valueOf(plan.energyRule().toUpperCase(Locale.ROOT)),
        plan.objective().kind(),
        plan.objective().value(),
        plan.uavs().stream()
            .map(
                it ->
                    new StatedFlight(
                        it.name(),
                        it.hasEnergy() ? it.energy() : null,
                        it.position(),
                        it.velocity(),
                        it.acceleration(),
                        first ? it.power() : List.of(),
                        first ? it.serves() : List.of()))
            .toList(),
        plan.stations().stream()
            .map(
                it ->
                    new StatedNode(it.name(), it.position(), it.track(), it.rate(), it.connected()))
            .toList(),
        plan.sites().stream()
            .map(it -> new StatedNode(it.name(), it.position(), it.track(), null, null))
            .toList(),
        first ? List.of() : plan.transmissions(),
        plan.variables(),
        plan.scheme(),
        plan.scene().overrides(),
        plan.checks() > 0 ? Checks.CURRENT : Checks.EARLIER,
        plan.freeLastState(),
        plan.run().seed());
  }

  /** Returns the number of slots, going by the first UAV's positions. */
  int slots() {
    return uavs.isEmpty() ? 0 : uavs.get(0).position().size() - 1;
  }
}
