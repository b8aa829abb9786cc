package org.uavc.internal.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.mission.Decisions;

/**
 * Plans or paths that a search is handed. They may lie on any time grid, and need not be feasible.
 *
 * @param own where the user asked the search to begin, instead of at starts of its own
 * @param rivals further starts, such as the plans of schemes
 */
public record GivenStarts(@Nullable Decisions own, List<Decisions> rivals) {
  public static final GivenStarts NONE = new GivenStarts(null, List.of());

  public GivenStarts {
    rivals = List.copyOf(rivals);
  }
}
