package org.uavc.internal.external;

import org.uavc.backend.Solution.Status;

/** The worker gave no answer. The message is fit for the user. */
final class WorkerException extends Exception {
  private static final long serialVersionUID = 1;

  private final Status status;

  WorkerException(Status status, String message) {
    super(message);
    this.status = status;
  }

  Status status() {
    return status;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
