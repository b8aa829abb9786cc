package org.uavc.internal.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.chart.Drawing;
import org.uavc.internal.chart.Pen;
import org.uavc.internal.figure.MapFigure;
import org.uavc.internal.figure.ScheduleFigure;
import org.uavc.internal.markup.Decimals;
import org.uavc.internal.markup.Markup;
import org.uavc.internal.physics.Quantities;
import org.uavc.plan.Plan;
import org.uavc.plan.Run;

/** The page of one plan, from the verdict down to the mission's text. */
public final class PlanPage {
  private static final int WIDE_MAP = 620;
  private static final int WIDE_SCHEDULE = 660;
  private static final int MOST_UAVS_ABOVE_CHART = 6;

  private final Plan plan;
  private final Document page;
  private final Markup html;
  private final Map<String, Card> cards = new LinkedHashMap<>();

  private PlanPage(Plan plan, List<Card> cards) {
    this.plan = plan;
    page = new Document(plan.scene().title(), "charts.js", "player.js");
    html = page.html();
    for (Card card : cards) {
      this.cards.put(card.figure().name(), card);
    }
  }

  /**
   * Returns the page. It embeds plan.json, from which its script plays the flight.
   *
   * @param links the files beside the page that it should name
   */
  public static byte[] of(Plan plan, List<Card> cards, List<String> links, byte[] json) {
    var page = new PlanPage(plan, cards);
    page.header();
    Headline.add(page.html, plan);
    page.flight();
    page.charts();
    page.search(links);
    page.source();
    page.page.data("plan", json);
    return page.page.finish();
  }

  private void header() {
    html.open("header").open("p", "eyebrow").text("uavc plan").close();
    html.element("h1", plan.scene().title());
    String slots = count(plan.slots(), "slot") + " of " + Quantities.of(plan.slot(), "s");
    var facts = new ArrayList<String>();
    facts.add(count(plan.uavs().size(), "UAV"));
    facts.add(count(plan.stations().size(), "station"));
    facts.add(slots);
    facts.add("method " + plan.run().method());
    plan.scene().parameters().forEach((name, value) -> facts.add(name + " = " + value));
    html.open("p", "facts").text(String.join(" · ", facts)).close();
    html.open("nav").set("aria-label", "Sections");
    for (String name : List.of("Flight", "Limits", "Service", "Search", "Constraints", "Mission")) {
      html.open("a").set("href", "#" + name.toLowerCase(Locale.ROOT)).text(name).close();
    }
    html.close().close();
  }

  private void flight() {
    page.section("flight", "Flight").open("div", "flight");
    card("trajectories", "", MapFigure.of(plan).draw(WIDE_MAP));
    html.open("div", "panel").open("div", "card player");
    html.open("button").set("id", "play").set("type", "button").text("Play").close();
    html.open("input").set("id", "time").set("type", "range").set("aria-label", "Time");
    html.set("min", 0).set("max", plan.slots()).set("value", 0).closeEmpty();
    html.open("span", "number").set("id", "clock").close().close();
    List<String> headers = List.of("UAV", "Serves", "bps/Hz", "mW", "m/s");
    Tables.begin(html, "The UAVs at this time", headers, i -> i >= 2);
    for (int m = 0; m < plan.uavs().size(); m++) {
      html.open("tr", "live").set("data-series", m).open("td", "word");
      html.open("svg", "dot").set("viewBox", "-1 -1 2 2").set("aria-hidden", "true");
      html.open("circle").set("r", 1).set("fill", Pen.series(m).colour().light()).closeEmpty();
      html.close().text(plan.uavs().get(m).name()).close().open("td", "word").close();
      html.open("td", "number").close().open("td", "number").close();
      html.open("td", "number").close().close();
    }
    Tables.end(html);
    if (smallFleet()) {
      separation();
    }
    html.close().close();
    html.open("p", "caption hint").text("Point at a UAV's name to follow it through the figures.");
    html.text(" Click a chart to go to that time. The arrow keys read a focused figure's values.");
    html.close().close();
  }

  private void charts() {
    page.section("limits", "Limits").open("div", "grid");
    card("speed", "", null);
    card("power", "A UAV that serves nobody is silent.", null);
    card("energy", "A fixed wing pays for any gain in speed at the end.", null);
    html.close().close();
    page.section("service", "Service").open("div", "grid");
    String order = "Stations are grouped by the UAV that serves them most.";
    card("schedule", order, new ScheduleFigure(plan).draw(WIDE_SCHEDULE));
    card("rates", "", null);
    html.close().close();
  }

  private void search(List<String> links) {
    page.section("search", smallFleet() ? "Search" : "Separation and search").open("div", "grid");
    if (!smallFleet()) {
      separation();
    }
    card("convergence", "Until the polish, stations may share a slot.", null);
    Run run = plan.run();
    html.open("div", smallFleet() ? "card broad" : "card").element("h3", "The run").open("dl");
    fact("Method", run.method());
    fact("Seed", Long.toString(run.seed()));
    fact("Starts", Integer.toString(run.starts()));
    fact("Wall time", Decimals.significant(run.seconds(), 3) + " s");
    stage("Schedule stage", run.lp());
    stage("Trajectory stage", run.convex());
    if (!links.isEmpty()) {
      html.element("dt", "Files").open("dd");
      for (String file : links) {
        html.open("a").set("href", file).text(file).close().text(" ");
      }
      html.close();
    }
    html.close().close().close().close();
  }

  private void source() {
    page.section("constraints", "Constraints");
    MarginTable.add(html, plan);
    html.close();
    page.section("mission", "Mission").open("p", "facts").text(plan.scene().file());
    plan.scene().overrides().forEach((name, value) -> html.text(" --set " + name + "=" + value));
    html.text(" · marked lines bind").close();
    Listing.add(html, plan);
    html.close();
  }

  /** Whether the table of UAVs leaves room for a chart beside the map. */
  private boolean smallFleet() {
    return plan.uavs().size() <= MOST_UAVS_ABOVE_CHART;
  }

  private void separation() {
    card("separation", "In three dimensions, between the samples too.", null);
  }

  private void stage(String name, Run.Stage stage) {
    if (stage.solves() > 0) {
      String failed = stage.failures() > 0 ? ", " + stage.failures() + " failed" : "";
      String work = count(stage.solves(), "solve") + " by " + stage.backend() + failed;
      fact(name, work + "; worst residual " + Decimals.significant(stage.worstResidual(), 2));
    }
  }

  private void fact(String name, String value) {
    html.element("dt", name).element("dd", value);
  }

  private void card(String name, String caption, @Nullable Drawing wide) {
    Card card = cards.get(name);
    if (card != null) {
      card.addTo(page, caption, wide);
    }
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
