package org.uavc.internal.stations;

import java.util.List;
import org.uavc.diagnostic.Span;

/**
 * The places of a table or a map file, one for each row or point, with the cells beside them. Names
 * are not yet told apart, and tracks not yet joined.
 *
 * @param numbers knows the file's decimal mark, as far as the coordinates show it
 * @param readBefore whether release 1 could read such a file, so that its names must live on
 */
record Listing(
    List<Heading> headings, List<ListedPlace> entries, Numbers numbers, boolean readBefore) {
  /** The cells of a row, or the properties of a feature, by their columns. */
  interface Attributes {
    String cell(int column);

    Span span(int column);
  }

  /**
   * One row or point.
   *
   * @param formerName the name that release 1 found for it; either name may be empty
   */
  record ListedPlace(
      String name,
      String formerName,
      FileSite.Place place,
      double weight,
      Span span,
      Attributes cells) {}
}
