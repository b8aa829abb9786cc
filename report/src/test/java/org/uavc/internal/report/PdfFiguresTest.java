package org.uavc.internal.report;

import static java.util.function.UnaryOperator.identity;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.uavc.internal.chart.Canvas;
import org.uavc.plan.Plan;

class PdfFiguresTest {
  private final FigureWriter writer =
      new FigureWriter(List.of(FigureFormat.values()), Canvas.COLUMN);

  @Test
  void everyFigureFitsAColumnAndSaysWhatItsSvgSaysInEmbeddedTextOfEightPoints() throws Exception {
    Map<String, byte[]> files = PlanFiles.of(SamplePlans.small(), writer, identity());
    List<String> names = files.keySet().stream().filter(name -> name.endsWith(".svg")).toList();

    assertThat(names).hasSize(8);
    for (String name : names) {
      try (PDDocument pdf = Loader.loadPDF(files.get(name.replace(".svg", ".pdf")))) {
        assertThat(pdf.getVersion()).isEqualTo(1.4f);
        assertThat(pdf.getPage(0).getMediaBox().getWidth() * 72.27 / 72).isBetween(250.0, 252.0);
        PDResources resources = pdf.getPage(0).getResources();
        assertThat(resources.getXObjectNames()).as("images").isEmpty();
        for (COSName font : resources.getFontNames()) {
          assertThat(resources.getFont(font).isEmbedded()).isTrue();
        }
        List<TextPosition> letters = letters(pdf);
        assertThat(letters).allMatch(letter -> letter.getTextMatrix().getScalingFactorY() >= 8);
        assertThat(text(letters)).contains(Svg.texts(files.get(name)));
      }
    }
    assertThat(writer.incompleteTexts()).isEmpty();
  }

  @Test
  void aNameStaysTextAndALetterThatTheFontLacksIsABoxAndIsReported() throws IOException {
    byte[] file =
        PlanFiles.of(SamplePlans.oddlyNamed(), writer, identity()).get("figures/rates.pdf");

    try (PDDocument pdf = Loader.loadPDF(file)) {
      assertThat(text(letters(pdf))).contains("</script>", "a,\"b\"", "Église □");
    }
    assertThat(writer.incompleteTexts()).containsExactly("Église 北");
  }

  @Test
  void theSamePlanGivesTheSameBytes() {
    Plan plan = SamplePlans.of(1, 2, 4);

    assertThat(PlanFiles.of(plan, writer, identity()).get("figures/trajectories.pdf"))
        .isEqualTo(PlanFiles.of(plan, writer, identity()).get("figures/trajectories.pdf"));
  }

  private static String text(List<TextPosition> letters) {
    return letters.stream().map(TextPosition::getUnicode).collect(Collectors.joining());
  }

  /** Returns the letters in the order in which they were drawn. */
  private static List<TextPosition> letters(PDDocument pdf) throws IOException {
    var letters = new ArrayList<TextPosition>();
    new PDFTextStripper() {
      @Override
      protected void processTextPosition(TextPosition letter) {
        letters.add(letter);
      }
    }.getText(pdf);
    return letters;
  }
}
