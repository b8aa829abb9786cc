package org.uavc.internal.paper;

import java.util.List;
import java.util.Map;
import org.uavc.internal.bcd.Descent;
import org.uavc.internal.lowering.paper.AssociationProgram;
import org.uavc.internal.lowering.paper.Relaxation;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.search.Method;
import org.uavc.internal.search.Search;
import org.uavc.ir.ConicProgram;

/** The paper's circles at full power, scheduled by (P2.1). */
public final class CircleMethod implements Method {
  @Override
  public Found plan(Mission mission, Search search) {
    PaperSteps steps = new PaperSteps(mission, search, PaperScope.beyondCircles(mission, "circle"));
    Descent.Result<PaperSteps.Claim> result = steps.descend(List.of(steps::associate), 1);
    Relaxation point = result.state().point();
    // One LP is the whole method.
    Descent.End end =
        result.end() == Descent.End.ROUND_LIMIT ? Descent.End.CONVERGED : result.end();
    return new Found(
        ShareRounding.round(point, point.flight().model().radio()::cap).decisions(),
        search.status(end),
        null,
        1,
        1);
  }

  /** Returns (P2.1) alone, since the circles stay as they are. */
  @Override
  public Map<String, ConicProgram> firstSubproblems(Mission mission, Search search) {
    PaperSteps steps = new PaperSteps(mission, search, PaperScope.beyondCircles(mission, "circle"));
    return Map.of("schedule", new AssociationProgram(steps.start().point()).program());
  }
}
