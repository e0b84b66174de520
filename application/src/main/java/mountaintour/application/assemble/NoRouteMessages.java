package mountaintour.application.assemble;

import static mountaintour.application.Printable.quoted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mountaintour.application.InputException;
import mountaintour.application.Problem;
import mountaintour.application.Question;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.application.port.in.ValidateUseCase;
import mountaintour.application.report.NoRouteSummary;
import mountaintour.application.wording.NoRouteAdvice;
import mountaintour.application.wording.Phrases;
import mountaintour.domain.DisconnectedException;
import mountaintour.domain.NoRouteException;
import mountaintour.domain.UnbalancedException;

/**
 * Writes the error messages that explain why a timetable has no route or no fleet. The underlying
 * exception has only the numbers of the camps at fault. This class adds their names, their lines in
 * the input, any likely typos, and a suggested fix.
 */
record NoRouteMessages(TimetableDraft draft, Camps camps, Question question) {
  private static final int MAX_LISTED_FAULTS = ValidateUseCase.MAX_PROBLEMS;
  private static final int MAX_LISTED_CAMPS = 6;

  /**
   * One camp, or group of camps, that prevents a route or a fleet.
   *
   * @param problem what is wrong, and on which line
   * @param isLikelyTypo whether the problem suggests another spelling of the camp's name
   */
  private record Fault(Problem problem, boolean isLikelyTypo) {}

  InputException explainUnbalanced(UnbalancedException e) {
    int[] faulty = e.camps();
    String part = e.part().isEmpty() ? "" : "in the part " + quoted(e.part()) + ", ";
    List<Fault> faults = new ArrayList<>();
    boolean hasRuns = !question.emptyRuns().isNone();
    for (int camp : Arrays.copyOf(faulty, Math.min(faulty.length, MAX_LISTED_FAULTS))) {
      // A typo moves arrivals or departures away from a busier camp, which gets the opposite
      // imbalance.
      int surplus = e.arrivals(camp) - e.departures(camp);
      IntStream candidates =
          Arrays.stream(faulty)
              .filter(other -> (long) surplus * (e.arrivals(other) - e.departures(other)) < 0)
              .filter(other -> visitCount(e, other) >= visitCount(e, camp));
      String place =
          camps.quotedName(camp) + (hasRuns ? ", with the camps that runs join it to," : "");
      String arrivals = Phrases.count(e.arrivals(camp), "arrival");
      String departures = Phrases.count(e.departures(camp), "departure");
      String statement = part + place + " has " + arrivals + " but " + departures + ".";
      faults.add(faultAt(camp, statement, suggestTypo(camp, candidates)));
    }
    String subject = part + faulty.length + (hasRuns ? " groups of camps" : " camps");
    return toException(subject + " do not have as many arrivals as departures.", faults, e);
  }

  InputException explainDisconnected(DisconnectedException e) {
    int[] reached = e.camps(0);
    List<Fault> faults = new ArrayList<>();
    for (int group = 1; group < Math.min(e.groups(), MAX_LISTED_FAULTS + 1); group++) {
      int[] unreached = e.camps(group);
      Optional<String> typo =
          Arrays.stream(unreached)
              .limit(MAX_LISTED_FAULTS)
              .mapToObj(camp -> suggestTypo(camp, Arrays.stream(reached)))
              .flatMap(Optional::stream)
              .findFirst();
      String names = camps.listNames(unreached, MAX_LISTED_CAMPS);
      String format = "no tour connects the group [%s] with the base's group [%s].";
      String statement = format.formatted(names, camps.listNames(reached, MAX_LISTED_CAMPS));
      faults.add(faultAt(unreached[0], statement, typo));
    }
    return toException(
        "the camps form " + e.groups() + " groups that no tour connects.", faults, e);
  }

  private Fault faultAt(int camp, String statement, Optional<String> typo) {
    int entry =
        IntStream.range(0, draft.entryCount())
            .filter(e -> camps.from(e) == camp || camps.to(e) == camp)
            .findFirst()
            .orElse(0);
    String message = Phrases.addSentence(statement, typo.orElse(""));
    return new Fault(draft.problemAt(entry, message), typo.isPresent());
  }

  /**
   * Returns an exception whose first problem is {@code summary} with a suggested fix. The faults
   * follow, beginning with any likely typos.
   */
  private InputException toException(String summary, List<Fault> faults, NoRouteException e) {
    faults.sort(Comparator.comparing(fault -> !fault.isLikelyTypo()));
    boolean hasRuns = !question.emptyRuns().isNone();
    boolean hasPositions = camps.firstWithoutPosition().isEmpty();
    NoRouteAdvice advice = NoRouteAdvice.of(e, question.isFleet(), hasRuns, hasPositions);
    String prefix = question.isFleet() ? "no fleet: " : "no route: ";
    String leadIn =
        faults.get(0).isLikelyTypo() ? " Unless a name below is a typo, " : " To fix this, ";
    List<Problem> problems = new ArrayList<>();
    problems.add(new Problem(0, prefix + summary + leadIn + advice.text()));
    faults.forEach(fault -> problems.add(fault.problem()));
    return (InputException)
        new InputException(problems).initCause(new NoRouteSummary(advice.options()));
  }

  private Optional<String> suggestTypo(int camp, IntStream candidates) {
    return PlaceResolver.suggest(camps, camps.name(camp), candidates)
        .map(other -> "Is " + camps.quotedName(camp) + " a typo for " + quoted(other) + "?");
  }

  private static int visitCount(UnbalancedException e, int camp) {
    return e.arrivals(camp) + e.departures(camp);
  }
}
