package org.uavc.internal.sweep;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.json.JsonWriter;
import org.uavc.internal.json.PlanJson;
import org.uavc.internal.output.AtomicFiles;
import org.uavc.internal.output.OutputException;
import org.uavc.internal.study.RunOutcome;
import org.uavc.plan.Plan;

/**
 * The points of a sweep on disk. Each has a folder named by all that decides its outcome, so shards
 * need no lock, and a changed mission neither reuses nor overwrites earlier work.
 */
final class SweepFolder {
  private static final String FORMAT = "uavc-sweep";
  private static final int VERSION = 1;
  private static final String MARKER = "sweep.json";
  private static final String POINTS = "points";
  private static final String RECORD = "point.json";
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Path root;

  private final @Nullable FolderRule rule;

  private SweepFolder(Path root, @Nullable FolderRule rule) {
    this.root = root;
    this.rule = rule;
  }

  /**
   * Opens a folder, which need not exist yet.
   *
   * @throws DiagnosticException if it holds a newer format, or another tool's sweep.json
   */
  static SweepFolder open(Path root) {
    Path marker = root.resolve(MARKER);
    return new SweepFolder(root, Files.exists(marker) ? readMarker(marker) : null);
  }

  /** Returns the energy rule that the sweep began with; nothing if it has not begun. */
  Optional<FolderRule> rule() {
    return Optional.ofNullable(rule);
  }

  /** Returns the place to name in a message about the folder as a whole. */
  Span marker() {
    return Span.wholeFile(root.resolve(MARKER).toString());
  }

  /**
   * Makes the folder, marked with its format and rule. Shards may race here: all write the same.
   */
  void create(FolderRule first) {
    if (!Files.exists(root.resolve(MARKER))) {
      AtomicFiles.write(
          root.resolve(MARKER),
          JsonWriter.indented(
              json -> {
                json.writeStartObject();
                json.writeStringField("format", FORMAT);
                json.writeNumberField("version", VERSION);
                json.writeStringField("energy_rule", first.label());
                json.writeEndObject();
              }));
    }
  }

  /** Checks the format, and returns the rule. */
  private static FolderRule readMarker(Path marker) {
    JsonNode head = tree(marker);
    Span file = Span.wholeFile(marker.toString());
    if (!head.path("format").asText().equals(FORMAT) || head.path("version").asInt() < 1) {
      throw damaged(file);
    }
    if (head.path("version").asInt() > VERSION) {
      String versions = head.path("version").asInt() + ", and this uavc reads version " + VERSION;
      throw new DiagnosticException(
          Diagnostic.error("newer-sweep", file, "this sweep's folder has version " + versions)
              .withHelp("update uavc, or choose another folder with -o"));
    }
    return !head.has("energy_rule")
        ? FolderRule.UNNAMED
        : FolderRule.labelled(head.path("energy_rule").asText()).orElseThrow(() -> damaged(file));
  }

  private static DiagnosticException damaged(Span file) {
    return new DiagnosticException(
        Diagnostic.error("not-a-sweep", file, "this file is damaged, or uavc did not write it")
            .withHelp("move it away, or choose another folder with -o"));
  }

  /** Returns the file's JSON, which lacks every field if the file is missing or damaged. */
  private static JsonNode tree(Path file) {
    try {
      return JSON.readTree(Files.readAllBytes(file));
    } catch (IOException unreadable) {
      return JSON.missingNode();
    }
  }

  /** Returns the name, within the folder, of the plan that a point found alone. */
  static String ownPlan(Job job) {
    return POINTS + "/" + job.name() + "/plan.json";
  }

  /** Saves an outcome. The record comes last, so a point that has one is whole. */
  void save(Job job, RunOutcome outcome) {
    Path planFile = root.resolve(ownPlan(job));
    if (outcome.plan() != null) {
      AtomicFiles.write(planFile, PlanJson.write(outcome.plan()));
    }
    AtomicFiles.write(
        planFile.resolveSibling(RECORD),
        JsonWriter.indented(
            json -> {
              json.writeStartObject();
              json.writeStringField("status", outcome.status());
              json.writeStringField("message", outcome.message());
              json.writeNumberField("time_s", outcome.seconds());
              json.writeBooleanField("has_plan", outcome.plan() != null);
              for (Map.Entry<String, String> entry : job.identity().entrySet()) {
                json.writeStringField(entry.getKey(), entry.getValue());
              }
              json.writeEndObject();
            }));
  }

  /**
   * Marks a point as unsolved by removing its record. Its plan stays until a new one replaces it.
   */
  void forget(Job job) {
    Path record = root.resolve(ownPlan(job)).resolveSibling(RECORD);
    try {
      Files.deleteIfExists(record);
    } catch (IOException e) {
      throw new OutputException(record, e);
    }
  }

  /** Saves a plan taken from another point beside the point's own, and returns its name. */
  String saveBorrowed(Job job, Job lender, Plan plan) {
    String name = POINTS + "/" + job.name() + "/plan-from-" + lender.key() + ".json";
    AtomicFiles.write(root.resolve(name), PlanJson.write(plan));
    return name;
  }

  /** Returns a point's outcome with its plan verified anew; nothing if it is missing or damaged. */
  Optional<RunOutcome> load(Job job) {
    Path planFile = root.resolve(ownPlan(job));
    JsonNode saved = tree(planFile.resolveSibling(RECORD));
    if (!saved.path("status").isTextual()
        || !job.identity().entrySet().stream()
            .allMatch(entry -> saved.path(entry.getKey()).asText().equals(entry.getValue()))) {
      return Optional.empty();
    }
    String status = saved.path("status").asText();
    String message = saved.path("message").asText();
    double seconds = saved.path("time_s").asDouble();
    if (!saved.path("has_plan").asBoolean()) {
      return Optional.of(new RunOutcome(status, message, seconds, null));
    }
    try {
      Plan stored = PlanJson.read(Files.readAllBytes(planFile), planFile.toString());
      return job.resumed(stored).map(plan -> new RunOutcome(status, message, seconds, plan));
    } catch (IOException | DiagnosticException damaged) {
      return Optional.empty();
    }
  }

  /** Counts the saved points that are none of these. */
  long others(List<Job> jobs) {
    Set<String> names = jobs.stream().map(Job::name).collect(Collectors.toSet());
    try (Stream<Path> points = Files.list(root.resolve(POINTS))) {
      return points
          .filter(it -> !names.contains(String.valueOf(it.getFileName())))
          .filter(it -> Files.exists(it.resolve(RECORD)))
          .count();
    } catch (IOException none) {
      return 0;
    }
  }
}
