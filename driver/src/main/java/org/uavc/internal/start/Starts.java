package org.uavc.internal.start;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Goal;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Station;

/** Draws the starts of a mission. It calls no backend, so all get the same starts. Thread-safe. */
public final class Starts {
  private static final int CHANGES_PER_STATION = 16;
  private static final int MOST_CHANGES = 800;

  private final Model model;
  private final Mission mission;
  private final Airspaces skies;
  private final List<FlightEnvelope> envelopes;

  public Starts(Model model) {
    this.model = model;
    mission = model.mission();
    skies = new Airspaces(model);
    envelopes =
        IntStream.range(0, mission.uavs().size())
            .mapToObj(m -> FlightEnvelope.of(mission, m))
            .toList();
  }

  /** Returns start number index, from 0: paths that meet the pins, and no schedule yet. */
  public Iterate draw(int index, SplittableRandom random, BooleanSupplier hurry) {
    StartParameters temper = StartParameters.of(index, mission, envelopes, random);
    Appointments appointments = new Appointments(mission, skies, envelopes, random);
    List<Leg> legs = new ArrayList<>();
    List<PathBuilder> flyers = new ArrayList<>();
    for (int m = 0; m < envelopes.size(); m++) {
      legs.addAll(
          appointments.legs(m, envelopes.get(m).averageSpeed(temper.thrift(), mission.duration())));
      flyers.add(new PathBuilder(model, m, envelopes.get(m), temper));
    }
    double[] wishes = ServiceNeeds.of(model, random);
    Sketch sketch =
        new Sketch(
            model,
            legs,
            flyers,
            wishes,
            index < 1 ? 1e-3 : 0.003 + 0.05 * random.nextDouble(),
            random);
    if (mission.goal() == Goal.MAX_MIN_RATE) {
      Forecast forecast =
          new Forecast(
              model,
              mission.stations().stream().mapToDouble(Station::weight).toArray(),
              ServiceNeeds.floors(mission));
      int changes = Math.min(MOST_CHANGES, CHANGES_PER_STATION * wishes.length);
      sketch.refine(forecast, changes, hurry);
    }
    return model.flying(sketch.paths());
  }
}
