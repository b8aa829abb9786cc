package org.uavc.internal.paper;

import java.util.List;
import java.util.Map;
import org.uavc.internal.bcd.Descent;
import org.uavc.internal.lowering.paper.Relaxation;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.search.Method;
import org.uavc.internal.search.Search;
import org.uavc.ir.ConicProgram;

/**
 * The paper's algorithm: from its circles, (P2.1) and (P4) in turn until the fractional increase is
 * small, then the powers of its step 4. (P4) frees each B from the others, as printed.
 */
public final class PaperMethod implements Method {
  private static final int MOST_ROUNDS = 200;

  @Override
  public Found plan(Mission mission, Search search) {
    PaperSteps steps = new PaperSteps(mission, search, PaperScope.beyondPaper(mission));
    Descent.Result<PaperSteps.Claim> result =
        steps.descend(List.of(steps::associate, steps::move), MOST_ROUNDS);
    Relaxation point = result.state().point();
    return new Found(
        ShareRounding.round(point, point::power).decisions(),
        search.status(result.end()),
        result.state().value(),
        1,
        1);
  }

  @Override
  public Map<String, ConicProgram> firstSubproblems(Mission mission, Search search) {
    return new PaperSteps(mission, search, PaperScope.beyondPaper(mission)).firstSubproblems();
  }
}
