package org.uavc.internal.text;

import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;

/** What is wrong with a value, raised by code that does not know where the value stands. */
public final class Fault extends Exception {
  private static final long serialVersionUID = 1L;

  private final String code;
  private final String cause;
  private final String fix;

  public Fault(String code, String cause, String fix) {
    // Values are tried in several readings, so faults are common and need no stack trace.
    super(cause, null, false, false);
    this.code = code;
    this.cause = cause;
    this.fix = fix;
  }

  public DiagnosticException at(Span span) {
    return error(code, span, cause, fix);
  }

  public static DiagnosticException error(String code, Span span, String cause, String fix) {
    return new DiagnosticException(Diagnostic.error(code, span, cause).withHelp(fix));
  }
}
