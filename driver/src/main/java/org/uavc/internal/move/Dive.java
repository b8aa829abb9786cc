package org.uavc.internal.move;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.uavc.internal.choice.ChoiceSpace;
import org.uavc.internal.choice.Chooser;
import org.uavc.internal.descent.StandIn;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.search.SearchTuning;

/**
 * Relaxes a part of the choices and descends. It then fixes those that are nearly decided, and one
 * that is not, and descends again, before it rounds the rest.
 */
record Dive(Chooser chooser) implements Move {
  /** The most descents in one dive. */
  private static final int DEEPEST = 3;

  /** A relaxed value this near a choice is decided. */
  private static final double DECIDED = 0.1;

  @Override
  public String name() {
    return "dive";
  }

  @Override
  public double ownRounds() {
    return DEEPEST * SearchTuning.MOVE_ROUNDS;
  }

  @Override
  public int patience(Standstill here) {
    return chooser.space().cells().stream().anyMatch(this::isLoose) ? 1 : 0;
  }

  @Override
  public Optional<Iterate> propose(Standstill here, int attempt, SplittableRandom random) {
    ChoiceSpace space = chooser.space();
    int slots = here.at().mission().slots();
    double part = random.nextDouble(0.15, 1.1);
    double first = (1 - part) * slots * random.nextDouble();
    int[] low = space.nearest(here.at());
    int[] high = low.clone();
    for (int c = 0; c < low.length; c++) {
      ChoiceSpace.Cell cell = space.cells().get(c);
      if (isLoose(cell)
          && ((space.variable(cell).perSlot() && slots > 1)
              ? (cell.slot() >= first && cell.slot() < first + part * slots)
              : random.nextDouble() < part)) {
        low[c] = cell.low();
        high[c] = cell.high();
      }
    }
    Iterate at = here.at();
    for (int depth = random.nextInt(DEEPEST); depth >= 0 && !Arrays.equals(low, high); depth--) {
      Optional<Model> narrower = space.between(low, high);
      if (narrower.isEmpty()) {
        break;
      }
      at = StandIn.climb(ChoiceSpace.moved(at, narrower.get()), here.search());
      fix(at, low, high, random);
    }
    return Optional.of(random.nextBoolean() ? chooser.hopeful(at) : chooser.firm(at));
  }

  private void fix(Iterate at, int[] low, int[] high, SplittableRandom random) {
    int[] nearest = chooser.space().nearest(at);
    List<Integer> undecided = new ArrayList<>();
    for (int c = 0; c < low.length; c++) {
      if (Math.abs(chooser.space().position(at, chooser.space().cells().get(c)) - nearest[c])
          < DECIDED) {
        low[c] = nearest[c];
        high[c] = nearest[c];
      } else {
        undecided.add(c);
      }
    }
    if (!undecided.isEmpty()) {
      int c = undecided.get(random.nextInt(undecided.size()));
      low[c] = nearest[c];
      high[c] = nearest[c];
    }
  }

  /** A relaxed event would lose the limits at it. */
  private boolean isLoose(ChoiceSpace.Cell cell) {
    return cell.isOpen()
        && chooser.space().model().mission().all(Constraint.AtEvents.class).stream()
            .noneMatch(line -> line.events().contains(cell.variable()));
  }
}
