package org.uavc.internal.bcd;

/** Improves some of a state's coordinates while the others stay as they are. */
@FunctionalInterface
public interface Block<S> {
  /** What a block expects of more rounds. */
  enum Outlook {
    /** Its model promises no more than the tolerance, so the first-order residual is small. */
    STATIONARY,
    PROMISING,
    /** Its model promises more, but step after step has failed to deliver. */
    STUCK
  }

  /** Returns a state that should be no worse. {@link Descent} checks that it is not. */
  S improve(S state) throws BlockException;

  /** Tells how its last step went. A block that is solved exactly has nothing left to promise. */
  default Outlook outlook(double tolerance) {
    return Outlook.STATIONARY;
  }
}
