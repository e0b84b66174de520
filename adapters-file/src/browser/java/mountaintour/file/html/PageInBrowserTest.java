package mountaintour.file.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import mountaintour.application.EmptyRunOptions;
import mountaintour.application.Position;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.ShiftOptions;
import mountaintour.application.SolveOptions;
import mountaintour.domain.generate.Shape;
import mountaintour.file.Run;
import mountaintour.file.path.InputPaths;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Needs {@code chromium} and {@code chromedriver} on the PATH. */
class PageInBrowserTest {
  private static ChromeDriver browser;

  @TempDir private Path folder;

  @BeforeAll
  static void start() {
    ChromeOptions options = new ChromeOptions().setBinary(onPath("chromium"));
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox"); // Chromium does not start as root otherwise
    }
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
            options);
  }

  @AfterAll
  static void stop() {
    browser.quit();
  }

  @Test
  void theSampleShowsItsTotalsDaysDiagramAndLegsWithoutARequest() throws IOException {
    open(Run.SAMPLE, 1200);
    browser.findElement(By.linkText("Case 2")).click();

    assertThat(browser.findElement(By.cssSelector(":target h2")).getText()).isEqualTo("192 hours");
    assertThat(all("#case-1 .day")).hasSize(2);
    assertThat(all("#case-1 .drawing g")).hasSize(4);
    assertThat(all("#case-1 .legs tbody tr")).hasSize(4);
    assertThat(all("#case-1 .day .ride").get(0).getDomAttribute("title")).contains("day 1 01:00");
    assertThat(browser.executeScript("return performance.getEntriesByType('resource').length"))
        .isEqualTo(0L);
  }

  @Test
  void aNameThatLooksLikeMarkupStaysText() throws IOException {
    String name = "\"><img src=x><b>'&amp;";
    String cell = '"' + name.replace("\"", "\"\"") + '"';
    open("name,from,to,departure,arrival\n" + (cell + ",").repeat(3) + "6:00,7:00", 1200);

    assertThat(all("img")).isEmpty();
    assertThat(all(".legs td")).extracting(WebElement::getText).contains(name, "1 " + name);
  }

  @Test
  void aThousandCampsFitAPhoneAndSayWhatIsLeftOut() throws IOException {
    open(Run.generated(1, 1000, Shape.MANY_LOOPS, 1), 375);
    all("summary").get(0).click();

    assertThat(all(".note")).anyMatch(note -> note.getText().contains("drawing of 1000 camps"));
    assertThat(browser.executeScript("return document.documentElement.scrollWidth"))
        .isEqualTo(375L);
  }

  @Test
  void aFleetHasARowForEachVehicleThatOpensFromTheKeyboard() throws IOException {
    ReadOptions fleet =
        ReadOptions.DEFAULT.withFleet(true).withEmptyRuns(EmptyRunOptions.NONE.withTours());
    byte[] table = "from,to,departure,arrival\nA,B,6:00,7:00\nA,B,6:30,8:00".getBytes(UTF_8);
    show(Run.of(table, SolveOptions.DEFAULT.withFormat("html").withRead(fleet)).output(), 375);
    all(".block summary").get(1).sendKeys(Keys.ENTER);

    assertThat(all(".vehicles .day")).hasSize(2);
    assertThat(all(".day .run")).hasSize(2);
    assertThat(all(".block[open] .empty td")).extracting(WebElement::getText).contains("B", "A");
    assertThat(browser.executeScript("return document.documentElement.scrollWidth"))
        .isEqualTo(375L);
  }

  @ParameterizedTest
  @ValueSource(ints = {360, 1200})
  void aFleetsPartsHaveGraphsInLineWithBarsInTheirRoutesColours(int width) throws Exception {
    show(Town.forFleet().withBusesAndAFerry().fleetPage(), width);
    browser.findElement(By.linkText("ferry")).click();

    assertThat(all(":target h4"))
        .extracting(WebElement::getText)
        .containsExactly("ferry 1 vehicle");
    assertThat(all(":target .peak").get(0).getRect().getX())
        .isCloseTo(all(":target .day .ride").get(0).getRect().getX(), within(3));
    assertThat(List.of(all(".legend i").get(0), all(".day .ride").get(0)))
        .extracting(bar -> bar.getCssValue("background-color"))
        .containsOnly("rgba(204, 0, 51, 1)");
    assertThat(all(".graph").get(0).getAccessibleName()).contains("at 07:20, 3 of 3");
    assertThat(browser.executeScript("return document.documentElement.scrollWidth"))
        .isEqualTo((long) width);
  }

  @ParameterizedTest
  @ValueSource(ints = {360, 700, 1200})
  void aCrowdedMapsLabelsKeepApartAndOnTheMap(int width) throws Exception {
    Town town = Town.forRoute();
    Random random = new Random(1);
    for (int camp = 0; camp < 100; camp++) {
      town.tour("", "1", "Stop number " + camp, "Stop number " + (camp + 1) % 100, "06:00", 5);
      town.tours.locate(
          "Stop number " + camp, new Position(random.nextDouble(), random.nextDouble()));
    }
    show(town.routePage(), width);
    Rectangle map = all(".map > svg").get(0).getRect();
    List<Rectangle> labels =
        all(width < 800 ? ".narrow text" : ".wide text").stream().map(WebElement::getRect).toList();

    assertThat(labels)
        .hasSizeGreaterThan(8)
        .allSatisfy(
            label -> {
              assertThat(label.getWidth()).isGreaterThan(50);
              assertThat(label.getX())
                  .isBetween(map.getX(), map.getX() + map.getWidth() - label.getWidth());
              assertThat(labels).filteredOn(other -> overlap(label, other)).hasSize(1);
            });
    assertThat(all(width < 800 ? ".wide" : ".narrow").get(0).getCssValue("display"))
        .isEqualTo("none");
  }

  @ParameterizedTest
  @CsvSource({"screen, light, 255", "screen, dark, 18", "print, dark, 255"})
  void theBackgroundIsDarkOnlyOnADarkScreen(String media, String scheme, int red)
      throws IOException {
    open(Run.SAMPLE, 1200);
    List<Map<String, String>> features =
        List.of(Map.of("name", "prefers-color-scheme", "value", scheme));
    browser.executeCdpCommand(
        "Emulation.setEmulatedMedia", Map.of("media", media, "features", features));

    assertThat(all("body").get(0).getCssValue("background-color")).startsWith("rgba(" + red + ",");
  }

  @Test
  void theKindsOfDayAndTheShiftsAreNotClippedOnAPhone() throws IOException {
    Question question =
        Question.FLEET.toBuilder()
            .transfer(Duration.ofMinutes(5))
            .shift(ShiftOptions.upTo(Duration.ofMinutes(2)))
            .build();
    ReadOptions allDates =
        ReadOptions.DEFAULT.withSelection(Selection.builder().allDates(true).build());
    SolveOptions options =
        SolveOptions.DEFAULT.withRead(allDates).withQuestion(question).withFormat("html");
    try (InputStream feed = InputPaths.open(Path.of("../examples/coast-feed"))) {
      show(Run.of(feed.readAllBytes(), options).output(), 400);
    }

    assertThat(all("#index .scroll, .shifts .scroll"))
        .hasSize(3)
        .allSatisfy(
            box -> {
              assertThat(box.getDomProperty("scrollWidth"))
                  .isEqualTo(box.getDomProperty("clientWidth"));
              assertThat(box.getDomProperty("scrollHeight"))
                  .isEqualTo(box.getDomProperty("clientHeight"));
            });
    assertThat(all("#index .answer b").get(0).getText()).isEqualTo("10 vehicles instead of 11");
  }

  private void open(String input, int width) throws IOException {
    show(Run.of(input, "html").output(), width);
  }

  private void show(String page, int width) throws IOException {
    browser.executeCdpCommand("Emulation.setEmulatedMedia", Map.of());
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", true));
    browser.get(Files.writeString(folder.resolve("page.html"), page).toUri().toString());
  }

  private static List<WebElement> all(String selector) {
    return browser.findElements(By.cssSelector(selector));
  }

  /** Counts an overlap only if it is larger than the blank margin around a text. */
  private static boolean overlap(Rectangle one, Rectangle other) {
    return Math.min(one.x + one.width, other.x + other.width) - Math.max(one.x, other.x) > 2
        && Math.min(one.y + one.height, other.y + other.height) - Math.max(one.y, other.y) > 2;
  }

  private static File onPath(String program) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(() -> new IllegalStateException(program + " is not on the PATH"));
  }
}
