package org.uavc.internal.start;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.uavc.internal.descent.BeamKind;
import org.uavc.internal.iterate.ComplexArray;
import org.uavc.internal.iterate.Iterate;

/** Gives a start its complex arrays, at the power that looks best. A guess stays. */
final class BeamLevels {
  /** The discs are tried at their radii, and at up to so many halvings of those. */
  private static final int HALVINGS = 24;

  private BeamLevels() {}

  static Iterate fitted(Iterate start, BeamKind kind, SplittableRandom random) {
    List<ComplexArray> free =
        start.model().arrays().stream()
            .filter(array -> start.mission().variables().get(array.first()).guess() == null)
            .toList();
    // Which inner products are wanted large depends on the limits that bind, and so on the size.
    return free.isEmpty()
        ? start
        : sized(
            kind.set(sized(BeamKind.RANDOM.set(start, free, random), free), free, random), free);
  }

  /** Returns the iterate with all discs at the size that looks best. */
  private static Iterate sized(Iterate at, List<ComplexArray> free) {
    List<ComplexArray> discs = free.stream().filter(array -> !array.phases()).toList();
    double fullest =
        discs.stream()
            .mapToDouble(
                array ->
                    Doubles.max(array.norms(at.variables()))
                        / array.radius()
                        / Math.sqrt(array.entries()))
            .max()
            .orElse(0);
    Iterate best = at;
    Appraisal bestLooks = Appraisal.of(at);
    Appraisal last = bestLooks;
    for (int halving = 0; halving < HALVINGS && fullest > 0; halving++) {
      double factor = Math.pow(0.5, halving) / fullest;
      List<double[]> values = new ArrayList<>(at.variables());
      discs.forEach(
          array ->
              values
                  .subList(array.first(), array.end())
                  .replaceAll(part -> Arrays.stream(part).map(x -> factor * x).toArray()));
      Iterate tried = at.withVariables(values);
      Appraisal looks = Appraisal.of(tried);
      if (looks.clearlyBeats(bestLooks, Appraisal.SHORTFALL_PRICE)) {
        best = tried;
        bestLooks = looks;
      } else if (factor < 1 && last.beats(looks)) {
        break;
      }
      last = looks;
    }
    return best;
  }
}
