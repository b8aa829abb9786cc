package org.uavc.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Reads MATLAB files, KMZ files and workbooks. No changed archive would pass its checksum, so an
 * input that is XML is first packed as a workbook's sheet, or as the document of a KMZ file.
 */
public final class ContainerFuzzer {
  private static final Map<String, String> WORKBOOK =
      Map.of(
          "[Content_Types].xml",
          "<Types/>",
          "xl/_rels/workbook.xml.rels",
          "<Relationships><Relationship Id='r' Target='sheet.xml'/></Relationships>",
          "xl/workbook.xml",
          "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
              + "<sheets><sheet name='S' r:id='r'/></sheets></workbook>");

  private ContainerFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    String text = new String(input, ISO_8859_1);
    if (text.startsWith("<worksheet")) {
      StationFuzzer.fuzzerTestOneInput(zip(WORKBOOK, "xl/sheet.xml", input));
    } else if (text.startsWith("<")) {
      StationFuzzer.fuzzerTestOneInput(zip(Map.of(), "doc.kml", input));
    } else {
      StationFuzzer.fuzzerTestOneInput(input);
    }
  }

  private static byte[] zip(Map<String, String> parts, String name, byte[] content)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
      zip.putNextEntry(new ZipEntry(name));
      zip.write(content);
    }
    return bytes.toByteArray();
  }
}
