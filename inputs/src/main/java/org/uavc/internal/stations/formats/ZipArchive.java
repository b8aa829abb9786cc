package org.uavc.internal.stations.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.primitives.Bytes;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Span;
import org.uavc.internal.text.Cells;
import org.uavc.internal.text.Fault;
import org.uavc.internal.text.FileNotes;
import org.uavc.internal.text.TextFile;
import org.uavc.internal.text.TextFiles;

/**
 * A zip archive in memory, known to be whole and to expand within the limit. Nothing is unpacked to
 * disk.
 */
public final class ZipArchive {
  private static final int MOST_ENTRIES = 10_000;
  private static final String KIND = "zip archive";

  /** A cell whose column has more than the three letters of XFD, which is a sheet's last. */
  private static final Pattern WILD_ADDRESS =
      Pattern.compile("[<:]c\\s[^<>]{0,200}?\\br=[\"'][A-Za-z]{4}");

  private final byte[] bytes;
  private final String name;
  private final List<String> entries;

  private ZipArchive(byte[] bytes, String name, List<String> entries) {
    this.bytes = bytes;
    this.name = name;
    this.entries = entries;
  }

  /** Expands every entry once, since the sizes that an archive states may be false. */
  public static ZipArchive of(byte[] bytes, String name) {
    return Containers.open(
        name, KIND, () -> new ZipArchive(bytes, name, checkedEntries(bytes, name)));
  }

  /** Returns the document of a KMZ file: {@code doc.kml}, or else its first KML entry. */
  public Optional<TextFile> kml(@Nullable Charset encoding, int most, FileNotes notes) {
    List<String> documents =
        entries.stream()
            .filter(
                entry ->
                    entry.toLowerCase(Locale.ROOT).endsWith(".kml")
                        && !entry.startsWith("__MACOSX"))
            .sorted(Comparator.comparing(entry -> !entry.equals("doc.kml")))
            .toList();
    if (documents.isEmpty()) {
      return Optional.empty();
    }
    String chosen = documents.get(0);
    if (documents.size() > 1) {
      notes.warn(
          "other-documents",
          () -> Span.wholeFile(name),
          "only "
              + Cells.quoted(chosen)
              + " was read of the archive's "
              + documents.size()
              + " KML files",
          "unpack the archive, and name each file that you need");
    }
    byte[] content = Containers.open(name, KIND, () -> content(chosen));
    return Optional.of(TextFiles.decode(content, Sheet.partName(name, chosen), encoding, most));
  }

  /** Returns the arrays of an {@code .npz} file by their names. */
  Map<String, Supplier<NumberArray>> arrays() {
    Map<String, Supplier<NumberArray>> arrays = new LinkedHashMap<>();
    entries.stream()
        .filter(entry -> entry.endsWith(".npy"))
        .forEach(
            entry ->
                arrays.put(
                    entry.replaceFirst("\\.npy$", ""),
                    () ->
                        NpyReader.read(
                            Containers.open(name, KIND, () -> content(entry)),
                            Sheet.partName(name, entry))));
    return arrays;
  }

  /** Returns the sheets of a workbook; numbers are written with the given decimal mark. */
  public List<Sheet> sheets(char decimal) {
    if (entries.stream().noneMatch(entry -> entry.matches("(?i)/?xl/workbook\\w*\\.xml"))) {
      throw Fault.error(
          "station-format",
          Span.wholeFile(name),
          "the file is a zip archive, but neither an .xlsx workbook nor a KMZ file",
          entries.contains("content.xml") || entries.contains("xl/workbook.bin")
              ? "save the sheet as .xlsx or CSV"
              : "unpack it, and name the file that holds the stations");
    }
    if (Containers.open(name, KIND, this::hasCellBeyondLastColumn)) {
      throw Containers.damaged(name, "workbook", "a cell lies beyond a sheet's last column");
    }
    return WorkbookReader.sheets(bytes, name, decimal);
  }

  /** The library pads a row up to each cell's address, so a wild one would fill the heap. */
  private boolean hasCellBeyondLastColumn() throws IOException {
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        if (entry.getName().toLowerCase(Locale.ROOT).endsWith(".xml")
            && WILD_ADDRESS
                .matcher(new String(zip.getInputStream(entry).readAllBytes(), ISO_8859_1))
                .find()) {
          return true;
        }
      }
      return false;
    }
  }

  private byte[] content(String entry) throws IOException {
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      return zip.getInputStream(zip.getEntry(entry)).readAllBytes();
    }
  }

  private static List<String> checkedEntries(byte[] bytes, String name) throws IOException {
    if (Bytes.indexOf(bytes, new byte[] {'P', 'K', 5, 6}) < 0) {
      throw Containers.damaged(name, KIND, "it ends too early");
    }
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      if (entries.size() > MOST_ENTRIES) {
        throw Containers.tooLarge(name, "the archive holds more than " + MOST_ENTRIES + " files");
      }
      long expanded = 0;
      for (ZipArchiveEntry entry : entries) {
        String part = Cells.quoted(entry.getName());
        boolean usual =
            entry.getMethod() == ZipArchiveEntry.STORED
                || entry.getMethod() == ZipArchiveEntry.DEFLATED;
        if (!usual || entry.getGeneralPurposeBit().usesEncryption()) {
          throw Containers.damaged(name, KIND, part + " has a password, or an unusual compression");
        }
        try (CheckedInputStream content =
            new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
          expanded = Containers.measure(content, expanded, name);
          if (content.getChecksum().getValue() != entry.getCrc()) {
            throw Containers.damaged(name, KIND, "the checksum of " + part + " is wrong");
          }
        }
      }
      return entries.stream().map(ZipArchiveEntry::getName).toList();
    }
  }
}
