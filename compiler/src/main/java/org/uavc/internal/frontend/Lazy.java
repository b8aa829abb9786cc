package org.uavc.internal.frontend;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;

/**
 * A declaration's meaning, worked out when it is first needed, since declarations come in any
 * order. A failure is kept too: every use throws the same error, which is then reported once.
 */
final class Lazy<T> {
  private final String name;
  private final Span span;
  private final @Nullable String help;
  private final Supplier<T> work;
  private @Nullable T result;
  private @Nullable DiagnosticException failure;
  private boolean begun;

  Lazy(String name, Span span, Supplier<T> work) {
    this(name, span, null, work);
  }

  /** The help is for a meaning that turns out to need itself. */
  Lazy(String name, Span span, @Nullable String help, Supplier<T> work) {
    this.help = help;
    this.name = name;
    this.span = span;
    this.work = work;
  }

  /** Returns one whose meaning is known already. */
  static <T> Lazy<T> of(T known) {
    Lazy<T> lazy = new Lazy<>("", Span.wholeFile(""), () -> known);
    lazy.result = known;
    return lazy;
  }

  /** Returns the meaning if it has been worked out without an error. */
  Optional<T> ifSound() {
    return Optional.ofNullable(result);
  }

  T get() {
    if (result != null) {
      return result;
    }
    if (failure != null) {
      throw failure;
    }
    if (begun) {
      String message = "`" + name + "` is defined in terms of itself";
      throw help == null
          ? Faults.error("circular-value", span, message)
          : Faults.error("circular-value", span, message, help);
    }
    begun = true;
    try {
      T value = work.get();
      result = value;
      return value;
    } catch (DiagnosticException error) {
      failure = error;
      throw error;
    }
  }
}
