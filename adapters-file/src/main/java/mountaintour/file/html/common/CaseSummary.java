package mountaintour.file.html.common;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import mountaintour.application.Case;
import mountaintour.application.Note;
import mountaintour.application.Unit;
import mountaintour.application.wording.DatesText;
import mountaintour.application.wording.Phrases;
import mountaintour.domain.Fleet;
import mountaintour.domain.ShiftedFleet;
import mountaintour.domain.Solution;
import mountaintour.file.wording.SavingText;
import mountaintour.file.wording.TotalsText;

/**
 * The summary that the HTML page shows for one solved timetable: the answer in words, and a
 * breakdown of the total time.
 *
 * @param shown whether the page has a detailed section for the timetable, besides a row in the
 *     index
 * @param dates the dates on which the timetable runs, in words, or an empty string
 * @param proof a sentence that says whether the answer is proven optimal
 * @param terms the components of the total time, such as riding and waiting
 */
public record CaseSummary(
    int number,
    boolean shown,
    String title,
    String caption,
    String dates,
    List<Note> warnings,
    int campCount,
    int tourCount,
    String answer,
    boolean optimal,
    String proof,
    List<TimeComponent> terms) {
  private static final String PROVEN_FEWEST = "✓ Proven fewest, with these options";
  private static final String EMPTY_RUN_EXPLANATION = "From camp to camp without a tour";

  /**
   * One component of the total time of a route or fleet, such as the time spent riding or waiting.
   *
   * @param share the component's share of the total, as a CSS percentage
   */
  record TimeComponent(
      String cssClass, String name, String time, String share, String explanation) {}

  private CaseSummary(
      Case solved,
      boolean shown,
      String answer,
      boolean optimal,
      String proof,
      TimeBreakdown terms) {
    this(
        solved.number(),
        shown,
        solved.names().title(),
        solved.names().caption(),
        solved.names().dates().isEmpty() ? "" : DatesText.of(solved.names().dates()),
        solved.warnings(),
        solved.timetable().camps(),
        solved.timetable().tours(),
        answer,
        optimal,
        proof,
        terms.list);
  }

  public static CaseSummary of(Case solved, Solution solution, boolean shown) {
    Unit unit = solved.unit();
    TimeBreakdown terms = new TimeBreakdown(unit::readable, solution.total());
    terms.add("ride", "Riding", solution.riding(), "The same in any order");
    if (solved.timetable().allowsEmptyRuns()) {
      terms.add("run", "Empty runs", solution.emptyRunning(), EMPTY_RUN_EXPLANATION);
    }
    terms.add(
        "wait", "Least waiting", solution.leastWaiting(), "With the best connections at each camp");
    String period = unit.readable(solved.timetable().period());
    String merges = solution.merges() + " × " + period + " more, to join loops into one route";
    terms.add(
        "merge",
        "Merges",
        solution.waiting() - solution.leastWaiting(),
        solution.merges() > 0 ? merges : "Those connections already make one route");
    String proof =
        solution.isOptimal()
            ? "✓ Proven optimal"
            : "Not proven optimal: the lower bound is "
                + unit.readable(solution.lowerBound())
                + (solution.isCutShort()
                    ? ". The work limit cut the search short; a higher --work-limit may do better"
                    : "");
    return new CaseSummary(
        solved, shown, unit.readable(solution.total()), solution.isOptimal(), proof, terms);
  }

  public static CaseSummary of(Case solved, Fleet fleet, boolean shown) {
    String answer = Phrases.count(fleet.vehicles(), "vehicle");
    return new CaseSummary(solved, shown, answer, true, PROVEN_FEWEST, terms(solved, fleet));
  }

  public static CaseSummary of(Case solved, ShiftedFleet shifted, boolean shown) {
    SavingText text = new SavingText(solved.unit(), shifted);
    String answer =
        Phrases.count(shifted.fleet().vehicles(), "vehicle")
            + (text.savedVehicles() == 0 ? "" : " instead of " + shifted.unshifted().vehicles());
    String proof = shifted.isFewest() ? PROVEN_FEWEST : capitalise(text.proof());
    return new CaseSummary(
        solved, shown, answer, shifted.isFewest(), proof, terms(solved, shifted.fleet()));
  }

  public static String capitalise(String words) {
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  private static TimeBreakdown terms(Case solved, Fleet fleet) {
    TimeBreakdown terms =
        new TimeBreakdown(time -> TotalsText.hours(solved.unit(), time), fleet.timeOut());
    boolean once = solved.timetable().runsOnce();
    String each =
        "all vehicles, " + (once ? "in the " : "each ") + (solved.isWeekly() ? "week" : "day");
    terms.add("ride", "On tours", fleet.riding(), "For " + each);
    String runs = solved.timetable().allowsEmptyRuns() ? EMPTY_RUN_EXPLANATION : "None are allowed";
    terms.add("run", "Empty runs", fleet.emptyRunning(), runs);
    String waits = "Between tours" + (once ? "" : " and overnight") + ", transfers included";
    terms.add("wait", "Waiting", fleet.waiting(), waits);
    return terms;
  }

  /**
   * Collects the components of a total time, such as riding and waiting. Each component is
   * formatted both as a duration and as a percentage of the total.
   */
  private static final class TimeBreakdown {
    private final LongFunction<String> timeFormat;
    private final long totalTime;
    private final List<TimeComponent> list = new ArrayList<>();

    TimeBreakdown(LongFunction<String> timeFormat, long totalTime) {
      this.timeFormat = timeFormat;
      this.totalTime = totalTime;
    }

    void add(String cssClass, String name, long time, String explanation) {
      String share = NumberFormats.percent(time, totalTime);
      list.add(new TimeComponent(cssClass, name, timeFormat.apply(time), share, explanation));
    }
  }
}
