package org.uavc.internal.sweep;

import com.google.common.hash.Hashing;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.search.Settings;

/** A point whose mission could be read, with the settings of its search. */
record Job(GridPoint point, Mission mission, Settings settings) {
  private static final int NAME_LENGTH = 80;
  private static final int KEY_LENGTH = 16;

  /** Returns the settings on a share of the threads, stopping on a signal. */
  Settings settings(int threads, BooleanSupplier cancelled) {
    return new Settings(
        settings.method(),
        settings.lpBackend(),
        settings.convexBackend(),
        settings.seed(),
        settings.starts(),
        settings.tolerance(),
        settings.timeLimit(),
        threads,
        settings.progress(),
        cancelled);
  }

  /** Returns all that decides the outcome. Version 1 folders depend on these names and texts. */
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
    return identity;
  }

  /** Returns a digest of the identity. */
  String key() {
    return Hashing.sha256()
        .hashString(String.join("\n", identity().values()), StandardCharsets.UTF_8)
        .toString()
        .substring(0, KEY_LENGTH);
  }

  /** Returns the name of the point's folder: words for people, then the key. */
  String name() {
    StringBuilder words = new StringBuilder();
    new TreeMap<>(mission.source().overrides())
        .forEach((name, value) -> words.append(name).append('=').append(value).append('_'));
    String safe =
        (words + settings.method() + "_seed=" + settings.seed()).replaceAll("[^\\w.=-]", "");
    return safe.substring(0, Math.min(safe.length(), NAME_LENGTH)) + "_" + key();
  }
}
