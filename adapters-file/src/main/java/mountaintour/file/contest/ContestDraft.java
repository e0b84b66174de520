package mountaintour.file.contest;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import mountaintour.application.Case;
import mountaintour.application.InputException;
import mountaintour.application.Names;
import mountaintour.application.Note;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.Unit;
import mountaintour.application.assemble.FleetRulesReceiver;
import mountaintour.application.assemble.OperatingRules;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.application.report.SourceDetails;
import mountaintour.application.wording.Phrases;
import mountaintour.domain.DisconnectedException;
import mountaintour.domain.Timetable;
import mountaintour.domain.UnbalancedException;

/**
 * One timetable (test case) of a file in the programming-contest format. It has been parsed, but
 * not yet checked for having a route.
 *
 * @param number the position of the timetable in the input, counted from 1
 * @param line the input line that gives the timetable's number of camps
 * @param camps the number of camps
 * @param smallestSoFar whether all earlier timetables in the input have more camps than this one
 * @param builder holds the tours of the timetable
 * @param tourLines the input line of each tour, or an empty list if the lines were not kept
 */
record ContestDraft(
    int number,
    long line,
    int camps,
    boolean smallestSoFar,
    Timetable.Builder builder,
    List<Long> tourLines,
    ReadOptions options)
    implements TimetableReader.Draft, FleetRulesReceiver {
  static final int HOURS_PER_DAY = 24;
  private static final int MAX_LISTED_CAMPS = 5;

  @Override
  public TimetableReader.Draft withFleetRulesOf(Question question) {
    // The shortest constructor of ReadOptions also drops the fleet and the empty runs.
    ReadOptions forFleet = options.withFleet(true).withEmptyRuns(question.emptyRuns());
    ReadOptions restored = forFleet.withQuestion(question.with(forFleet));
    return new ContestDraft(number, line, camps, smallestSoFar, builder, tourLines, restored);
  }

  @Override
  public int tours() {
    return 2 * camps;
  }

  /**
   * Returns notes about the user's options for empty runs and turns. For example, the options may
   * name camp 7 although this timetable has only 5 camps. To avoid repeating such notes, they are
   * given only if this timetable has fewer camps than every earlier one in the input.
   */
  @Override
  public List<Note> notes() {
    // Camps are numbered from 1, so a larger case has all the camps of a smaller one, and its notes
    // would add nothing.
    if (!smallestSoFar || !needsOperatingRules()) {
      return List.of();
    }
    return OperatingRules.notesForNumberedCamps(options.question(), camps).stream()
        .map(note -> new Note(line, "case " + number + ": " + note.message(), note.isWarning()))
        .toList();
  }

  @Override
  public Case build() throws InputException {
    Question question = options.question();
    int base = resolveBase(question.base());
    builder.base(base);
    builder.start(question.start().toHoursPart()).transfer((int) question.transfer().toHours());
    if (question.isFleet()) {
      builder.allowPieces();
    }
    try {
      Names numbered = Names.numbered(options.fileName());
      if (!needsOperatingRules()) {
        return new Case(number, builder.build(), Unit.HOUR, numbered);
      }
      OperatingRules rules = OperatingRules.forNumberedCamps(question, camps);
      rules.checkCampLimit();
      rules.addTo(builder, Unit.HOUR);
      boolean needsOwnNames = question.isOnce(); // it may have depots, and it has the tours' lines
      Names names =
          needsOwnNames ? new DetailedNames(options.fileName(), rules, tourLines) : numbered;
      return new Case(number, rules.build(builder), Unit.HOUR, names);
    } catch (InputException e) {
      throw error(e.problems().get(0).message());
    } catch (UnbalancedException e) {
      String faults =
          listCamps(e.camps(), camp -> "camp " + (camp + 1) + " has " + e.arrivals(camp));
      String expected =
          question.emptyRuns().isNone()
              ? "2 arrivals at every camp"
              : "as many arrivals as departures wherever runs join camps";
      throw error("no route: expected " + expected + ", but " + faults + options.advice(e));
    } catch (DisconnectedException e) {
      String examples = listCamps(e.camps(1), camp -> "camp " + (camp + 1));
      int count = camps - e.camps(0).length;
      String format = "no route: %d of the camps cannot be reached from camp %d, among them %s";
      throw error(format.formatted(count, base + 1, examples) + options.advice(e));
    } catch (IllegalArgumentException e) {
      // Some limits, such as the one on the length of a chain of runs, show only when building.
      throw error(e.getMessage() + " (times are in hours)");
    }
  }

  /**
   * Returns whether the user asked for empty runs, depots, turn rules or {@code --once}. If not,
   * {@link OperatingRules} is never used, so its classes are not loaded and start-up stays fast.
   */
  private boolean needsOperatingRules() {
    return options.question().hasFleetRules() || !options.question().emptyRuns().isNone();
  }

  private int resolveBase(Optional<String> typed) throws InputException {
    if (typed.isEmpty()) {
      return 0;
    }
    String name = typed.get().strip();
    if (!name.matches("[1-9][0-9]{0,8}") || Integer.parseInt(name) > camps) {
      throw error("the base is '" + name + "'; expected a camp from 1 to " + camps);
    }
    return Integer.parseInt(name) - 1;
  }

  private static String listCamps(int[] camps, IntFunction<String> describe) {
    return Phrases.abbreviatedList(camps.length, MAX_LISTED_CAMPS, i -> describe.apply(camps[i]));
  }

  private InputException error(String message) {
    return new InputException(line, "case " + number + ": " + message);
  }

  /**
   * The display names and input lines of a timetable that runs once. A camp is shown as its number,
   * and a depot that is not a camp is shown by its name.
   */
  private record DetailedNames(String title, OperatingRules rules, List<Long> tourLines)
      implements Names, SourceDetails {
    @Override
    public long line(int tour) {
      return tour < tourLines.size() ? tourLines.get(tour) : 0;
    }

    @Override
    public String camp(int camp) {
      return rules.placeName(camp);
    }

    @Override
    public String tour(int tour) {
      return "";
    }
  }
}
