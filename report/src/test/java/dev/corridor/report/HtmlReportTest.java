package dev.corridor.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.corridor.core.Comparison;
import dev.corridor.core.Effect;
import dev.corridor.core.Interval;
import dev.corridor.core.MapComparison;
import dev.corridor.core.ParameterMap;
import dev.corridor.core.Ranking;
import dev.corridor.core.Result;
import dev.corridor.core.Stop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.json.Json;
import org.openqa.selenium.logging.LogType;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class HtmlReportTest {
  private static final String READ =
      """
      return arguments[0].map((lambda) => {
        const at = document.getElementById("at");
        at.value = lambda;
        at.dispatchEvent(new Event("change"));
        return ["lower", "upper"].map((id) => document.getElementById(id))
            .flatMap((output) => [output.title, output.textContent]).join(" ");
      });""";

  @TempDir Path folder;
  private Browser browser;

  @BeforeAll
  void start() {
    browser = new Browser();
  }

  @AfterAll
  void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void nothingWasLoggedOrFetched() {
    assertThat(browser.log(LogType.BROWSER)).isEmpty();
    assertThat(browser.log(LogType.PERFORMANCE))
        .filteredOn(event -> event.contains("\"Network.requestWillBeSent\""))
        .map(
            event ->
                member(
                    new Json().toType(event, Json.MAP_TYPE), "message", "params", "request", "url"))
        .isNotEmpty()
        .allMatch(url -> url.matches("data:,|file:.*/page\\d+\\.html"));
  }

  private static String member(Object json, String... keys) {
    Object value = json;
    for (String key : keys) {
      value = ((Map<?, ?>) value).get(key);
    }
    return (String) value;
  }

  private void open(Result result) throws IOException {
    open(HtmlReport.render(result));
  }

  private void open(String html) throws IOException {
    Path page = Files.writeString(Files.createTempFile(folder, "page", ".html"), html);
    browser.driver.get(page.toUri().toString());
  }

  private void type(double lambda) {
    browser.find("#at").sendKeys(Keys.chord(Keys.CONTROL, "a"), lambda + "\n");
  }

  @Test
  void aComparisonIsReadOutAndItsNamesStayText() throws IOException {
    Comparison both = Samples.comparison();
    open(HtmlReport.render(both));
    assertThat(browser.driver.findElements(By.tagName("b"))).isEmpty();
    assertThat(browser.find(".verdict").getText()).contains(Samples.HOSTILE);
    new Actions(browser.driver).moveToElement(browser.find("#figure svg"), -300, 0).perform();
    double at = number(browser.find("#at").getDomProperty("value"));
    assertThat(at).isBetween(0.1, 0.2);
    assertThat(Stream.of(browser.find("#value-2").getDomAttribute("title").split(" ", -1)))
        .map(HtmlReportTest::number)
        .containsExactly(both.lower(at), both.upper(at));
    assertThat(browser.find("#state").getText()).isEqualTo("Here: rising is surely better.");
    type(0.95);
    assertThat(browser.find("#value-0").getText()).isEqualTo("infeasible");
    assertThat(browser.find("#value-1").getText()).isEqualTo("1.90 to 2.10");
    assertThat(browser.find("#value-2").getText()).isEqualTo("+∞");
  }

  @Test
  void decisionsAreReadOutAndTheirNamesStayText() throws IOException {
    open(HtmlReport.render(Samples.decisions()));
    assertThat(browser.driver.findElements(By.tagName("b"))).isEmpty();
    assertThat(browser.find("#readout table").getText()).contains(Samples.HOSTILE);
    assertThat(browser.find("body").getText()).contains("is at least 2 and at most 9");
    type(0.4);
    assertThat(browser.find("#value-0").getText()).isEqualTo("2.0 to 9.0");
    assertThat(browser.find("#value-3").getText()).isEqualTo("5");
    type(0.95);
    assertThat(browser.find("#value-0").getText()).isEqualTo("no good plan");
    assertThat(browser.find("#value-3").getText()).isEqualTo("–");
  }

  @Test
  void aMapIsReadOutUnderThePointerAndItsNamesStayText() throws IOException {
    ParameterMap map = Samples.map();
    open(HtmlReport.render(map));
    assertThat(browser.driver.findElements(By.tagName("b"))).isEmpty();
    assertThat(browser.find("label[for=first]").getDomProperty("textContent"))
        .isEqualTo(Samples.HOSTILE);
    browser.driver.executeScript("document.getElementById('figure').scrollIntoView()");
    new Actions(browser.driver).moveToElement(browser.find("#figure svg"), 200, 100).perform();
    double first = number(browser.find("#first").getDomProperty("value"));
    double second = number(browser.find("#second").getDomProperty("value"));
    assertThat(first).isBetween(1.6, 1.9);
    assertThat(second).isBetween(0.1, 0.4);
    double lower = map.lower(first, second);
    double upper = map.upper(first, second);
    assertThat(number(browser.find("#lower").getDomAttribute("title")))
        .isBetween(lower - 1e-3, lower);
    assertThat(number(browser.find("#upper").getDomAttribute("title")))
        .isBetween(upper, upper + 1e-3);
    assertThat(browser.find("#state").getText())
        .isEqualTo("Here: the optimum is surely at most 2.");
    browser.find("#second").sendKeys(Keys.chord(Keys.CONTROL, "a"), "0.9\n");
    assertThat(browser.find("#state").getText()).isEqualTo("Here: infeasible.");
    browser.find("#first").sendKeys(Keys.chord(Keys.CONTROL, "a"), "3\n");
    assertThat(browser.find("#state").getText()).isEqualTo("Enter a number from 1 to 2.");
    open(HtmlReport.render(MapComparison.of("one", map, "other", map)));
    assertThat(number(browser.find("#upper").getDomAttribute("title"))).isBetween(0.2, 0.201);
    assertThat(browser.find("#state").getText()).isEqualTo("Here: undecided.");
  }

  private static double number(String shown) {
    return Double.parseDouble(shown.replace(",", "").replace('−', '-').replace("∞", "Infinity"));
  }

  private Interval view() {
    browser.settle();
    return new Interval(
        number(browser.find("#band").getDomAttribute("data-from")),
        number(browser.find("#band").getDomAttribute("data-to")));
  }

  /** Checks the bounds shown against the result, and returns the λ shown. */
  private double reading(Result result) {
    double lambda = number(browser.find("#at").getDomProperty("value"));
    assertThat(number(browser.find("#lower").getDomAttribute("title")))
        .isEqualTo(result.lower(lambda));
    assertThat(number(browser.find("#upper").getDomAttribute("title")))
        .isEqualTo(result.upper(lambda));
    return lambda;
  }

  @Test
  void theReadOutRoundsOutwardsAndItsTooltipHasEveryBit() throws IOException {
    for (Result result : Samples.all().values()) {
      open(result);
      List<Double> lambdas =
          Stream.of(
                  result.breakpoints().stream()
                      .limit(25)
                      .flatMap(at -> Stream.of(Math.nextDown(at), at, Math.nextUp(at))),
                  result.range().split(40).stream().map(Interval::to))
              .flatMap(Function.identity())
              .filter(result.range()::contains)
              .toList();
      List<?> shown = (List<?>) browser.run(READ, lambdas.stream().map(String::valueOf).toList());
      for (int k = 0; k < lambdas.size(); k++) {
        double lambda = lambdas.get(k);
        double lower = result.lower(lambda);
        double upper = result.upper(lambda);
        double gap = Amounts.gapFor(lower, upper, result.tolerance());
        assertThat(Arrays.stream(shown.get(k).toString().split(" ")).map(HtmlReportTest::number))
            .as("at %s", lambda)
            .containsExactly(
                lower,
                Double.isFinite(lower) ? number(Amounts.down(lower, gap)) : lower,
                upper,
                Double.isFinite(upper) ? number(Amounts.up(upper, gap)) : upper);
      }
    }
  }

  @Test
  void followsThePointerAndTheKeys() throws IOException {
    Result result = Samples.smooth(24);
    open(result);
    new Actions(browser.driver).moveToElement(browser.find("#band"), 200, 0).perform();
    assertThat(reading(result)).isBetween(0.89, 0.93);
    browser
        .find("#band")
        .sendKeys(Keys.HOME, Keys.ARROW_RIGHT, Keys.chord(Keys.SHIFT, Keys.ARROW_RIGHT));
    assertThat(reading(result)).isEqualTo(0.711);
    browser.find("#at").sendKeys("e9", Keys.ENTER);
    assertThat(browser.find("#state").getText()).isEqualTo("Enter a number from 0.7 to 1.");
    assertThat(browser.find("#lower").getText()).isEqualTo("–");
  }

  @Test
  void aBarOfTheTornadoOpensItsBandAndNamesStayText() throws IOException {
    Ranking ranking =
        new Ranking(
            Stream.of(Samples.smooth(24), Samples.hostile()).map(Effect::of).toList(),
            Optional.empty(),
            30,
            Stop.TIME_LIMIT,
            1,
            Map.of("model", Samples.HOSTILE));
    Path page =
        Files.writeString(
            Files.createTempFile(folder, "page", ".html"), HtmlReport.render(ranking));
    browser.driver.get(page.toUri().toString());
    assertThat(browser.find("#findings").getText())
        .contains("do not add up", Samples.HOSTILE + ": the model is infeasible");
    assertThat(browser.find("#ranks").getText()).contains("efficiency", Samples.HOSTILE);
    assertThat(browser.driver.findElements(By.tagName("b"))).isEmpty();
    for (int k = 0; k < 2; k++) {
      Result band = ranking.effects().get(k).band();
      assertThat(browser.find("#detail").isDisplayed()).isFalse();
      new Actions(browser.driver)
          .click(browser.find("#tornado a[href='#band-" + (k + 1) + "'] .row"))
          .perform();
      browser.settle();
      browser.driver.switchTo().frame(browser.find("#detail iframe"));
      browser.driver.manage().timeouts().implicitlyWait(Duration.ofSeconds(20));
      assertThat(browser.find("#band .lower").getDomAttribute("d")).isNotEmpty();
      browser.driver.manage().timeouts().implicitlyWait(Duration.ZERO);
      assertThat(browser.find("h1").getText()).contains(band.parameter());
      assertThat(band.range().contains(reading(band))).isTrue();
      browser.driver.switchTo().defaultContent();
      browser.find("#back").click();
      browser.settle();
    }
  }

  @Test
  void zoomsAndPans() throws IOException {
    Result result = Samples.mixed();
    open(result);
    String whole = browser.find("#band .lower").getDomAttribute("d");
    browser.find("#zoom-in").click();
    assertThat(view().width()).isCloseTo(10.0 / 3, within(1e-9));
    assertThat(browser.find("#band .lower").getDomAttribute("d")).isNotEqualTo(whole);
    new Actions(browser.driver).doubleClick(browser.find("#band")).perform();
    Interval doubled = view();
    assertThat(doubled.width()).isCloseTo(10.0 / 6, within(1e-9));
    new Actions(browser.driver).dragAndDropBy(browser.find("#band"), -200, 0).perform();
    assertThat(view().from() - doubled.from()).isBetween(0.3, 0.4);
    browser.find("#band").sendKeys("0");
    assertThat(view()).isEqualTo(result.range());
    browser.find("#places button[data-from='3']").click();
    assertThat(view().width()).isCloseTo(4e-6, within(1e-9));
    assertThat(reading(result)).isBetween(3.0, 3.000001);
    browser.find("#band").sendKeys("+".repeat(40));
    assertThat(view().width()).isBetween(1e-11, 1e-9);
  }

  @Test
  void cutsOffAPoleUntilAllValuesAreAskedFor() throws IOException {
    open(Samples.pole());
    assertThat(browser.find("#remarks").getText()).contains("outside the frame");
    assertThat(browser.find("#band .values").getText()).contains("20").doesNotContain("000");
    browser.find("#all-values").click();
    browser.settle();
    assertThat(browser.find("#band .values").getText()).contains("1,000,000");
  }

  @Test
  void namesStayTextAndFitAPhone() throws IOException {
    browser.driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 360, "height", 700, "deviceScaleFactor", 1, "mobile", true));
    try {
      open(Samples.hostile());
      for (String place :
          List.of(".model", "h1", "#findings", "#band", "#state", ".method", "dl")) {
        assertThat(browser.find(place).getDomProperty("textContent"))
            .as(place)
            .contains(Samples.HOSTILE);
      }
      assertThat(browser.run("return document.querySelectorAll('b').length")).isEqualTo(0L);
      assertThat(browser.run("return document.documentElement.scrollWidth")).isEqualTo(360L);
    } finally {
      browser.driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }
  }
}
