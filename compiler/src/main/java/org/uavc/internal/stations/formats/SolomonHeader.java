package org.uavc.internal.stations.formats;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.uavc.internal.text.TextFile;

/**
 * Solomon's routing instances are spaced tables, but the gaps within their headings are as wide as
 * those between them. Joining the words makes them ordinary tables.
 */
public final class SolomonHeader {
  private static final Pattern HEADER =
      Pattern.compile(
          "CUST\\h+NO\\.\\h+XCOORD\\.\\h+YCOORD\\.\\h+DEMAND\\h+READY\\h+TIME\\h+DUE\\h+DATE\\h+SERVICE\\h+TIME");

  private SolomonHeader() {}

  /** Returns the file with one word for each heading, or unchanged if it is no such instance. */
  public static TextFile joined(TextFile file) {
    Matcher header = HEADER.matcher(file.text());
    return header.find()
        ? file.with(
            header.replaceFirst("CUST_NO. XCOORD. YCOORD. DEMAND READY_TIME DUE_DATE SERVICE_TIME"))
        : file;
  }
}
