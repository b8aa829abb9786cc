package org.uavc.internal.stations;

import com.google.common.collect.ImmutableList;
import com.google.common.hash.Hashing;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.mission.Mission.Setting;
import org.uavc.internal.stations.formats.Containers;
import org.uavc.internal.stations.formats.Layers;
import org.uavc.internal.stations.formats.MatFileReader;
import org.uavc.internal.stations.formats.SolomonInstances;
import org.uavc.internal.stations.formats.TsplibReader;
import org.uavc.internal.stations.formats.ZipArchive;
import org.uavc.internal.text.Cells;
import org.uavc.internal.text.Fault;
import org.uavc.internal.text.FileNotes;
import org.uavc.internal.text.TextFile;
import org.uavc.internal.text.TextFiles;

/** Reads a file of stations. Its content tells its format, whatever its extension. */
public final class StationFiles {
  public static final int MAX_STATIONS = 100_000;

  /** The keys after {@code stations from} that say how to read the file. */
  public static final ImmutableList<String> SETTINGS = FileSettings.KEYS;

  private final String name;
  private final FileSettings options;
  private final FileNotes notes = new FileNotes();

  private StationFiles(String name, Map<String, Setting> block) {
    this.name = name;
    this.options = FileSettings.of(block);
  }

  /**
   * Reads a file.
   *
   * @param block the settings after {@code stations from}
   * @param blame where the mission names the file
   */
  public static StationFile read(Path path, Map<String, Setting> block, Span blame) {
    return new StationFiles(path.toString(), block).read(TextFiles.bytes(path, blame));
  }

  /** Reads the content of a file. */
  public static StationFile read(byte[] bytes, String name, Map<String, Setting> block) {
    return new StationFiles(name, block).read(bytes);
  }

  private StationFile read(byte[] bytes) {
    Charset encoding = options.encoding().orElse(null);
    if (Containers.isMatlab(bytes)) {
      options.refuse("a MATLAB file has variables", "sheet");
      return fromBinary(
          bytes, SheetChoice.variable(MatFileReader.sheets(bytes, name), name, options, notes));
    }
    options.refuse("only a MATLAB file has variables", "variable");
    if (Containers.isZip(bytes)) {
      ZipArchive archive = ZipArchive.of(bytes, name);
      Supplier<TextFile> sheet =
          () ->
              SheetChoice.sheet(
                  archive.sheets(options.decimal().orElse('.')), name, options, notes);
      return fromBinary(bytes, archive.kml(encoding, TextFiles.MAX_BYTES, notes).orElseGet(sheet));
    }
    options.refuse("only a workbook has sheets", "sheet");
    TextFile file = TextFiles.decode(bytes, name, encoding);
    Listing listing = listing(file, notes);
    Optional<TextFile> garbled =
        encoding == null ? TextFiles.formerReading(bytes, file) : Optional.empty();
    List<String> former =
        garbled.isPresent() ? garbledNames(garbled.get(), listing) : formerNames(listing);
    return finish(file.text(), file, listing, former);
  }

  private StationFile fromBinary(byte[] bytes, TextFile content) {
    return finish(digest(bytes), content, listing(content, notes), List.of());
  }

  static String digest(byte[] bytes) {
    return Hashing.sha256().hashBytes(bytes).toString();
  }

  private Listing listing(TextFile file, FileNotes found) {
    // With its columns given by number, an instance is read as the table that it also is.
    return Layers.read(file, found)
        .or(() -> options.namesCoordinates() ? Optional.empty() : TsplibReader.read(file, found))
        .map(layer -> LayerReader.read(layer, options, found))
        .orElseGet(() -> TableReader.read(SolomonInstances.asTable(file), options, found));
  }

  private StationFile finish(
      String fingerprint, TextFile file, Listing listing, List<String> former) {
    if (listing.entries().isEmpty()) {
      throw noStations(file);
    }
    List<FileSite> sites = new SiteBuilder(listing, options, notes).sites(stem(), former);
    return new StationFile(
        fingerprint, sites, Stream.concat(file.warnings().stream(), notes.all().stream()).toList());
  }

  private List<String> formerNames(Listing listing) {
    return listing.readBefore()
        ? SiteBuilder.toldApart(
            listing.entries(), Listing.ListedPlace::formerName, stem(), new FileNotes())
        : List.of();
  }

  /** Reads the file again in the code page that release 1 guessed, for the names that it gave. */
  private List<String> garbledNames(TextFile garbled, Listing listing) {
    try {
      List<String> names = formerNames(listing(garbled, new FileNotes()));
      return names.size() == listing.entries().size() ? names : List.of();
    } catch (DiagnosticException refusedThen) {
      return List.of();
    }
  }

  private String stem() {
    return Cells.clean(name.replaceFirst("(?s).*[/\\\\]", "").replaceFirst("\\.[^.]*$", ""));
  }

  static DiagnosticException noStations(TextFile file) {
    return Fault.error(
        "no-stations",
        Span.wholeFile(file.name()),
        file.text().isBlank() ? "the station file is empty" : "the file holds no stations",
        "a table needs a header such as name,x,y and a row for each station");
  }

  static DiagnosticException tooMany(TextFile file) {
    return Fault.error(
        "too-many-stations",
        Span.wholeFile(file.name()),
        "the file holds more than " + MAX_STATIONS + " stations, which is the limit",
        "keep only the stations of this mission in it");
  }
}
