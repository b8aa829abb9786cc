package org.uavc.internal.sweep;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.audit.Audits;
import org.uavc.internal.mission.EnergyRule;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Scheme;
import org.uavc.internal.planner.Planner;
import org.uavc.internal.search.Settings;
import org.uavc.internal.verify.Plans;
import org.uavc.internal.verify.StatedPlan;
import org.uavc.internal.verify.Verdict;
import org.uavc.plan.Plan;
import org.uavc.plan.Run;

/**
 * A point whose mission could be read, with the settings of its search.
 *
 * @param scheme null for the mission itself
 * @param rivals the jobs of the schemes at the same values, whose plans are starts for this one
 */
record Job(
    GridPoint point,
    Mission mission,
    Settings settings,
    @Nullable Scheme scheme,
    List<Job> rivals) {
  private static final int NAME_LENGTH = 80;
  private static final int SCHEME_NAME_LENGTH = 24;
  private static final int KEY_LENGTH = 16;

  /** Returns this job on a share of the threads, stopping on a signal. */
  Job running(int threads, BooleanSupplier cancelled) {
    return new Job(
        point, mission, settings.withThreads(threads).withCancellation(cancelled), scheme, rivals);
  }

  /** Searches for the point's plan, with its rivals' plans as more starts. */
  Plan solve(List<Plan> starts) {
    return scheme == null
        ? Planner.plan(mission, settings, starts)
        : Planner.planScheme(mission, scheme, settings);
  }

  /** Returns a stored plan with the verifier's figures, unless it fails the current checks. */
  Optional<Plan> resumed(Plan stored) {
    Verdict verdict = Audits.check(mission, StatedPlan.of(stored.scene().file(), stored));
    return verdict.holds() && !verdict.isOutdated()
        ? verified(stored, stored.run())
        : Optional.empty();
  }

  /** Returns a plan with the verifier's figures for this point, if it holds here. */
  Optional<Plan> verified(Plan plan, Run run) {
    return Plans.reassemble(mission.with(settings.energyRule()), plan, run);
  }

  /**
   * Returns all that decides the outcome. Stored folders depend on these names and texts, so what
   * release 1 could not choose is left out where it is as it was then.
   */
  Map<String, String> identity() {
    Duration limit = settings.timeLimit();
    Map<String, String> identity = new LinkedHashMap<>();
    identity.put("mission", mission.source().digest());
    identity.put("method", settings.method());
    identity.put("seed", Long.toString(settings.seed()));
    identity.put("lp_backend", settings.lpBackend().info().name());
    identity.put("convex_backend", settings.convexBackend().info().name());
    identity.put("starts", Objects.toString(settings.starts(), "default"));
    identity.put("tolerance", String.format(Locale.ROOT, "%.9e", settings.tolerance()));
    identity.put("time_limit", limit == null ? "none" : limit.toMillis() + " ms");
    if (settings.energyRule() != EnergyRule.SAMPLED) {
      identity.put("energy_rule", settings.energyRule().label());
    }
    if (scheme != null) {
      identity.put("scheme", scheme.name());
      identity.put("path_file", scheme.file() == null ? "none" : digest(scheme.file()));
    }
    if (!rivals.isEmpty()) {
      identity.put("rivals", rivals.stream().map(Job::key).collect(Collectors.joining(" ")));
    }
    return identity;
  }

  /** Returns a digest of the identity. */
  String key() {
    return digest(String.join("\n", identity().values()).getBytes(StandardCharsets.UTF_8));
  }

  /**
   * Returns the name of the point's folder: words for people, then the key. A shell lists the
   * mission's own folder first, and then those of its schemes in the order of their declarations.
   */
  String name() {
    StringBuilder words = new StringBuilder();
    new TreeMap<>(mission.source().overrides())
        .forEach((name, value) -> words.append(name).append('=').append(value).append('_'));
    String name = safe(words + settings.method() + "_seed=" + settings.seed(), NAME_LENGTH);
    if (scheme != null) {
      name +=
          "_scheme"
              + (mission.schemes().indexOf(scheme) + 1)
              + "="
              + safe(scheme.name(), SCHEME_NAME_LENGTH);
    }
    return name + "_" + key();
  }

  private static String safe(String words, int most) {
    String safe = words.replaceAll("[^\\w.=-]", "");
    return safe.substring(0, Math.min(safe.length(), most));
  }

  /** A file that cannot be read gets its message from the search, and a new key once it can. */
  private static String digest(Path file) {
    try {
      return Files.isRegularFile(file)
          ? MoreFiles.asByteSource(file).hash(Hashing.sha256()).toString()
          : "unreadable";
    } catch (IOException unreadable) {
      return "unreadable";
    }
  }

  private static String digest(byte[] content) {
    return Hashing.sha256().hashBytes(content).toString().substring(0, KEY_LENGTH);
  }
}
