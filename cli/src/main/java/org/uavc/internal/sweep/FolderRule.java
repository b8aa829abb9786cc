package org.uavc.internal.sweep;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.uavc.api.SolveOptions;
import org.uavc.internal.mission.EnergyRule;

/** The energy rule that a sweep's folder keeps, so that all its points can be compared. */
enum FolderRule {
  INTEGRAL,
  SAMPLED,

  /** The folder is of release 1, which named no rule and knew only the sampled one. */
  UNNAMED,

  /** The sweep began with methods whose usual rules differ, and each keeps its own. */
  BY_METHOD;

  /** Returns the rule of a sweep that begins with these jobs. */
  static FolderRule of(List<Job> jobs) {
    Set<EnergyRule> rules =
        jobs.stream().map(job -> job.settings().energyRule()).collect(Collectors.toSet());
    return rules.size() > 1 ? BY_METHOD : rules.contains(EnergyRule.SAMPLED) ? SAMPLED : INTEGRAL;
  }

  static Optional<FolderRule> labelled(String label) {
    return Stream.of(values()).filter(rule -> rule.label().equals(label)).findFirst();
  }

  /** Returns the rule as sweep.json spells it. */
  String label() {
    return (this == UNNAMED ? SAMPLED : this).name().toLowerCase(Locale.ROOT);
  }

  SolveOptions applyTo(SolveOptions options) {
    return this == BY_METHOD ? options : options.withEnergyRule(label());
  }
}
