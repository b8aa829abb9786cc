package org.uavc.internal.options;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.uavc.api.SolveOptions;
import org.uavc.backend.Backend;
import org.uavc.backend.Backends;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.mission.Decisions;
import org.uavc.internal.mission.EnergyRule;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.planner.Planner;
import org.uavc.internal.scheme.PathFile;
import org.uavc.internal.search.GivenStarts;
import org.uavc.internal.search.Settings;
import org.uavc.internal.syntax.Spelling;
import org.uavc.internal.verify.Plans;
import org.uavc.internal.verify.StatedPlan;

/** Options win over the {@code solve} block, which wins over the defaults. */
public final class SettingsMerger {
  private final Map<String, Mission.Setting> block;

  private SettingsMerger(Mission mission) {
    this.block = mission.source().solve();
  }

  /**
   * Returns the settings of a search that begins now.
   *
   * @throws IllegalArgumentException if the options name a method or backend that is not there
   * @throws DiagnosticException if the {@code solve} block does, and no option overrides it
   */
  public static Settings merge(Mission mission, SolveOptions options) {
    return new SettingsMerger(mission).under(options);
  }

  /** Returns the energy rules as flags and files spell them. */
  public static List<String> energyRules() {
    return Arrays.stream(EnergyRule.values()).map(EnergyRule::label).toList();
  }

  /**
   * Returns the plans and paths that the options give a search to start from.
   *
   * @throws DiagnosticException if the start does not fit the mission, or its file is wrong
   */
  public static GivenStarts givenStarts(Mission mission, SolveOptions options) {
    Optional<Decisions> own =
        options
            .startPlan()
            .map(plan -> Plans.start(mission, StatedPlan.of(plan.scene().file(), plan)))
            .or(
                () ->
                    options
                        .startPath()
                        .map(
                            file ->
                                PathFile.read(file, mission, Span.wholeFile(file.toString()))
                                    .decisions()));
    return new GivenStarts(own.orElse(null), Planner.fitting(mission, options.plansToBeat()));
  }

  private Settings under(SolveOptions options) {
    String method =
        options
            .method()
            .map(SettingsMerger::method)
            .or(() -> entry("method", SettingsMerger::method))
            .orElse("joint");
    return new Settings(
        method,
        options
            .energyRule()
            .map(SettingsMerger::energyRule)
            .or(() -> entry("energy_rule", SettingsMerger::energyRule))
            .orElse(Settings.usualRule(method)),
        backend(options.lpBackend(), "lp_backend"),
        backend(options.convexBackend(), "convex_backend"),
        options.seed().or(() -> entry("seed", text -> new BigDecimal(text).longValue())).orElse(1L),
        options.starts().or(() -> entry("starts", SettingsMerger::count)).orElse(null),
        options
            .tolerance()
            .or(() -> entry("tolerance", Double::valueOf))
            .orElse(Settings.DEFAULT_TOLERANCE),
        options
            .timeLimit()
            .or(
                () ->
                    entry(
                        "time_limit",
                        text -> Duration.ofNanos(Math.round(1e9 * Double.parseDouble(text)))))
            .map(limit -> remaining(limit, options))
            .orElse(null),
        options
            .threads()
            .or(() -> entry("threads", SettingsMerger::count))
            .orElse(Runtime.getRuntime().availableProcessors()),
        options.progress(),
        options.cancellation());
  }

  private Backend backend(Optional<String> chosen, String key) {
    return chosen
        .map(Backends::named)
        .or(() -> entry(key, Backends::named))
        .or(() -> entry("backend", Backends::named))
        .orElseGet(Settings::defaultBackend);
  }

  private <T> Optional<T> entry(String key, Function<String, T> reader) {
    Mission.Setting setting = block.get(key);
    if (setting == null) {
      return Optional.empty();
    }
    try {
      return Optional.of(reader.apply(setting.value()));
    } catch (IllegalArgumentException wrong) {
      throw new DiagnosticException(
          Diagnostic.error("bad-setting", setting.span(), String.valueOf(wrong.getMessage())));
    }
  }

  private static String method(String name) {
    checkArgument(
        Planner.methods().contains(name),
        "there is no method '%s'; %s",
        name,
        Spelling.advice(name, Planner.methods()));
    return name;
  }

  private static EnergyRule energyRule(String name) {
    List<String> names = energyRules();
    checkArgument(
        names.contains(name),
        "there is no energy rule '%s'; %s",
        name,
        Spelling.advice(name, names));
    return EnergyRule.valueOf(name.toUpperCase(Locale.ROOT));
  }

  private static Integer count(String text) {
    double count = Double.parseDouble(text);
    checkArgument(
        count >= 1 && count <= SolveOptions.MAX_COUNT,
        "this must be from 1 to %s",
        SolveOptions.MAX_COUNT);
    return (int) count;
  }

  private static Duration remaining(Duration limit, SolveOptions options) {
    Instant now = Instant.now();
    Duration left = limit.minus(Duration.between(options.clockStart().orElse(now), now));
    return left.isNegative() ? Duration.ZERO : left;
  }
}
