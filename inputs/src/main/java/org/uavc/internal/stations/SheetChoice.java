package org.uavc.internal.stations;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uavc.diagnostic.Span;
import org.uavc.internal.mission.Mission.Setting;
import org.uavc.internal.stations.formats.Sheet;
import org.uavc.internal.text.Cells;
import org.uavc.internal.text.Fault;
import org.uavc.internal.text.FileNotes;
import org.uavc.internal.text.TextFile;

/** Picks the sheet of a workbook, or the variable of a MATLAB file, that holds the stations. */
final class SheetChoice {
  /** Only so many are tried, since each try reads a whole sheet. */
  private static final int MOST_TRIED = 32;

  private SheetChoice() {}

  /** Takes the first visible sheet with a table, since people put the main one first. */
  static TextFile sheet(List<Sheet> sheets, String file, FileSettings options, FileNotes notes) {
    Optional<Setting> asked = options.find("sheet");
    if (asked.isPresent()) {
      return named(sheets, asked.get(), "sheet");
    }
    List<Sheet> visible = sheets.stream().filter(Sheet::likely).limit(MOST_TRIED).toList();
    if (visible.isEmpty()) {
      throw Fault.error(
          "no-stations", Span.wholeFile(file), "the workbook shows no sheet", "unhide one");
    }
    List<Sheet> found = visible.stream().filter(sheet -> isHeaded(sheet, options)).toList();
    if (found.isEmpty()) {
      found = visible.stream().filter(sheet -> isBare(sheet, options)).toList();
    }
    Sheet chosen =
        Stream.concat(
                found.stream(),
                visible.stream().filter(sheet -> !sheet.content().get().text().isBlank()))
            .findFirst()
            .orElse(visible.get(0));
    String taken = "the stations were taken from the sheet " + Cells.quoted(chosen.name());
    if (found.size() > 1) {
      notes.warn(
          "chosen-sheet",
          () -> Span.wholeFile(file),
          taken + "; there are more in " + list(found.subList(1, found.size())),
          fix("sheet", chosen));
    } else if (sheets.size() > 1) {
      notes.note("chosen-sheet", () -> Span.wholeFile(file), taken);
    }
    return chosen.content().get();
  }

  /** Variables have no order that means anything, so several that fit need the setting. */
  static TextFile variable(
      List<Sheet> variables, String file, FileSettings options, FileNotes notes) {
    Optional<Setting> asked = options.find("variable");
    if (asked.isPresent()) {
      return named(variables, asked.get(), "variable");
    }
    boolean byHeading =
        options.namesCoordinates()
            && variables.stream().anyMatch(sheet -> sheet.likely() && isHeaded(sheet, options));
    List<Sheet> found =
        variables.stream()
            .filter(Sheet::likely)
            .limit(MOST_TRIED)
            .filter(sheet -> isHeaded(sheet, options) || (!byHeading && isBare(sheet, options)))
            .toList();
    if (found.size() != 1 && variables.size() > 1) {
      List<Sheet> choices = found.isEmpty() ? variables : found;
      throw Fault.error(
          "station-variable",
          Span.wholeFile(file),
          (found.isEmpty()
                  ? "no variable looks like a list of positions among "
                  : "several variables could hold the stations: ")
              + list(choices),
          fix("variable", choices.get(0)) + "; for two vectors, { x = \"...\"; y = \"...\" }");
    }
    Sheet chosen = (found.isEmpty() ? variables : found).get(0);
    if (variables.size() > 1) {
      notes.note(
          "chosen-variable",
          () -> Span.wholeFile(file),
          "the stations were taken from " + Cells.quoted(chosen.name()));
    }
    return chosen.content().get();
  }

  /** Finds a sheet by its name, in any letter case, or else by its number. */
  private static TextFile named(List<Sheet> sheets, Setting asked, String kind) {
    String wanted = Cells.clean(asked.value());
    List<IntPredicate> ways =
        List.of(
            at -> sheets.get(at).name().equals(wanted),
            at -> sheets.get(at).name().equalsIgnoreCase(wanted),
            at -> kind.equals("sheet") && Integer.toString(at + 1).equals(wanted));
    return ways.stream()
        .flatMap(way -> IntStream.range(0, sheets.size()).filter(way).mapToObj(sheets::get))
        // A struct gives a table for each length of its vectors; the single values are the least
        // likely.
        .min(Comparator.comparing(sheet -> kind.equals("variable") && !sheet.likely()))
        .orElseThrow(
            () ->
                Fault.error(
                    "station-" + kind,
                    asked.span(),
                    "the file has no "
                        + kind
                        + " "
                        + Cells.quoted(wanted)
                        + " that could hold stations",
                    "it has " + list(sheets)))
        .content()
        .get();
  }

  private static boolean isHeaded(Sheet sheet, FileSettings options) {
    return Header.find(sheet.content().get(), options).filter(Header::convincing).isPresent();
  }

  private static boolean isBare(Sheet sheet, FileSettings options) {
    return BareRows.find(sheet.content().get(), options.layout().isPresent()).isPresent();
  }

  private static String list(List<Sheet> sheets) {
    return Cells.list(sheets.stream().map(Sheet::name).toList());
  }

  private static String fix(String key, Sheet example) {
    return "choose after the file's name: { " + key + " = " + Cells.quoted(example.name()) + " }";
  }
}
