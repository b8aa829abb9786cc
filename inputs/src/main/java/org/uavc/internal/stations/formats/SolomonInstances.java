package org.uavc.internal.stations.formats;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.uavc.internal.text.TextFile;

/**
 * Solomon's routing instances, and the electric ones made from them, are all but ordinary tables.
 */
public final class SolomonInstances {
  /** The gaps within these headings are as wide as those between them. */
  private static final Pattern HEADER =
      Pattern.compile(
          "CUST\\h+NO\\.\\h+XCOORD\\.\\h+YCOORD\\.\\h+DEMAND\\h+READY\\h+TIME\\h+DUE\\h+DATE\\h+SERVICE\\h+TIME");

  /** The electric instances end in lines such as "C Vehicle load capacity /200.0/". */
  private static final Pattern PARAMETER =
      Pattern.compile("(?m)^(?=[A-Za-z] [^/\\n]{1,60}/[0-9.]+/\\h*$)");

  private SolomonInstances() {}

  /** Returns an instance as a plain table, and any other file unchanged. */
  public static TextFile asTable(TextFile file) {
    if (file.text().startsWith("StringID")) {
      return file.with(PARAMETER.matcher(file.text()).replaceAll("# "));
    }
    Matcher header = HEADER.matcher(file.text());
    return header.find()
        ? file.with(
            header.replaceFirst("CUST_NO. XCOORD. YCOORD. DEMAND READY_TIME DUE_DATE SERVICE_TIME"))
        : file;
  }
}
