package mountaintour.application.service.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import mountaintour.application.Answer;
import mountaintour.application.Case;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.application.wording.DatesText;
import mountaintour.domain.Fleet;
import mountaintour.domain.ShiftedFleet;
import mountaintour.domain.Solution;

/**
 * Collects the headline figures, such as the total time or the number of vehicles, of each
 * timetable in one input file. The batch writes these figures to its log and its summary.
 */
final class AnswerCollector implements SolutionWriter.Sink {
  // Without a summary, a file with more timetables than this keeps no answers, so that memory use
  // does not grow with the file.
  private static final int MAX_ANSWERS_WITHOUT_SUMMARY = 100;

  private final List<Answer> answers = new ArrayList<>();
  private final int maxAnswers;
  private boolean overflowed;

  AnswerCollector(boolean isForSummary) {
    maxAnswers = isForSummary ? Integer.MAX_VALUE : MAX_ANSWERS_WITHOUT_SUMMARY;
  }

  /**
   * Returns one answer for each timetable in the input file. Returns an empty list if the file had
   * too many timetables for their answers to be kept in memory.
   */
  List<Answer> answers() {
    return overflowed ? List.of() : answers;
  }

  @Override
  public boolean showsBlocks() {
    return false;
  }

  @Override
  public void write(Case solved, Solution solution) {
    long bound = solution.lowerBound();
    long running = solution.emptyRunning();
    add(new Answer.OfRoute(solved.number(), solved.unit(), solution.total(), bound, running));
  }

  @Override
  public void writeFleet(Case solved, Fleet fleet) {
    addFleet(solved, fleet, OptionalLong.empty());
  }

  @Override
  public void writeShiftedFleet(Case solved, ShiftedFleet shifted) {
    addFleet(solved, shifted.fleet(), OptionalLong.of(shifted.unshifted().vehicles()));
  }

  @Override
  public void flush() {}

  private void addFleet(Case solved, Fleet fleet, OptionalLong unshifted) {
    String dates = solved.names().dates().isEmpty() ? "" : DatesText.of(solved.names().dates());
    long running = fleet.emptyRunning();
    add(
        new Answer.OfFleet(
            solved.number(), solved.unit(), fleet.vehicles(), running, dates, unshifted));
  }

  private void add(Answer answer) {
    overflowed = answers.size() == maxAnswers;
    if (!overflowed) {
      answers.add(answer);
    }
  }
}
