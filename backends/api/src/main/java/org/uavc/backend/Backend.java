package org.uavc.backend;

import java.util.Set;
import org.uavc.ir.Cone;

/** A solver for conic programs, found through {@link java.util.ServiceLoader}. Thread-safe. */
public interface Backend {
  /**
   * What a backend declares about itself.
   *
   * @param name as given to {@code --backend}
   * @param accuracy the relative error in objective and feasibility that it reaches when asked to
   */
  record Info(
      String name, String version, String description, Set<Cone.Kind> cones, double accuracy) {
    public Info {
      cones = Set.copyOf(cones);
    }
  }

  /**
   * Whose code does the work of a solve, so that a timing is credited to the right author. Each
   * part is a short phrase, or empty if that side does no numerical work.
   *
   * @param library what the library behind the backend does
   * @param ours what uavc's own code does
   */
  record Parts(String library, String ours) {}

  Info info();

  /** Returns who does what for a linear program. By default, uavc has no part in it. */
  default Parts linearParts() {
    return new Parts(info().description(), "");
  }

  /** Returns who does what for a program with second-order cones. */
  default Parts conicParts() {
    return linearParts();
  }

  /** Returns a solver for one thread. It may keep work from one program for the next. */
  Solver newSolver();
}
