package org.uavc.internal.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.chart.Drawing;
import org.uavc.internal.chart.Pen;
import org.uavc.internal.figure.EventMark;
import org.uavc.internal.figure.MapFigure;
import org.uavc.internal.figure.ObliqueFigure;
import org.uavc.internal.figure.ScheduleFigure;
import org.uavc.internal.markup.Decimals;
import org.uavc.internal.markup.Markup;
import org.uavc.internal.physics.Quantities;
import org.uavc.plan.Plan;
import org.uavc.plan.Run;
import org.uavc.plan.Vector3;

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
   * @param links the files of the run that made the plan; none if the plan was read from a file
   */
  public static byte[] of(Plan plan, List<Card> cards, List<String> links, byte[] json) {
    var page = new PlanPage(plan, cards);
    page.header();
    Headline.add(page.html, plan, !links.isEmpty());
    page.flight();
    page.charts();
    page.values();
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
    if (!plan.stations().isEmpty()) {
      facts.add(count(plan.stations().size(), "station"));
    }
    if (!plan.sites().isEmpty()) {
      facts.add(count(plan.sites().size(), "site"));
    }
    if (plan.scheme() != null) {
      facts.add("scheme " + plan.scheme().name());
    }
    facts.add(slots);
    facts.add("method " + plan.run().method());
    plan.scene().parameters().forEach((name, value) -> facts.add(name + " = " + value));
    html.open("p", "facts").text(String.join(" · ", facts)).close();
    html.open("nav").set("aria-label", "Sections");
    var sections =
        new ArrayList<>(
            List.of("Flight", "Limits", "Service", "Formulas", "Search", "Constraints", "Mission"));
    if (!cards.containsKey("schedule")) {
      sections.remove("Service");
    }
    if (!hasValues()) {
      sections.remove("Formulas");
    }
    for (String name : sections) {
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
    eventButtons();
    liveTable();
    sightKey();
    if (smallFleet()) {
      separation();
    }
    if (eventsBesideMap()) {
      card("events", "", null);
    }
    html.close().close();
    html.open("p", "caption hint").text("Point at a UAV's name to follow it through the figures.");
    html.text(" Click a chart to go to that time. The arrow keys read a focused figure's values.");
    html.close();
    otherViews();
    html.close();
  }

  /** Explains the player's links, among buildings. The player adds how many are in sight. */
  private void sightKey() {
    if (!plan.surroundings().sightlines().isEmpty()) {
      html.open("p", "caption key").text("Links on the map:");
      html.open("span").open("i").close().text("in sight").close();
      html.open("span").open("i", "blocked").close().text("blocked").close();
      html.open("span").set("id", "sight").close().close();
    }
  }

  /** Adds the view in three dimensions, and the maps of further tables. */
  private void otherViews() {
    List<String> names =
        cards.keySet().stream().filter(it -> it.startsWith("trajectories-")).toList();
    if (!names.isEmpty()) {
      html.open("div", "grid views");
      for (String name : names) {
        card(
            name,
            "",
            name.equals(ObliqueFigure.NAME) ? ObliqueFigure.of(plan).draw(WIDE_MAP) : null);
      }
      html.close();
    }
  }

  /** Adds a button for each event, with which the player goes to its time. */
  private void eventButtons() {
    if (!plan.events().isEmpty()) {
      html.open("div", "events").set("role", "group").set("aria-label", "Go to an event");
      for (EventMark event : EventMark.of(plan)) {
        html.open("button").set("type", "button").set("data-slot", event.state());
        html.set("title", event.when()).text(event.label()).close();
      }
      html.close();
    }
  }

  /** A lone UAV has no chart of separation, which leaves room beside the map. */
  private boolean eventsBesideMap() {
    return plan.uavs().size() == 1;
  }

  /** Adds the table that the player fills. Each cell names what it shows. */
  private void liveTable() {
    var columns = new LinkedHashMap<String, String>();
    if (cards.containsKey("schedule")) {
      columns.put("serves", plan.scene().access().uplink() ? "Hears" : "Serves");
      columns.put("rate", "bps/Hz");
      columns.put("power", "mW");
    }
    columns.put("speed", "m/s");
    if (cards.containsKey("altitude")) {
      columns.put("altitude", "m up");
    }
    var headers = new ArrayList<>(columns.values());
    headers.add(0, "UAV");
    int words = columns.containsKey("serves") ? 2 : 1;
    Tables.begin(html, "The UAVs at this time", headers, i -> i >= words);
    Vector3 wind = plan.scene().wind();
    for (int m = 0; m < plan.uavs().size(); m++) {
      html.open("tr", "live").set("data-series", m).set("data-wind", wind.x() + " " + wind.y());
      html.open("td", "word")
          .open("svg", "dot")
          .set("viewBox", "-1 -1 2 2")
          .set("aria-hidden", "true");
      html.open("circle").set("r", 1).set("fill", Pen.series(m).colour().light()).closeEmpty();
      html.close().text(plan.uavs().get(m).name()).close();
      for (String shows : columns.keySet()) {
        html.open("td", shows.equals("serves") ? "word" : "number")
            .set("data-shows", shows)
            .close();
      }
      html.close();
    }
    Tables.end(html);
  }

  private void charts() {
    page.section("limits", "Limits").open("div", "grid");
    card("speed", "", null);
    card("altitude", "", null);
    boolean shared = plan.scene().access().sharedSlots();
    card(
        "power",
        shared
            ? "The most power in each slot, while sending."
            : "Without a link, a sender is silent.",
        null);
    String rule =
        plan.hasSampledEnergy()
            ? "Summed at the states, as papers do."
            : "The integral along the path.";
    boolean winged = plan.uavs().stream().anyMatch(uav -> uav.airframe().equals("fixed_wing"));
    card(
        "energy",
        rule + (winged ? " A fixed wing pays for any gain in speed at the end." : ""),
        null);
    html.close().close();
    if (cards.containsKey("schedule")) {
      page.section("service", "Service").open("div", "grid");
      String order = "Stations are grouped by the UAV that serves them most.";
      card("schedule", order, new ScheduleFigure(plan).draw(WIDE_SCHEDULE));
      card("rates", "", null);
      html.close().close();
    }
  }

  private boolean hasValues() {
    return cards.keySet().stream().anyMatch(this::isOfValues);
  }

  private boolean isOfValues(String figure) {
    return figure.matches("(variable|state|show)-.*")
        || (figure.equals("events") && !eventsBesideMap());
  }

  private void values() {
    if (hasValues()) {
      page.section("formulas", "Variables and formulas").open("div", "grid");
      for (String name : cards.keySet()) {
        if (isOfValues(name)) {
          card(name, "", null);
        }
      }
      html.close().close();
    }
  }

  private void search(List<String> links) {
    page.section("search", smallFleet() ? "Search" : "Separation and search").open("div", "grid");
    if (!smallFleet()) {
      separation();
    }
    card("convergence", "Only the last value is verified.", null);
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
    MissionListing.add(html, plan);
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
