package org.uavc.internal.report;

import static java.util.function.UnaryOperator.identity;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.uavc.plan.Plan;

/** Uses report.html as a reader would, and holds what it shows against the plan.json beside it. */
class BrowserTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  @TempDir private static Path folder;
  private static ChromeDriver browser;
  private static JsonNode plan;

  @BeforeAll
  static void start() throws IOException {
    browser = Chromium.start();
    Map<String, byte[]> files =
        PlanFiles.of(SamplePlans.oddlyNamed(), FigureWriter.svg(), identity());
    plan = JSON.readTree(files.get("plan.json"));
    Files.write(folder.resolve("report.html"), files.get("report.html"));
    Files.write(
        folder.resolve("study.html"),
        StudyPageTest.sample().files(FigureWriter.svg(), identity()).get("report.html"));
    browser.manage().logs().get(LogType.PERFORMANCE);
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
  }

  @BeforeEach
  void open() {
    browser.get(folder.resolve("report.html").toUri().toString());
  }

  @AfterEach
  void theConsoleIsEmptyAndNothingWasFetched() throws IOException {
    assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    var requests = new ArrayList<String>();
    for (LogEntry entry : browser.manage().logs().get(LogType.PERFORMANCE)) {
      JsonNode event = JSON.readTree(entry.getMessage()).get("message");
      if (event.get("method").asText().equals("Network.requestWillBeSent")) {
        requests.add(event.at("/params/request/url").asText());
      }
    }
    assertThat(requests).isNotEmpty().allMatch(url -> url.matches("file:.*\\.html|data:,"));
  }

  @Test
  void theSliderMovesTheUavsToThePlansPositions() {
    find("#time").sendKeys(Keys.ARROW_RIGHT.toString().repeat(17));
    assertThat(find("#clock").getText()).isEqualTo("8.5 s");
    assertUavsAt(17);
    find("#time").sendKeys(Keys.END);
    assertUavsAt(60);
  }

  @Test
  void playRunsTheClockUntilPaused() {
    find("#play").sendKeys(Keys.ENTER);
    browser.executeAsyncScript(
        "const done = arguments[0]; setInterval(() => time.value > 0 && done(), 20)");
    find("#play").sendKeys(Keys.ENTER);
    assertThat(find("#play").getText()).isEqualTo("Play");
    assertThat(number("#clock")).isPositive();
  }

  @Test
  void thePlayerRunsOverTheMapOfAnArray() throws IOException {
    Plan arrays = openStored("version-3");

    find("#time").sendKeys(Keys.END);

    assertThat(number("#clock")).isEqualTo(arrays.duration());
    assertThat(browser.findElements(By.id("figure-variable-w-entries"))).hasSize(1);
  }

  @Test
  void anEventsButtonTakesThePlayerToItsTime() throws IOException {
    openStored("choices");
    List<WebElement> events = browser.findElements(By.cssSelector(".events button"));
    assertThat(events)
        .extracting(WebElement::getText)
        .containsExactly("photo", "bell", "visit(a)", "visit(<b>)");

    events.get(1).sendKeys(Keys.ENTER);

    assertThat(number("#clock")).isEqualTo(4);
    assertThat(browser.findElements(By.cssSelector(".events .passed")))
        .isEqualTo(events.subList(0, 2));
    for (String figure : List.of("events", "variable-serves", "state-served")) {
      assertThat(browser.findElements(By.cssSelector("#figure-" + figure + " .cursor")))
          .as(figure)
          .isNotEmpty();
    }
    assertThat(browser.findElements(By.cssSelector("#figure-variable-uses .cursor"))).isEmpty();
  }

  @Test
  void thePlayerDashesTheLinksThatABuildingBlocks() throws IOException {
    Path page = folder.resolve("town.html");
    Files.write(
        page, PlanFiles.of(TownPlans.drawn(), FigureWriter.svg(), identity()).get("report.html"));
    browser.get(page.toUri().toString());
    By dashed = By.cssSelector("#figure-trajectories .wide .link.blocked");
    assertThat(find("#sight").getText()).isEqualTo("2 of 2 in sight now");
    assertThat(browser.findElements(dashed)).isEmpty();

    find("#time").sendKeys(Keys.ARROW_RIGHT.toString().repeat(10));

    assertThat(find("#sight").getText()).isEqualTo("0 of 2 in sight now");
    assertThat(browser.findElements(dashed))
        .hasSize(2)
        .allMatch(link -> !link.getCssValue("stroke-dasharray").equals("none"));
    assertThat(find("#figure-trajectories-3d .wide").isDisplayed()).isTrue();
  }

  @Test
  void theNumbersAreThePlans() {
    assertShows(number("#objective"), "/objective/value");
    assertShows(number(".bound .number"), "/objective/bound");
    assertShows(number(".baseline .number"), "/run/baselines/0/value");
    for (int k = 0; k < plan.get("stations").size(); k++) {
      WebElement row =
          browser.findElements(By.cssSelector("#figure-rates .tip")).get(k + (k > 0 ? 1 : 0));
      new Actions(browser).moveToElement(row).moveByOffset(1, 0).perform();
      assertThat(find("#tip div").getText())
          .isEqualTo(plan.at("/stations/" + k + "/name").asText());
      assertShows(number("#tip div:nth-child(2)"), "/stations/" + k + "/rate_bpshz");
    }
    find("#figure-energy svg").sendKeys(Keys.END);
    assertShows(1000 * number("#tip div:nth-child(3) .number"), "/uavs/1/energy_j");
    find("#figure-power svg").sendKeys(Keys.ARROW_RIGHT, Keys.PAGE_DOWN);
    assertShows(number("#tip div:nth-child(2) .number") / 1000, "/uavs/0/power_w/10");
  }

  @Test
  void oddNamesAreInertAndShowAsTyped() {
    assertThat(find("h1").getText()).isEqualTo("</title><script>alert(1)</script>");
    assertThat(find(".live").getText()).contains("</svg><b>u</b>", "</script>");
    assertThat(find("#figure-schedule .wide").getText()).contains("=1+1", "a,\"b\"", "Église 北");
    assertThat(browser.findElements(By.cssSelector("img, b"))).isEmpty();
    assertThat(browser.findElements(By.cssSelector("script:not([type])"))).hasSize(1);
  }

  @Test
  void aDarkPhoneGetsDarkFiguresThatFit() {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", false));
    browser.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", "dark"))));
    try {
      assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
          .isLessThanOrEqualTo(360);
      assertThat(find("#figure-trajectories .column").isDisplayed()).isTrue();
      assertThat(find("#figure-speed svg > path").getCssValue("fill")).contains("23, 27, 33");
      assertThat(find("#figure-speed").getCssValue("background-color")).contains("23, 27, 33");
    } finally {
      browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
      browser.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("features", List.of()));
    }
  }

  @Test
  void aStudyShowsTheSpreadOfAPoint() {
    browser.get(folder.resolve("study.html").toUri().toString());
    find("figure .wide svg").sendKeys(Keys.HOME);
    assertThat(find("#tip").getText()).contains("Budget 1 kJ", "</script>", "1.5 (1.25 to 1.75)");
  }

  /** Measures on the screen, against where two stations are drawn. */
  private static Plan openStored(String name) throws IOException {
    Plan stored = SamplePlans.stored(name);
    Path page = folder.resolve(name + ".html");
    Files.write(page, PlanFiles.of(stored, FigureWriter.svg(), identity()).get("report.html"));
    browser.get(page.toUri().toString());
    return stored;
  }

  private static void assertUavsAt(int state) {
    List<WebElement> stations = browser.findElements(By.cssSelector("#flight .wide .tip"));
    WebElement first = stations.get(stations.size() - 6);
    WebElement last = stations.get(stations.size() - 1);
    double apart =
        plan.at("/stations/5/position_m/0").asDouble() - coordinate("/stations/0/position_m", 0);
    double pixelsPerMetre = (centre(last, 0) - centre(first, 0)) / apart;
    List<WebElement> uavs = browser.findElements(By.cssSelector("#flight .wide .uav"));
    assertThat(uavs).hasSize(2);
    for (int m = 0; m < uavs.size(); m++) {
      for (int axis = 0; axis < 2; axis++) {
        double pixels = script("const m = e.getScreenCTM(); return [m.e, m.f]", uavs.get(m), axis);
        double offset = (axis == 0 ? 1 : -1) * (pixels - centre(first, axis)) / pixelsPerMetre;
        assertThat(coordinate("/stations/0/position_m", axis) + offset)
            .isCloseTo(coordinate("/uavs/" + m + "/position_m/" + state, axis), within(0.5));
      }
    }
  }

  private static double centre(WebElement element, int axis) {
    String code = "const b = e.getBoundingClientRect(); return [b.x + b.width/2, b.y + b.height/2]";
    return script(code, element, axis);
  }

  private static double script(String code, WebElement element, int index) {
    var values = (List<?>) browser.executeScript("const e = arguments[0]; " + code, element);
    return ((Number) values.get(index)).doubleValue();
  }

  private static double coordinate(String vector, int axis) {
    return plan.at(vector).get(axis).asDouble();
  }

  private static void assertShows(double shown, String field) {
    assertThat(shown).isCloseTo(plan.at(field).asDouble(), withinPercentage(0.005));
  }

  private static double number(String selector) {
    return Double.parseDouble(find(selector).getText().split(" ", -1)[0]);
  }

  private static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }
}
