package org.uavc.internal.cli;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.uavc.api.Progress;
import org.uavc.internal.physics.Quantities;

/** Shows a search's steps, no faster than anybody can read them. */
final class ProgressDisplay implements Consumer<Progress> {
  private static final double REDRAW_SECONDS = 0.05;
  private static final double LOG_SECONDS = 1;

  private final Terminal terminal;
  private final Set<String> stagesSeen = new HashSet<>();
  private double lastShown = Double.NEGATIVE_INFINITY;

  ProgressDisplay(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Returns this display, which falls silent once its search has been told to stop. */
  Consumer<Progress> until(BooleanSupplier stop) {
    return step -> {
      if (!stop.getAsBoolean()) {
        accept(step);
      }
    };
  }

  @Override
  public void accept(Progress step) {
    boolean newStage = stagesSeen.add(step.start() + step.phase());
    if (newStage
        || step.seconds() - lastShown >= (terminal.isLive() ? REDRAW_SECONDS : LOG_SECONDS)) {
      lastShown = step.seconds();
      terminal.status(line(step));
    }
  }

  private static String line(Progress step) {
    String value = "";
    if (Double.isFinite(step.claimed())) {
      value =
          step.phase().equals("repair")
              ? step.claimed() == 0
                  ? "feasible"
                  : String.format(Locale.ROOT, "violation %.3g", step.claimed())
              : "claims " + Quantities.of(step.claimed(), step.unit());
    }
    return String.format(
            Locale.ROOT,
            "%6.1f s  start %d/%d  %-7s  iteration %-3d  %s",
            step.seconds(),
            step.start(),
            step.starts(),
            step.phase(),
            step.iteration(),
            value)
        .stripTrailing();
  }
}
