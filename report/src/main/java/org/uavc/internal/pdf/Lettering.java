package org.uavc.internal.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** Chooses a font for each letter of one document. Only fonts that are used get embedded. */
final class Lettering {
  /** Letters that follow each other in one font. */
  record FontRun(PDType0Font font, String letters) {}

  private static final int EMPTY_BOX = '□';

  private final PDDocument document;
  private final List<TrueTypeFont> fonts;
  private final Consumer<String> incomplete;
  private final Map<Integer, PDType0Font> embedded = new HashMap<>();

  /** The listener hears each text that has a letter in none of the fonts. */
  Lettering(PDDocument document, List<TrueTypeFont> fonts, Consumer<String> incomplete) {
    this.document = document;
    this.fonts = fonts;
    this.incomplete = incomplete;
  }

  /** Splits a text by font. A letter that no font has becomes a box. */
  List<FontRun> set(String text) throws IOException {
    var runs = new ArrayList<FontRun>();
    var letters = new StringBuilder();
    int current = 0;
    for (int point : text.codePoints().toArray()) {
      int letter = Character.isISOControl(point) ? ' ' : point;
      int font = fontWith(letter);
      if (font < 0) {
        incomplete.accept(text);
        letter = EMPTY_BOX;
        font = 0;
      }
      if (font != current && !letters.isEmpty()) {
        runs.add(new FontRun(embed(current), letters.toString()));
        letters.setLength(0);
      }
      current = font;
      letters.appendCodePoint(letter);
    }
    runs.add(new FontRun(embed(current), letters.toString()));
    return runs;
  }

  /** Scripts that run from right to left would come out backwards, so they count as lacking. */
  private int fontWith(int letter) throws IOException {
    byte direction = Character.getDirectionality(letter);
    if (direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT
        && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC) {
      for (int font = 0; font < fonts.size(); font++) {
        if (fonts.get(font).getUnicodeCmapLookup().getGlyphId(letter) != 0) {
          return font;
        }
      }
    }
    return -1;
  }

  private PDType0Font embed(int index) throws IOException {
    PDType0Font font = embedded.get(index);
    if (font == null) {
      font = PDType0Font.load(document, fonts.get(index), true);
      embedded.put(index, font);
    }
    return font;
  }
}
