package org.uavc.internal.json;

import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.verify.StatedPlan;
import org.uavc.plan.Plan;

/** A plan as plan.json, and back. {@code docs/plan.schema.json} describes the file. */
public final class PlanJson {
  static final String FORMAT = "uavc-plan";

  /** The newest version that is read. A plan is written in its own. */
  static final int VERSION = 3;

  private PlanJson() {}

  /** Returns the file in UTF-8, with every number at full precision. */
  public static byte[] write(Plan plan) {
    return JsonWriter.indented(json -> new PlanWriter(json).write(plan));
  }

  /**
   * Reads a plan without verifying it. What another tool's file leaves out comes back empty: no
   * margins, history or zones, a blank airframe, and no per-slot rate or propulsion.
   *
   * @param file the name to show in diagnostics
   * @throws DiagnosticException if the file is newer, truncated, malformed or no plan
   */
  public static Plan read(byte[] json, String file) {
    JsonValue root = root(json, file, false);
    return new PlanReader(root).plan(root.get("version").count());
  }

  /**
   * Reads what a plan says, for the verifier to judge. Lengths and names go unchecked here, and a
   * file with {@code uavs} needs no {@code format} or {@code version}.
   *
   * @throws DiagnosticException if the file is newer, truncated, malformed or no plan
   */
  public static StatedPlan readStated(byte[] json, String file) {
    return StatedReader.plan(root(json, file, true), file);
  }

  private static JsonValue root(byte[] json, String file, boolean generous) {
    JsonValue root = JsonValueParser.parse(json, file);
    boolean unmarked =
        generous
            && root.isObject()
            && root.get("format").isAbsent()
            && !root.get("uavs").isAbsent();
    if (!unmarked && !(root.isObject() && root.get("format").is(FORMAT))) {
      throw new DiagnosticException(
          Diagnostic.error(
                  "not-a-plan",
                  Span.wholeFile(file),
                  "this is not a uavc plan: it lacks \"format\": \"" + FORMAT + "\"")
              .withHelp("give the plan.json that `uavc compile-and-solve` wrote"));
    }
    JsonValue version = root.get("version");
    if (generous && version.isAbsent()) {
      return root;
    }
    if (version.whole() > VERSION) {
      throw new DiagnosticException(
          Diagnostic.error(
                  "newer-plan",
                  version.span(),
                  "this plan has version "
                      + version.whole()
                      + ", which is newer than the version "
                      + VERSION
                      + " that this uavc reads")
              .withHelp("update uavc"));
    }
    if (version.whole() < 1) {
      throw version.fault("must be 1 or more");
    }
    return root;
  }
}
