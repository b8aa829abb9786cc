package org.uavc.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.OptionalDouble;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.verify.Verdict;
import org.uavc.internal.verify.Verifier;

/** Flies at random in a random model, then writes limits that the flight only just keeps. */
class SoundnessTest {
  /** The mutation tests run this once for each mutant, and so take fewer. */
  private static final int FLIGHTS = Integer.getInteger("uavc.flights", 300);

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aMissionThatWasFlownIsNeverRefusedAndNeverBeatsItsBound(boolean widened) {
    int bounded = 0;
    for (int seed = 0; seed < FLIGHTS; seed++) {
      RandomFlight flight = new RandomFlight(seed, widened);
      Mission mission = new TightRules(flight).mission();
      Verdict verdict = Verifier.check(mission, flight.decisions);
      assertThat(verdict.faults()).as("seed %d", seed).isEmpty();
      assertThatCode(() -> Proofs.refuseImpossible(mission))
          .as("seed %d", seed)
          .doesNotThrowAnyException();
      OptionalDouble bound = Bounds.of(mission);
      if (bound.isPresent()) {
        bounded++;
        double room =
            (bound.getAsDouble() - verdict.objective()) * (mission.goal().minimizes() ? -1 : 1);
        assertThat(room)
            .as("seed %d, %s", seed, mission.goal())
            .isGreaterThanOrEqualTo(-1e-8 * verdict.objective());
      }
    }
    assertThat(bounded).isGreaterThan(FLIGHTS * 5 / 6);
  }
}
