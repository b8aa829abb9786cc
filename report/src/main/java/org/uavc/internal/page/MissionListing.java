package org.uavc.internal.page;

import java.util.HashSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.uavc.internal.markup.Markup;
import org.uavc.plan.Margin;
import org.uavc.plan.Plan;

/** The mission's text with line numbers, and with the lines that bind marked. */
final class MissionListing {
  // Strings come first, so that a # inside one starts no comment.
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<string>\"[^\"]*+\")|(?<comment>(?://|#).*+)"
              + "|(?<literal>\\b\\d++(?:\\.\\d++)?(?:[eE][-+]?\\d++)?)");

  private MissionListing() {}

  static void add(Markup html, Plan plan) {
    var binding = new HashSet<Integer>();
    for (Margin margin : plan.margins()) {
      boolean here = margin.source().file().equals(plan.scene().file());
      if (here && margin.binds() && !margin.relation().equals("==")) {
        binding.add(margin.source().line());
      }
    }
    html.open("pre", "card scroll listing").set("tabindex", "0");
    int number = 0;
    for (String line : plan.scene().text().lines().toList()) {
      number++;
      html.open("code", binding.contains(number) ? "binding" : "").set("id", "line-" + number);
      int done = 0;
      for (Matcher token = TOKEN.matcher(line); token.find(); done = token.end()) {
        String kind =
            token.group("string") != null
                ? "string"
                : token.group("comment") != null ? "comment" : "literal";
        html.text(line.substring(done, token.start()));
        html.open("span", kind).text(token.group()).close();
      }
      html.text(line.substring(done) + "\n").close();
    }
    html.close();
  }
}
