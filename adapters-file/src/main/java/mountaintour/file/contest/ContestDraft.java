package mountaintour.file.contest;

import java.util.List;
import java.util.function.IntFunction;
import mountaintour.application.Case;
import mountaintour.application.InputException;
import mountaintour.application.Names;
import mountaintour.application.Note;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.Unit;
import mountaintour.application.assemble.NumberedCamps;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.application.wording.Phrases;
import mountaintour.domain.DisconnectedException;
import mountaintour.domain.Timetable;
import mountaintour.domain.UnbalancedException;

/**
 * A contest case that has been read. {@code line} is that of its number of camps.
 *
 * @param smallestSoFar whether all cases before it have more camps
 */
record ContestDraft(
    int number,
    long line,
    int camps,
    boolean smallestSoFar,
    Timetable.Builder builder,
    ReadOptions options)
    implements TimetableReader.Draft {
  static final int HOURS_PER_DAY = 24;
  private static final int MAX_LISTED_CAMPS = 5;

  @Override
  public int tours() {
    return 2 * camps;
  }

  /** A larger case has all camps of a smaller one, so its notes would say nothing new. */
  @Override
  public List<Note> notes() {
    Question question = options.question();
    if (!smallestSoFar || (question.emptyRuns().isNone() && !question.hasFleetRules())) {
      return List.of();
    }
    List<Note> notes =
        !question.hasFleetRules()
            ? question.emptyRuns().notes(camps)
            : new NumberedCamps(camps).notesOn(question);
    return notes.stream()
        .map(note -> new Note(line, "case " + number + ": " + note.message(), note.isWarning()))
        .toList();
  }

  @Override
  public Case build() throws InputException {
    Question question = options.question();
    builder.base(resolveBase());
    builder.start(question.start().toHoursPart()).transfer((int) question.transfer().toHours());
    if (question.isFleet()) {
      builder.allowPieces();
    }
    try {
      if (question.hasFleetRules()) {
        return new NumberedCamps(camps)
            .underFleetRules(number, options.fileName(), builder, question, Unit.HOUR);
      }
      if (!question.emptyRuns().isNone()) {
        question.emptyRuns().addTo(builder, camps, Unit.HOUR);
      }
      return new Case(
          number,
          builder.build(),
          Unit.HOUR,
          Names.numbered(options.fileName()),
          /* numbered= */ true);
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
      throw error(
          "no route: %d of the camps cannot be reached from camp %d, among them %s"
                  .formatted(
                      camps - e.camps(0).length,
                      resolveBase() + 1,
                      listCamps(e.camps(1), camp -> "camp " + (camp + 1)))
              + options.advice(e));
    } catch (
        IllegalArgumentException e) { // a limit that only building finds, as on a chain of runs
      throw error(e.getMessage() + " (times are in hours)");
    }
  }

  private int resolveBase() throws InputException {
    if (options.question().base().isEmpty()) {
      return 0;
    }
    String name = options.question().base().get().strip();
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
}
