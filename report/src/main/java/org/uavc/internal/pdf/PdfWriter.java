package org.uavc.internal.pdf;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;
import org.uavc.internal.chart.Drawing;

/** Turns drawings into PDF files of one page, each with the glyphs that it uses embedded. */
public final class PdfWriter {
  /** PDFBox brings this font, which has Helvetica's widths, so the system needs to have none. */
  private static final String LIBERATION_SANS =
      "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  private static final float POINTS_PER_PIXEL = 0.75f;

  /** Held, so that its level stays. It would print a line for each table of a damaged font. */
  private static final Logger FONT_LOG = Logger.getLogger("org.apache.fontbox");

  private final List<TrueTypeFont> fonts = new ArrayList<>();
  private final Set<String> incomplete = new LinkedHashSet<>();

  public PdfWriter() {
    FONT_LOG.setLevel(Level.OFF);
    try (InputStream stream = PDDocument.class.getResourceAsStream(LIBERATION_SANS)) {
      addFont(requireNonNull(stream, LIBERATION_SANS).readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Adds a font for the letters that those before it lack. Of a collection, the first is taken.
   *
   * @throws IOException if the file is no TrueType font, or its licence forbids embedding it
   */
  public void addFont(byte[] file) throws IOException {
    var found = new ArrayList<TrueTypeFont>();
    if (new String(file, 0, Math.min(4, file.length), StandardCharsets.US_ASCII).equals("ttcf")) {
      new TrueTypeCollection(new ByteArrayInputStream(file)).processAllFonts(found::add);
    } else {
      found.add(new TTFParser().parse(new RandomAccessReadBuffer(file)));
    }
    TrueTypeFont font = found.get(0);
    if (!font.getTableMap().containsKey("glyf")) {
      throw new IOException("it has no TrueType outlines");
    }
    // Ligatures would keep a reader from finding a name by searching for it.
    font.setEnableGsub(false);
    try (var trial = new PDDocument()) {
      PDType0Font.load(trial, font, true);
    }
    fonts.add(font);
  }

  /** Returns the file. The same drawing always gives the same bytes. */
  public byte[] write(Drawing drawing) {
    float height = POINTS_PER_PIXEL * drawing.height();
    var page = new PDPage(new PDRectangle(POINTS_PER_PIXEL * drawing.width(), height));
    var file = new ByteArrayOutputStream();
    try (var document = new PDDocument()) {
      document.addPage(page);
      document.setDocumentId(0L);
      document.getDocumentInformation().setTitle(drawing.title());
      document.getDocumentInformation().setCreator("uavc");
      try (var content = new PDPageContentStream(document, page)) {
        // PDF counts points upward from the bottom, and a canvas pixels downward from the top.
        content.transform(new Matrix(POINTS_PER_PIXEL, 0, 0, -POINTS_PER_PIXEL, 0, height));
        content.setLineJoinStyle(1);
        var lettering = new Lettering(document, fonts, incomplete::add);
        drawing.painter().accept(new PdfCanvas(content, lettering));
      }
      // Without object streams the file is PDF 1.4, which every LaTeX includes without a warning.
      document.save(file, CompressParameters.NO_COMPRESSION);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file.toByteArray();
  }

  /** Returns the texts written so far in which a box stands for a letter that no font has. */
  public List<String> incompleteTexts() {
    return List.copyOf(incomplete);
  }
}
