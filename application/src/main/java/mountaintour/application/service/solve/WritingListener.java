package mountaintour.application.service.solve;

import java.io.Flushable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import mountaintour.application.Case;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.application.SolvedCase;
import mountaintour.application.port.in.AnswerUseCase;
import mountaintour.application.port.in.SolveUseCase;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.application.report.NoRouteSummary;
import mountaintour.application.report.NotesAndProgress;
import mountaintour.application.wording.Phrases;
import mountaintour.domain.ShiftedFleet;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Writes each answer to one or more output documents (sinks), and forwards problems and notes to
 * the caller. It also counts the answers and the problems.
 */
final class WritingListener
    implements AnswerUseCase.Listener, Flushable, NoRouteSummary.CommandSource {
  private static final Logger LOG = LoggerFactory.getLogger(WritingListener.class);

  private final List<SolutionWriter.Sink> sinks;
  private final boolean isFleet;
  private final Consumer<Problem> problems;
  private final Consumer<Note> notes;
  private int solvedCount;
  private int problemCount;

  WritingListener(
      List<SolutionWriter.Sink> sinks,
      boolean isFleet,
      Consumer<Problem> problems,
      Consumer<Note> notes) {
    this.sinks = sinks;
    this.isFleet = isFleet;
    this.problems = problems;
    this.notes = notes;
  }

  @Override
  public void solved(SolvedCase answer) throws IOException {
    Case solved = answer.solved();
    ShiftedFleet shifted = answer.shifted().orElse(null);
    if (LOG.isDebugEnabled()) {
      LOG.debug(
          "case {}: {} camps, {} tours, {}",
          solved.number(),
          solved.timetable().camps(),
          solved.timetable().tours(),
          shifted != null ? shifted : isFleet ? answer.fleet() : answer.solution());
    }
    for (SolutionWriter.Sink sink : sinks) {
      if (shifted != null) {
        sink.writeShiftedFleet(solved, shifted);
      } else if (isFleet) {
        sink.writeFleet(solved, answer.fleet());
      } else {
        sink.write(solved, answer.solution());
      }
    }
    // Not every format has a place to say that the search was cut short.
    boolean shiftsCutShort = shifted != null && shifted.isCutShortByWorkLimit();
    if (shiftsCutShort || (!isFleet && answer.solution().isCutShort())) {
      note(new Note(0, "case " + solved.number() + " reached --work-limit"));
    }
    solvedCount++;
    if (isFleet && !solved.names().dates().isEmpty()) {
      NotesAndProgress.showStage(notes, "solving, " + Phrases.count(solvedCount, "case") + " done");
    }
  }

  @Override
  public void problem(Problem problem) throws IOException {
    flush(); // so that answers and messages reach a terminal in order
    problemCount++;
    problems.accept(problem);
  }

  @Override
  public void note(Note note) {
    notes.accept(note);
  }

  @Override
  public Optional<String> command() {
    return NoRouteSummary.commandOf(problems);
  }

  @Override
  public void flush() throws IOException {
    for (SolutionWriter.Sink sink : sinks) {
      sink.flush();
    }
  }

  /**
   * Writes the end of every output document, and returns the numbers of answers and problems that
   * were received.
   */
  SolveUseCase.Report finish() throws IOException {
    for (SolutionWriter.Sink sink : sinks) {
      sink.finish();
    }
    LOG.debug("cases solved: {}, problems: {}", solvedCount, problemCount);
    return new SolveUseCase.Report(solvedCount, problemCount);
  }
}
