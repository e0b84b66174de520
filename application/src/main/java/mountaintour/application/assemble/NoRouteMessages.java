package mountaintour.application.assemble;

import static mountaintour.application.Printable.quoted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mountaintour.application.InputException;
import mountaintour.application.Problem;
import mountaintour.application.Question;
import mountaintour.application.draft.TimetableDraft;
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
  private static final int MAX_LISTED_FAULTS = 20;
  private static final int MAX_LISTED_CAMPS = 6;

  /**
   * One reason why a timetable has no route or fleet.
   *
   * @param problem what is wrong, and on which line
   * @param typo a question such as "Is 'Aldr' a typo for 'Alder'?", if a typo is a likely cause
   */
  private record Fault(Problem problem, Optional<String> typo) {
    /**
     * Returns the error to show to the user, with the suggested fix {@code remedy} appended to its
     * message. Pass the empty string to suggest no fix.
     */
    Problem toProblem(String remedy) {
      String message = problem.message() + typo.map(sentence -> " " + sentence).orElse("");
      String leadIn = typo.isPresent() ? " If not, " : " To fix this, ";
      return new Problem(problem.line(), remedy.isEmpty() ? message : message + leadIn + remedy);
    }
  }

  InputException explainUnbalanced(UnbalancedException e) {
    int[] faulty = e.camps();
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
      String statement =
          "%s%s%s has %s but %s. %s needs as many of each."
              .formatted(
                  e.part().isEmpty() ? "" : "in the part " + quoted(e.part()) + ", ",
                  camps.quotedName(camp),
                  hasRuns ? ", with the camps that runs join it to," : "",
                  Phrases.count(e.arrivals(camp), "arrival"),
                  Phrases.count(e.departures(camp), "departure"),
                  hasRuns ? "Every such group" : "Every camp");
      faults.add(faultAt(camp, statement, suggestTypo(camp, candidates)));
    }
    return toException(faults, faulty.length, "more unbalanced camp", e);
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
      String statement =
          "no tour connects the group [%s] with the base's group [%s]."
              .formatted(
                  camps.listNames(unreached, MAX_LISTED_CAMPS),
                  camps.listNames(reached, MAX_LISTED_CAMPS));
      faults.add(faultAt(unreached[0], statement, typo));
    }
    return toException(faults, e.groups() - 1, "more unconnected group", e);
  }

  private Fault faultAt(int camp, String statement, Optional<String> typo) {
    int entry =
        IntStream.range(0, draft.entryCount())
            .filter(e -> camps.from(e) == camp || camps.to(e) == camp)
            .findFirst()
            .orElse(0);
    String prefix = question.isFleet() ? "no fleet: " : "no route: ";
    return new Fault(draft.problemAt(entry, prefix + statement), typo);
  }

  /**
   * Returns an exception that lists {@code faults} and ends with a suggested fix. If there were too
   * many faults to list, it adds a line such as "3 more unbalanced camps."
   *
   * @param faultCount the total number of faults, including those that are not listed
   * @param noun the words after the number in that line, in the singular, such as {@code more
   *     unbalanced camp}
   */
  private InputException toException(
      List<Fault> faults, int faultCount, String noun, NoRouteException e) {
    if (faultCount > faults.size()) {
      Problem others = new Problem(0, Phrases.count(faultCount - faults.size(), noun) + ".");
      faults.add(new Fault(others, Optional.empty()));
    }
    List<Problem> problems = new ArrayList<>();
    for (Fault fault : faults) {
      problems.add(fault.toProblem(problems.size() == faults.size() - 1 ? suggestRemedy(e) : ""));
    }
    return new InputException(problems);
  }

  private String suggestRemedy(NoRouteException e) {
    boolean hasRuns = !question.emptyRuns().isNone();
    return !hasRuns && camps.firstWithoutPosition().isEmpty()
        ? "try --empty-runs 25km/h" + NoRouteAdvice.onceAlternative(question.isFleet())
        : NoRouteAdvice.of(e, question.isFleet(), hasRuns);
  }

  private Optional<String> suggestTypo(int camp, IntStream candidates) {
    return PlaceResolver.suggest(camps, camps.name(camp), candidates)
        .map(other -> "Is " + camps.quotedName(camp) + " a typo for " + quoted(other) + "?");
  }

  private static int visitCount(UnbalancedException e, int camp) {
    return e.arrivals(camp) + e.departures(camp);
  }
}
