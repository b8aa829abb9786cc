package org.uavc.internal.latex;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.uavc.internal.frontend.Analysis;
import org.uavc.internal.mission.Mission;

/** A mission as a paper would state it: the model, the problem, and a table of symbols. */
public final class LatexDocument {
  /** It needs only the packages that every LaTeX installation has. */
  private static final String PREAMBLE =
      """
      \\documentclass[a4paper]{article}
      \\usepackage[margin=22mm]{geometry}
      \\usepackage{amsmath,amssymb,array,graphicx,iftex,longtable}
      \\IfFileExists{lmodern.sty}{\\ifPDFTeX\\usepackage[T1]{fontenc}\\usepackage{lmodern}\\fi}{}
      \\allowdisplaybreaks
      \\setcounter{LTchunksize}{500}
      % Shrinks a formula that is too wide for its line.
      \\newcommand{\\fit}[1]{\\resizebox{\\ifdim\\width>0.76\\linewidth 0.76\\linewidth\\else\\width\\fi}{!}{$\\displaystyle#1$}}
      """;

  /** pdfLaTeX stops at a character that it lacks, unless it is told what to print in its place. */
  private static final String FALLBACK =
      """
      % pdfLaTeX prints the code of a character that it lacks. For the character itself, use LuaLaTeX
      % and choose a font that has it.
      \\newcommand{\\fallback}[3]{\\ifPDFTeX\\ifcsname u8:\\detokenize{#1}\\endcsname\\else\\DeclareUnicodeCharacter{#2}{#3}\\fi\\fi}
      """;

  private LatexDocument() {}

  /** The analysis must be of a mission without errors. */
  public static String of(Analysis analysis) {
    SymbolsInUse symbols = new SymbolsInUse(analysis);
    Mission mission = symbols.mission();
    // A part names only the symbols that are in use, so each is written after those that use it.
    List<Equation> problem = new ProblemStatement(symbols).equations();
    new LetEquations(symbols).equations();
    String model = new SystemModel(symbols, mission).text();
    List<Equation> definitions = new LetEquations(symbols).equations();
    SymbolTables tables = new SymbolTables(symbols, mission);

    String body =
        "\\begin{center}\\Large "
            + Tex.escaped(mission.title())
            + "\\end{center}\n\n"
            + "\\section*{System model}\n"
            + model
            + (definitions.isEmpty()
                ? ""
                : "\\paragraph{Definitions.} The problem uses these formulas:\n"
                    + Equation.block(definitions)
                    + "\n")
            + "\\section*{Problem}\nUnder the model above, the problem is\n\\begin{subequations}\n"
            + Equation.block(problem)
            + "\\end{subequations}\n\n"
            + "\\section*{Symbols}\n"
            + tables.ofSymbols()
            + tables.ofNodes();
    return PREAMBLE + fallbacks(body) + "\n\\begin{document}\n" + body + "\\end{document}\n";
  }

  private static String fallback(int character) {
    String code = String.format(Locale.ROOT, "%04X", character);
    String shown =
        Tex.greek(Character.toString(character))
            .map(letter -> "\\ensuremath{" + letter + "}")
            .orElse("[U+" + code + "]");
    return "\\fallback{" + Character.toString(character) + "}{" + code + "}{" + shown + "}\n";
  }

  private static String fallbacks(String body) {
    String lines =
        body.codePoints()
            .filter(character -> character > '~')
            .distinct()
            .sorted()
            .mapToObj(LatexDocument::fallback)
            .collect(Collectors.joining());
    return lines.isEmpty() ? "" : FALLBACK + lines;
  }
}
