package org.uavc.api;

import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.uavc.diagnostic.Diagnostic;

/** There is no feasible plan to give. The diagnostics quote each constraint that takes part. */
@NullMarked
public final class NoPlanException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** What is known. Only the first says anything about the mission itself. */
  public enum Reason {
    PROVED_IMPOSSIBLE,
    NONE_FOUND,
    TIME_LIMIT,
    INTERRUPTED
  }

  private final Reason reason;
  private final transient List<Diagnostic> diagnostics;

  public NoPlanException(Reason reason, String message, List<Diagnostic> diagnostics) {
    super(message);
    this.reason = reason;
    this.diagnostics = List.copyOf(diagnostics);
  }

  public Reason reason() {
    return reason;
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
