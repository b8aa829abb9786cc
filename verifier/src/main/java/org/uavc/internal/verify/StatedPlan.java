package org.uavc.internal.verify;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.uavc.plan.Plan;
import org.uavc.plan.Vector3;

/**
 * What a plan.json says, whichever tool wrote it. Nothing in it is trusted, not even its lengths. A
 * figure that the file leaves out is null, and goes unchecked.
 *
 * @param file the file's name, for messages
 * @param kind the objective's kind
 * @param value the objective's value
 */
public record StatedPlan(
    String file,
    double slot,
    @Nullable String kind,
    @Nullable Double value,
    List<Track> uavs,
    List<Site> stations) {
  /** One entry of {@code uavs}. */
  public record Track(
      String name,
      @Nullable Double energy,
      List<Vector3> position,
      List<Vector3> velocity,
      List<Vector3> acceleration,
      List<Double> power,
      List<Optional<String>> serves) {}

  /** One entry of {@code stations}. */
  public record Site(
      String name, @Nullable Vector3 position, @Nullable Double rate, @Nullable Double connected) {}

  /** Returns what one of our own plans says. */
  public static StatedPlan of(String file, Plan plan) {
    return new StatedPlan(
        file,
        plan.slot(),
        plan.objective().kind(),
        plan.objective().value(),
        plan.uavs().stream()
            .map(
                it ->
                    new Track(
                        it.name(),
                        it.energy(),
                        it.position(),
                        it.velocity(),
                        it.acceleration(),
                        it.power(),
                        it.serves()))
            .toList(),
        plan.stations().stream()
            .map(it -> new Site(it.name(), it.position(), it.rate(), it.connected()))
            .toList());
  }
}
