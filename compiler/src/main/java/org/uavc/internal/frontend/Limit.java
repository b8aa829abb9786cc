package org.uavc.internal.frontend;

import java.util.Locale;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;

/** The sizes past which a mission is refused. They lie well above real missions. */
enum Limit {
  SLOTS(100_000, "slots", "use a longer slot or a shorter duration"),
  UAVS(256, "UAVs", "split the mission by area"),
  STATIONS(10_000, "stations and sites", "split the mission by area"),
  LINKS(50_000_000, "links (UAVs x stations x slots)", "use a longer slot, or split the mission"),
  CONSTRAINTS(200_000, "constraints, counted per subject", "name fewer subjects on each line"),
  CORNERS(1000, "corners in a polygon", "simplify the outline"),
  FILE_CORNERS(
      20_000,
      "corners in the polygons of one file",
      "simplify the outlines, or cut the map to the area"),
  BUILDINGS(200_000, "buildings", "keep only those near the mission"),
  BUILDING_CORNERS(
      1_000_000,
      "corners in its files of buildings",
      "simplify the footprints, or cut the map to the area"),
  RASTER_CELLS(
      16_000_000, "cells in its rasters", "use larger cells, or cut the raster to the area"),
  FILES(100, "files", "join some of the files"),
  IMPORT_DEPTH(16, "levels of import", "import the inner files from the mission itself"),
  CHARACTERS(2_000_000, "characters with its imports", "move the stations to a CSV file"),
  VALUE_DEPTH(300, "levels of values within values", "shorten the chain of `let`s"),
  FORMULA_DEPTH(
      20_000,
      "operations that each build on the one before",
      "bracket a long product or sum into parts"),
  INDICES(16, "indices on one sum or line, or parameters on one name", "use fewer"),
  TERMS(
      300_000, "different terms in its formulas", "run over smaller groups, or nest fewer `let`s"),
  EXPANSION(
      3_000_000,
      "steps in writing its formulas out",
      "run over smaller groups, or name a repeated sum with `let`"),
  TERM_VALUES(
      20_000_000, "values of terms (terms x slots)", "use fewer slots, or run over smaller groups"),
  ENTRIES(100_000, "entries in one array or index", "use smaller arrays"),
  AXES(4, "axes in one array", "move a group into round brackets"),
  ORDER(
      64,
      "rows under `det` or `inverse`",
      "use the smaller side: det(I + A B) equals det(I + B A)"),
  COMPLEX_DEPTH(
      400,
      "complex operations that each build on the one before",
      "write a long sum as `sum(n in group: ...)`"),
  DATA_VALUES(4_000_000, "values of data", "use fewer slots, or smaller arrays"),
  TABLE_ARGUMENTS(3, "arguments to one table", "fix the others before saving the array"),
  TABLE_ENTRIES(16_000_000, "entries in its tables", "save them on a coarser grid"),
  VARIABLES(
      50_000, "variables, counted per node, entry and part", "declare them over smaller groups"),
  UNKNOWNS(
      2_000_000,
      "unknowns in its variables (variables x slots)",
      "use fewer slots, or smaller groups"),
  CHOICES(10_000, "listed choices or phases of one variable", "use `integers`, times a step"),
  STATES(10_000, "states, counted per member", "declare them over smaller groups"),
  SHOWN(20_000, "formulas to show, counted per argument", "show fewer"),
  SCHEMES(100, "schemes", "remove some");

  static final String CODE = "limit";

  private final long most;
  private final String things;
  private final String help;

  Limit(long most, String things, String help) {
    this.most = most;
    this.things = things;
    this.help = help;
  }

  long most() {
    return most;
  }

  void check(double count, Span span) {
    if (count > most) {
      throw passed(count < 1e15 ? String.format(Locale.ROOT, ", not %,.0f", count) : "", span);
    }
  }

  /** Checks a count that is still growing, and so is not worth stating. */
  void checkGrowing(long count, Span span) {
    if (count > most) {
      throw passed("", span);
    }
  }

  private DiagnosticException passed(String counted, Span span) {
    String message =
        String.format(Locale.ROOT, "a mission may have at most %,d %s%s", most, things, counted);
    return Faults.error(CODE, span, message, help);
  }
}
