package org.uavc.internal.stations;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.mission.Mission.Setting;
import org.uavc.internal.stations.Listing.ListedPlace;
import org.uavc.internal.text.Cells;
import org.uavc.internal.text.Fault;
import org.uavc.internal.text.FileNotes;

/**
 * Makes sites of a listing: it joins the rows of tracks, and gives every site a name of its own.
 */
final class SiteBuilder {
  private static final int LONGEST_NAME = 1000;

  private final Listing listing;
  private final FileSettings options;
  private final FileNotes notes;
  private final Map<Integer, Numbers> numbersOf = new HashMap<>();

  SiteBuilder(Listing listing, FileSettings options, FileNotes notes) {
    this.listing = listing;
    this.options = options;
    this.notes = notes;
  }

  /**
   * Returns the sites.
   *
   * @param stem what nameless sites are called after
   * @param formerNames release 1's name of each entry, or none
   */
  List<FileSite> sites(String stem, List<String> formerNames) {
    List<ListedPlace> entries = listing.entries();
    List<FileSite.TimedPlace> fixes = fixes();
    Map<Object, List<Integer>> members = new LinkedHashMap<>();
    for (int at = 0; at < entries.size(); at++) {
      Object key = options.names(Role.TIME) ? entries.get(at).name() : at;
      members.computeIfAbsent(key, unused -> new ArrayList<>()).add(at);
    }
    List<ListedPlace> firsts =
        members.values().stream().map(rows -> entries.get(rows.get(0))).toList();
    List<String> names = toldApart(firsts, ListedPlace::name, stem, notes);
    List<FileSite> sites = new ArrayList<>();
    for (List<Integer> rows : members.values()) {
      String name = names.get(sites.size());
      List<ListedPlace> own = rows.stream().map(entries::get).toList();
      List<String> former =
          formerNames.isEmpty() || options.names(Role.TIME)
              ? List.of()
              : List.of(formerNames.get(rows.get(0)));
      sites.add(
          new FileSite(
              name,
              former.contains(name) ? List.of() : former,
              track(name, rows.stream().map(fixes::get).toList()),
              weight(name, own),
              own.get(0).span(),
              (heading, blame) -> value(name, own, heading, blame)));
    }
    return sites;
  }

  /** Rows count stations and not lines, so that a title or a gap changes no name. */
  static List<String> toldApart(
      List<ListedPlace> entries,
      Function<ListedPlace, String> nameOf,
      String stem,
      FileNotes notes) {
    Multiset<String> given = HashMultiset.create(entries.stream().map(nameOf).toList());
    Set<String> taken = new HashSet<>(given);
    List<String> names = new ArrayList<>();
    for (ListedPlace entry : entries) {
      String name = nameOf.apply(entry);
      if (name.length() > LONGEST_NAME) {
        throw Fault.error(
            "station-name",
            entry.span(),
            "this name has more than " + LONGEST_NAME + " characters",
            "name another column after the file's name: { name = \"...\" }");
      }
      if (name.isEmpty() || given.count(name) > 1) {
        String cause = name.isEmpty() ? "has no name" : "shares the name " + Cells.quoted(name);
        String code = name.isEmpty() ? "unnamed-station" : "repeated-name";
        name = (name.isEmpty() ? stem : name) + "_" + (names.size() + 1);
        while (!taken.add(name)) {
          name += "_";
        }
        notes.note(
            code,
            entry::span,
            "this row " + cause + ", so its station is called " + Cells.quoted(name));
      }
      names.add(name);
    }
    return names;
  }

  private List<FileSite.TimedPlace> fixes() {
    List<ListedPlace> entries = listing.entries();
    int time = named(Role.TIME);
    int height = named(Role.HEIGHT);
    double[] times =
        time == ColumnRoles.NONE
            ? new double[entries.size()]
            : Times.read(listing, time, numbers(time), notes);
    List<FileSite.TimedPlace> fixes = new ArrayList<>();
    for (ListedPlace entry : entries) {
      try {
        double above =
            height == ColumnRoles.NONE
                ? 0
                : Heights.read(
                    entry.cells().cell(height), listing.headings().get(height), numbers(height));
        fixes.add(new FileSite.TimedPlace(times[fixes.size()], entry.place(), above, entry.span()));
      } catch (Fault fault) {
        throw fault.at(entry.cells().span(height));
      }
    }
    numbersOf.forEach(
        (column, numbers) -> numbers.warnOfDoubt(() -> entries.get(0).cells().span(column), notes));
    return fixes;
  }

  private static List<FileSite.TimedPlace> track(String name, List<FileSite.TimedPlace> rows) {
    List<FileSite.TimedPlace> fixes =
        rows.stream().sorted(Comparator.comparingDouble(FileSite.TimedPlace::time)).toList();
    for (int at = 1; at < fixes.size(); at++) {
      if (fixes.get(at).time() == fixes.get(at - 1).time()) {
        throw Fault.error(
            "repeated-time",
            fixes.get(at).span(),
            Cells.quoted(name)
                + " has this time twice: also on line "
                + fixes.get(at - 1).span().line(),
            "delete one of the rows; if they are two stations, name their column with the setting name");
      }
    }
    return fixes;
  }

  /** A row without a weight has 1, and yields to a row of the same track that has another. */
  private static double weight(String name, List<ListedPlace> rows) {
    List<ListedPlace> stated = rows.stream().filter(row -> row.weight() != 1).toList();
    for (ListedPlace row : stated) {
      if (row.weight() != stated.get(0).weight()) {
        throw disagreement(name, "weight", row.span());
      }
    }
    return stated.isEmpty() ? 1 : stated.get(0).weight();
  }

  private double value(String name, List<ListedPlace> rows, String heading, Span blame) {
    int column = ColumnRoles.demand(listing.headings(), new Setting(heading, blame));
    OptionalDouble found = OptionalDouble.empty();
    for (ListedPlace row : rows) {
      String cell = row.cells().cell(column);
      if (!cell.isEmpty()) {
        try {
          double value = numbers(column).bare(cell);
          if (found.orElse(value) != value) {
            throw disagreement(name, Cells.quoted(heading), row.cells().span(column));
          }
          found = OptionalDouble.of(value);
        } catch (Fault fault) {
          throw fault.at(row.cells().span(column));
        }
      }
    }
    return found.orElseThrow(
        () ->
            Fault.error(
                "station-cell",
                rows.get(0).cells().span(column),
                Cells.quoted(name) + " has no value in the column " + Cells.quoted(heading),
                "fill it in"));
  }

  private static DiagnosticException disagreement(String name, String column, Span span) {
    return Fault.error(
        "station-cell",
        span,
        "the rows of " + Cells.quoted(name) + " differ in their " + column,
        "only its place may change along a track: give one value, in one row or in all");
  }

  private int named(Role role) {
    return options.names(role)
        ? ColumnRoles.demand(listing.headings(), role, options)
        : ColumnRoles.NONE;
  }

  private Numbers numbers(int column) {
    return numbersOf.computeIfAbsent(
        column,
        unused ->
            listing
                .numbers()
                .learning(
                    listing.entries().stream().map(entry -> entry.cells().cell(column)).toList()));
  }
}
