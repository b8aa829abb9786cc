package org.uavc.backend;

/**
 * Backends that share a prefix, such as {@code external:ECOS}, and are made only when one is asked
 * for by name. A family is found through {@link java.util.ServiceLoader}.
 */
public interface BackendFamily {
  /** Returns what stands before the colon in its members' names. */
  String prefix();

  /** Returns one sentence that says which members there can be. It must be quick. */
  String description();

  /**
   * Returns the member with this name, which is what follows the colon.
   *
   * @throws IllegalArgumentException if it cannot be used, with a message that is fit for the user
   */
  Backend member(String name);
}
