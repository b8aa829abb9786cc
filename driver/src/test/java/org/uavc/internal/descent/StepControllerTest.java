package org.uavc.internal.descent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.uavc.diagnostic.Span;
import org.uavc.internal.bcd.Block;
import org.uavc.internal.bcd.BlockException;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.joint.Scenes;
import org.uavc.internal.lowering.ActiveSet;
import org.uavc.internal.lowering.Elasticity;
import org.uavc.internal.lowering.Lowerings;
import org.uavc.internal.lowering.TrajectoryProgram;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.motion.Spline;
import org.uavc.internal.schedule.QuickSchedule;
import org.uavc.internal.search.CheckedBackend;
import org.uavc.internal.search.Trace;
import org.uavc.internal.verify.Verifier;
import org.uavc.ir.ConicProgram;

class StepControllerTest {
  private static final String STILL =
      """
      horizon { duration = 8 s; slot = 1 s }
      uav u { altitude = 100 m }
      constraints flight { speed <= 0 m/s; position == (0 m, 0 m) at start }
      """;

  private final List<Trace.Step> steps = new ArrayList<>();
  private StepController controller;

  /** Takes steps from a straight flight until nothing more is promised. */
  private Iterate descend(String text, double speed) throws BlockException {
    Mission mission = Scenes.mission(text);
    Model model = new Model(mission);
    controller =
        new StepController(
            new Lowerings(model),
            new CheckedBackend(Scenes.SPARSE, "trajectory").newSolver(),
            () -> false,
            steps::add);
    Iterate at =
        model.flying(
            List.of(
                Spline.along(time -> new Vec(speed * time, 0), mission.slots(), mission.slot())));
    at = QuickSchedule.of(at, () -> false);
    while (steps.size() < 200 && controller.outlook(1e-7) == Block.Outlook.PROMISING) {
      Iterate next = controller.improve(at);
      assertThat(controller.acceptance().gain(at, next)).isNotNegative();
      at = next;
    }
    return controller.restore(at, 8);
  }

  @Test
  void safeModelsGoWholeStepsWithNothingHoldingThemBack() throws BlockException {
    descend(
        """
        horizon { duration = 20 s; slot = 1 s }
        uav u { altitude = 100 m }
        station g at (300 m, 200 m)
        constraints all { speed <= 20 m/s; power <= 0.1 W; position == (0 m, 0 m) at start }
        maximize min(rate)
        """,
        5);

    assertThat(steps)
        .filteredOn(step -> step.promised() > 1e-3)
        .isNotEmpty()
        .allMatch(
            step ->
                step.part() == 1
                    && step.stiffness() == 0
                    && step.gained() >= 0.999 * step.promised());
  }

  @Test
  void itFollowsRosenbrocksValleyToItsEnd() throws BlockException {
    Iterate end =
        descend(
            STILL
                + "variable x in -9 .. 9 { guess = -1.2 }\nvariable y in -9 .. 9 { guess = 1 }\nminimize 1 + (1 - x)^2 + 100 * (y - x^2)^2\n",
            0);

    assertThat(end.objective()).isCloseTo(1, within(1e-4));
    assertThat(controller.outlook(1e-7)).isEqualTo(Block.Outlook.STATIONARY);
  }

  @Test
  void itSlidesAlongACurvedEqualityAndEndsOnIt() throws BlockException {
    Iterate end =
        descend(
            STILL
                + "variable x in -9 .. 9 { guess = -0.5 }\nvariable y in -9 .. 9 { guess = 3 }\nconstraints c { x^2 + y^2 == 2 }\nmaximize x + y\n",
            0);

    assertThat(end.objective()).isCloseTo(2, within(1e-4));
    assertThat(Verifier.check(end.mission(), end.decisions()).faults()).isEmpty();
  }

  /** The denominator is 2 near the site, and e to the 70th at the far end of the flight. */
  @Test
  void aSteepCurveKeepsItsSlopeBesideSlotsWhereItIsFlat() throws BlockException {
    Iterate end =
        descend(
            """
            horizon { duration = 20 s; slot = 1 s }
            uav u { altitude = 100 m }
            site k at (0 m, 70 m)
            constraints all { speed <= 45 m/s; position == (800 m, 0 m) at end }
            maximize mean(1 / (1 + exp((distance(u, k) - 60 m) / 10 m)))
            """,
            40);

    assertThat(end.place(0, 0).horizontal().distance(new Vec(0, 70))).isLessThan(20);
  }

  @Test
  void limitsThatNoStepCanMendLeaveItStuckAndAreNamed() throws BlockException {
    Iterate end =
        descend(
            STILL + "variable x in 0 .. 9\nconstraints c { sin(x) + cos(x) >= 1.5 }\nmaximize x\n",
            0);

    assertThat(controller.isViable(end)).isFalse();
    assertThat(controller.outlook(1e-4)).isEqualTo(Block.Outlook.STUCK);
    assertThat(controller.resisting()).map(Span::text).containsExactly("sin(x) + cos(x) >= 1.5");
  }

  @Test
  void aWeightThatNoStepCanChangeLeavesAProgramLinear() throws BlockException {
    Iterate end =
        descend(
            STILL
                + """
      variable x per slot in 0 .. 1
      constraints c { mean(x) >= 0.25 }
      minimize mean((time + slot) / 1 s * x)
      """,
            0);

    assertThat(steps.get(0).claimed()).isCloseTo(3.0 / 8, within(2e-3));
    assertThat(controller.acceptance().feasibility(end).holds()).isTrue();
    assertThat(firstProgram(end).blocks()).noneMatch(block -> block.label().equals("smooth term"));
  }

  @Test
  void aFarLimitStaysOutOfAStepAndIsKeptAllTheSame() throws BlockException {
    String text =
        STILL
            + "variable x in 0 .. 9 { guess = 0.1 }\nconstraints c { x * exp(x) <= 2.718281828 }\nmaximize x\n";
    Iterate end = descend(text, 0);
    Iterate start = new Iterate(end.model(), end.paths(), end.schedule());

    assertThat(firstProgram(start).blocks()).noneMatch(block -> block.label().equals("formula"));
    assertThat(firstProgram(end).blocks()).anyMatch(block -> block.label().equals("formula"));
    assertThat(end.objective()).isCloseTo(1, within(1e-3));
    assertThat(Verifier.check(end.mission(), end.decisions()).faults()).isEmpty();
  }

  private static ConicProgram firstProgram(Iterate at) {
    return new TrajectoryProgram(at, new Lowerings(at.model()), new ActiveSet(), Elasticity.RIGID)
        .program();
  }
}
