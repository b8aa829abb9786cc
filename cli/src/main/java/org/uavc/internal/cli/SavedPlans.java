package org.uavc.internal.cli;

import com.google.common.base.Strings;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.uavc.internal.json.PlanJson;
import org.uavc.internal.sweep.Varied;
import org.uavc.plan.Plan;

/** Finds and reads the plans that {@code uavc report} is given: files, and folders of results. */
final class SavedPlans {
  /** A legend lists no more series than this. */
  private static final int MOST_PLANS = 24;

  private static final List<String> STUDY_TABLES = List.of("sweep.csv", "compare.csv");

  private final Map<String, String> wanted;
  private final List<Plan> plans = new ArrayList<>();
  private final List<String> sources = new ArrayList<>();
  private final List<Path> files = new ArrayList<>();
  private final Set<String> passedOver = new LinkedHashSet<>();

  private SavedPlans(Map<String, String> wanted) {
    this.wanted = wanted;
  }

  /** Reads the plans, and keeps those that were made with the wanted values of some params. */
  static SavedPlans read(List<Path> given, Map<String, String> wanted) {
    var found = new SavedPlans(wanted);
    for (Path path : given) {
      if (!Files.isDirectory(path)) {
        found.add(path, path);
      } else if (Files.exists(path.resolve("plan.json"))) {
        found.add(path.resolve("plan.json"), path);
      } else {
        plansOfStudy(path).forEach(file -> found.add(file, file));
      }
    }
    if (found.plans.isEmpty()) {
      throw new UsageException(
          found.passedOver.isEmpty()
              ? "there is no plan in " + given.get(0)
              : "--at: no plan has those values; the plans have "
                  + Words.printable(Words.some(List.copyOf(found.passedOver), 8)));
    }
    return found;
  }

  static boolean holdsStudy(Path folder) {
    return STUDY_TABLES.stream().map(folder::resolve).anyMatch(Files::isRegularFile);
  }

  List<Plan> plans() {
    return plans;
  }

  /** Returns the plans' files, also of those that were passed over. */
  List<Path> files() {
    return files;
  }

  /** Returns where each plan came from, without the folders that all have in common. */
  List<String> sources() {
    String common = sources.stream().reduce(Strings::commonPrefix).orElseThrow();
    int cut = common.lastIndexOf(File.separatorChar) + 1;
    return sources.stream().map(source -> source.substring(cut)).toList();
  }

  private void add(Path file, Path source) {
    files.add(file);
    Plan plan = PlanJson.read(InputFiles.plan(file), file.toString());
    for (Map.Entry<String, String> param : wanted.entrySet()) {
      String value = plan.scene().parameters().get(param.getKey());
      if (value == null || !isSame(param.getKey(), param.getValue(), value)) {
        passedOver.add(
            value == null ? "no param " + param.getKey() : param.getKey() + " = " + value);
        return;
      }
    }
    if (plans.size() == MOST_PLANS) {
      throw new UsageException(
          "one map takes at most " + MOST_PLANS + " plans; choose some with --at NAME=VALUE");
    }
    plans.add(plan);
    sources.add(source.toString());
  }

  /** A list keeps each value once, in whatever unit it is written. */
  private static boolean isSame(String name, String one, String other) {
    return Varied.parse(name, one + "," + other, "--at " + name).values().size() == 1;
  }

  /** A study's table names its current plans, where its folder may also keep older ones. */
  private static List<Path> plansOfStudy(Path folder) {
    Path table =
        STUDY_TABLES.stream()
            .map(folder::resolve)
            .filter(Files::isRegularFile)
            .findFirst()
            .orElseThrow(
                () ->
                    new UsageException(
                        folder + " has no plan.json, and no table of a sweep or a comparison"));
    try (CSVParser rows =
        CSVParser.parse(
            table, StandardCharsets.UTF_8, CSVFormat.RFC4180.builder().setHeader().get())) {
      return rows.stream()
          .map(row -> row.get("plan"))
          .filter(name -> !name.isEmpty())
          .map(folder::resolve)
          .toList();
    } catch (IOException e) {
      throw InputFiles.unreadable(table, e);
    } catch (UncheckedIOException | IllegalArgumentException edited) {
      throw new UsageException(
          table + " is not as uavc wrote it, and names no plans; give the plans' own files");
    }
  }
}
