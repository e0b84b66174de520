package mountaintour.file;

import dagger.Component;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import mountaintour.application.Case;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.SolvedCase;
import mountaintour.application.port.in.AnswerUseCase;
import mountaintour.application.port.in.AssignBlocksUseCase;
import mountaintour.application.port.in.BatchUseCase;
import mountaintour.application.port.in.FindFleetUseCase;
import mountaintour.application.port.in.FindRouteUseCase;
import mountaintour.application.port.in.GenerateUseCase;
import mountaintour.application.port.in.ReadUseCase;
import mountaintour.application.port.in.SolveUseCase;
import mountaintour.application.port.in.ValidateUseCase;
import mountaintour.application.port.in.VerifyUseCase;
import mountaintour.application.port.out.EmptyRunReader;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.application.service.UseCases;
import mountaintour.application.service.solve.CaseSolver;
import mountaintour.application.service.solve.SolveService;
import mountaintour.domain.Solver;
import mountaintour.file.gtfs.GtfsModule;
import mountaintour.file.path.FeedCopyPaths;
import mountaintour.file.path.InputPaths;
import mountaintour.file.path.StagedFile;

/**
 * The use cases with the built-in adapters. Start at {@link #ask}. A component of your own may
 * extend this, and its methods then use what that component binds.
 */
@Component(modules = FileAdapters.class)
public interface MountainTour {
  static MountainTour create() {
    return DaggerMountainTour.create();
  }

  /**
   * Answers a question about a file or a feed's folder, as the command line does: a route or a
   * fleet for each of its cases. A search has the default work limit.
   *
   * <p>If any case is bad, this method throws and returns none of the good cases. To get those too,
   * or to read a stream, use {@link #answering}.
   *
   * @param options how to read the file and what to take of it, such as a date
   * @param notes hears what the user should know, such as the date chosen or the rows left out
   * @throws InputException with the file's problems, if it has any
   * @throws IllegalArgumentException if the options disagree with the question
   */
  default List<SolvedCase> ask(
      Path file, ReadOptions options, Question question, Consumer<Note> notes)
      throws IOException, InputException {
    CaseSolver solver =
        new CaseSolver(
            findRoute(), findFleet(), question, Solver.DEFAULT_WORK_LIMIT, /* showsBlocks= */ true);
    List<SolvedCase> answers = new ArrayList<>();
    try (InputStream input = InputPaths.open(file)) {
      for (Case found : reading().read(input, withNameOf(file, options), question, notes)) {
        answers.add(solver.solve(found));
      }
    }
    return List.copyOf(answers);
  }

  /**
   * Reads a file, or a feed's folder, into its cases.
   *
   * <p>Unless {@link ReadOptions#fleet} is set, they are read for a route. That leaves out the
   * parts, so a feed's buses and trains would share vehicles, and the feed's own blocks. It may
   * also choose another date, and refuses a timetable that is in pieces. So for a fleet, call
   * {@link #ask}.
   *
   * @param notes hears what the user should know, such as the date chosen or the rows left out
   * @throws InputException with the file's problems, if it has any
   */
  default List<Case> read(Path file, ReadOptions options, Consumer<Note> notes)
      throws IOException, InputException {
    try (InputStream input = InputPaths.open(file)) {
      return reading().read(input, withNameOf(file, options), notes);
    }
  }

  /**
   * Writes a copy of a feed's zip or folder with block ids, as the command {@code blocks} does:
   * whole or not at all.
   *
   * @param notes hears what the user should know, such as the trips that get no id
   * @throws InputException with the feed's problems, if it has any
   * @throws IllegalArgumentException if the copy would replace the feed
   */
  default List<AssignBlocksUseCase.DayFigures> assignBlocks(
      Path feed, Path copy, AssignBlocksUseCase.Request request, Consumer<Note> notes)
      throws IOException, InputException {
    FeedCopyPaths paths = new FeedCopyPaths(feed, copy);
    paths.requireNoOverwrite();
    try (InputStream input = paths.openFeed();
        StagedFile output = StagedFile.replacing(copy)) {
      List<AssignBlocksUseCase.DayFigures> figures =
          assignBlocks().assign(input, output.stream(), request, notes);
      output.commit();
      return figures;
    }
  }

  default AssignBlocksUseCase assignBlocks() {
    return UseCases.assignBlocks(GtfsModule.editor(), findFleet());
  }

  /**
   * Returns the use case that answers a question about a stream, case by case, so that a bad case
   * loses no good one. It uses this component's formats, plug-ins and solvers, but not {@link
   * #reading}, which returns either all cases or none.
   */
  default AnswerUseCase answering() {
    // readers() lacks the formats of plug-ins, so take them from the service that has them all.
    Map<String, TimetableReader> readers =
        solve() instanceof SolveService service ? service.formats().readers() : readers();
    return UseCases.answer(readers, findRoute(), findFleet());
  }

  ReadUseCase reading();

  FindRouteUseCase findRoute();

  FindFleetUseCase findFleet();

  SolveUseCase solve();

  BatchUseCase batch();

  ValidateUseCase validate();

  VerifyUseCase verify();

  GenerateUseCase generate();

  /** Reads a table of empty runs. */
  EmptyRunReader emptyRuns();

  /** The input formats by name. */
  Map<String, TimetableReader> readers();

  /** The output formats by name. */
  Map<String, SolutionWriter> writers();

  private static ReadOptions withNameOf(Path file, ReadOptions options) {
    return options.withFileName(String.valueOf(file.getFileName()));
  }
}
