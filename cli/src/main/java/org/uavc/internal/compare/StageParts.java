package org.uavc.internal.compare;

import java.util.List;
import java.util.stream.Stream;
import org.uavc.backend.Backend;
import org.uavc.internal.search.Settings;

/**
 * Whose code does the work of one backend in one stage, so that no time is put down to a library
 * that it did not take.
 *
 * @param stage {@code schedule} or {@code trajectory}
 */
public record StageParts(String backend, String stage, String library, String ours) {
  /** Returns the parts of every backend that the runs use, each once. */
  static List<StageParts> of(List<Settings> runs) {
    return runs.stream()
        .flatMap(
            run ->
                Stream.of(
                    of(run.lpBackend(), "schedule", run.lpBackend().linearParts()),
                    of(run.convexBackend(), "trajectory", run.convexBackend().conicParts())))
        .distinct()
        .toList();
  }

  private static StageParts of(Backend backend, String stage, Backend.Parts parts) {
    return new StageParts(
        backend.info().name(), stage, orNothing(parts.library()), orNothing(parts.ours()));
  }

  private static String orNothing(String part) {
    return part.isEmpty() ? "nothing" : part;
  }
}
