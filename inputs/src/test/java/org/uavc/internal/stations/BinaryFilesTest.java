package org.uavc.internal.stations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.uavc.diagnostic.Span;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;
import us.hebi.matlab.mat.types.Struct;

/** Workbooks, MATLAB files, KMZ archives and code pages, all written here. */
class BinaryFilesTest {
  private static final String KML =
      "<kml><Placemark><name>A</name><Point><coordinates>8,47</coordinates></Point></Placemark></kml>";

  @Test
  void aWorkbookMayHaveTitlesGapsAndACoverSheet() throws IOException {
    byte[] book =
        workbook(
            sheet("Read me"),
            sheet("|Survey", "", "|name|x|y", "|A|10,5|1.234", "", "|7|-150|310"));

    assertThat(read(book, ""))
        .isEqualTo("A (10.5, 1.234); 7 (-150, 310) !chosen-sheet@0 !skipped-title@1");
  }

  @Test
  void aSheetIsChosenByNameOrNumberAndErrorsNameItsRow() throws IOException {
    byte[] book =
        workbook(
            sheet("name|x|y", "A|10|20"),
            sheet("name|x|y", "B|30|40"),
            sheet("name|x|y", "", "C|50"));

    assertThat(read(book, "")).isEqualTo("A (10, 20) !chosen-sheet@0");
    assertThat(read(book, "set sheet=s2")).isEqualTo("B (30, 40)");
    assertThatThrownBy(() -> read(book, "set sheet=3")).hasMessageContaining("s.bin[S3]:3:");
    assertThatThrownBy(() -> read(book, "set sheet=Masts"))
        .hasMessageContaining("\"S1\", \"S2\", \"S3\"");
  }

  @Test
  void aSheetOfTooManyRowsIsRefused() throws IOException {
    byte[] book = workbook("<row><c><v>1</v></c></row>".repeat(101_000));

    assertThatThrownBy(() -> read(book, "")).hasMessageContaining("more than 100000 rows");
  }

  @Test
  void aCellBeyondTheLastColumnIsDamage() throws IOException {
    byte[] book = workbook("<row><c r=\"ZZZZZZ1\"><v>1</v></c></row>");

    assertThatThrownBy(() -> read(book, "")).hasMessageContaining("beyond a sheet's last column");
  }

  @Test
  void aKmzIsReadWithoutItsPictures() throws IOException {
    assertThat(read(zip(Map.of("files/a.png", "picture", "doc.kml", KML)), ""))
        .isEqualTo("A geo(47, 8)");
    assertThatThrownBy(() -> read(zip(Map.of("a.txt", "")), "")).hasMessageContaining("neither");
  }

  @Test
  void filesThatExpandWithoutEndAreRefused() throws IOException {
    byte[] archive = zip(Map.of("doc.kml", " ".repeat(65 << 20)));
    byte[] matlab = bytes(Mat5.newMatFile().addArray("w", Mat5.newMatrix(2, 4_300_000)));

    assertThatThrownBy(() -> read(archive, "")).hasMessageContaining("64 MiB");
    assertThatThrownBy(() -> read(matlab, "")).hasMessageContaining("64 MiB");
  }

  @Test
  void damageIsNamed() throws IOException {
    byte[] matlab = bytes(Mat5.newMatFile().addArray("w", matrix(2, 10, 20, 30, 40, 50, 60)));
    for (byte[] whole :
        List.of(workbook(sheet("x|y", "10|20")), zip(Map.of("doc.kml", KML)), matlab)) {
      byte[] changed = whole.clone();
      changed[whole[0] == 'M' ? 150 : 52] ^= 0x55;

      assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length - 30), ""))
          .hasMessageContaining("damaged: it ends too early");
      assertThatThrownBy(() -> read(changed, "")).hasMessageContaining("damaged");
    }
  }

  @Test
  void theOneMatrixOfAWorkspaceIsFound() throws IOException {
    MatFile file =
        Mat5.newMatFile()
            .addArray("H", Mat5.newScalar(100))
            .addArray("q0", matrix(1, 0, 0))
            .addArray("w", matrix(2, 10, 20, 30, 40, 50, 60));

    assertThat(read(bytes(file), ""))
        .startsWith("s_1 (10, 20); s_2 (30, 40); s_3 (50, 60) !chosen-variable");
  }

  @Test
  void severalMatricesNeedTheSetting() throws IOException {
    Struct setup = Mat5.newStruct().set("users", matrix(3, 10, 20, 30, 40, 50, 60));
    byte[] file =
        bytes(
            Mat5.newMatFile()
                .addArray("w", matrix(2, 10, 20, 30, 40, 50, 60))
                .addArray("setup", setup));

    assertThatThrownBy(() -> read(file, "")).hasMessageContaining("\"w\", \"setup.users\"");
    assertThat(read(file, "set variable=setup.users"))
        .startsWith("s_1 (10, 40); s_2 (20, 50); s_3 (30, 60)");
  }

  @Test
  void vectorsStructArraysAndComplexNumbersAreTables() throws IOException {
    MatFile vectors =
        Mat5.newMatFile().addArray("a", matrix(1, 10, 30)).addArray("b", matrix(2, 20, 40));
    Struct nodes = Mat5.newStruct(1, 2);
    Matrix complex = Mat5.newComplex(2, 1);
    for (int at = 0; at < 2; at++) {
      nodes.set("name", at, Mat5.newString("n" + at)).set("pos", at, matrix(1, 1000, 20 * at));
      complex.setDouble(at, 10);
      complex.setImaginaryDouble(at, 20 * at);
    }

    assertThat(read(bytes(vectors), "set x=a\nset y=b")).startsWith("s_1 (10, 20); s_2 (30, 40)");
    assertThat(read(bytes(Mat5.newMatFile().addArray("S", nodes)), ""))
        .startsWith("n0 (1000, 0); n1 (1000, 20)");
    assertThat(read(bytes(Mat5.newMatFile().addArray("z", complex)), ""))
        .startsWith("s_1 (10, 0); s_2 (10, 20)");
  }

  @Test
  void theGarbledNamesOfRelease1AreKept() {
    byte[] file = "name,x,y\n基站1,10,20\n".getBytes(Charset.forName("GBK"));

    assertThat(read(file, "")).isEqualTo("基站1 (was »ùվ1) (10, 20) !code-page@2");
  }

  @Test
  void xmlIsReadInTheEncodingThatItDeclares() {
    String file = "<?xml version='1.0' encoding='ISO-8859-2'?>" + KML.replace(">A<", ">Řež<");

    assertThat(read(file.getBytes(Charset.forName("ISO-8859-2")), "")).isEqualTo("Řež geo(47, 8)");
  }

  @Test
  void anyColumnGivesNumbers() {
    Span blame = Span.wholeFile("m.uav");
    List<FileSite> sites =
        StationFiles.read(
                "name;x;y;mbit\nA;10;20;2,5\nB;30;40;\n".getBytes(UTF_8), "s.csv", Map.of())
            .sites();

    assertThat(sites.get(0).column("Mbit", blame)).isEqualTo(2.5);
    assertThatThrownBy(() -> sites.get(1).column("mbit", blame)).hasMessageContaining("s.csv:3:");
    assertThatThrownBy(() -> sites.get(0).column("load", blame))
        .hasMessageContaining("no column \"load\"");
  }

  private static String read(byte[] file, String settings) {
    return CasesTest.describe(StationFiles.read(file, "s.bin", CasesTest.block(settings)));
  }

  /** Takes the values column by column, as MATLAB stores them. */
  private static Matrix matrix(int rows, double... values) {
    Matrix matrix = Mat5.newMatrix(rows, values.length / rows);
    for (int at = 0; at < values.length; at++) {
      matrix.setDouble(at, values[at]);
    }
    return matrix;
  }

  private static byte[] bytes(MatFile file) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(1 << 20);
    try (file;
        Sink sink = Sinks.wrap(buffer).order(ByteOrder.LITTLE_ENDIAN)) {
      file.writeTo(sink);
      return Arrays.copyOf(buffer.array(), (int) sink.position());
    }
  }

  /** Returns the XML of rows whose cells are parted by bars. */
  private static String sheet(String... rows) {
    StringBuilder xml = new StringBuilder();
    for (int at = 0; at < rows.length; at++) {
      xml.append("<row r='" + (at + 1) + "'>");
      for (String cell : rows[at].split("\\|", -1)) {
        xml.append(
            cell.matches("[-0-9.]*")
                ? "<c><v>" + cell + "</v></c>"
                : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>");
      }
      xml.append("</row>");
    }
    return xml.toString();
  }

  private static byte[] workbook(String... sheets) throws IOException {
    Map<String, String> parts = new LinkedHashMap<>(Map.of("[Content_Types].xml", "<Types/>"));
    StringBuilder names = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int at = 1; at <= sheets.length; at++) {
      names.append("<sheet name='S" + at + "' r:id='r" + at + "'/>");
      links.append("<Relationship Id='r" + at + "' Target='" + at + ".xml'/>");
      parts.put(
          "xl/" + at + ".xml",
          "<worksheet><sheetData>" + sheets[at - 1] + "</sheetData></worksheet>");
    }
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>"
            + names
            + "</sheets></workbook>");
    return zip(parts);
  }

  private static byte[] zip(Map<String, String> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
