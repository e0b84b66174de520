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
import mountaintour.domain.Solver;
import mountaintour.file.gtfs.GtfsModule;
import mountaintour.file.path.FeedCopyPaths;
import mountaintour.file.path.InputPaths;
import mountaintour.file.path.StagedFile;

/**
 * The entry point of the library, which provides every use case wired to the built-in formats. Get
 * an instance from {@link #create}, and start with {@link #ask}.
 *
 * <p>Your own Dagger component may extend this interface. The methods then use the formats and
 * solvers that your component binds.
 */
@Component(modules = FileAdapters.class)
public interface MountainTour {
  /** Returns an instance with the built-in formats and solvers, and without plug-ins. */
  static MountainTour create() {
    return DaggerMountainTour.create();
  }

  /**
   * Answers a question about a file, as the command line does. Searches have the default work
   * limit.
   *
   * <p>If any case is bad, this method throws and returns none of the good cases. To get the good
   * cases too, or to read a stream, use {@link #answering}.
   *
   * @param file the input file, or the folder of a GTFS feed
   * @param options how to read the file and what to select from it, such as a date
   * @param question whether to find a route or a fleet, and by which rules
   * @param notes receives messages for the user, such as which date was chosen or which rows were
   *     skipped
   * @return each case with its route or fleet, in input order
   * @throws IOException if the file cannot be read
   * @throws InputException if any case has a problem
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
   * Reads the cases of a file without solving them.
   *
   * <p>Unless the options {@linkplain ReadOptions#withQuestion ask} for a fleet, the cases are
   * built for a route. They then lack the feed's own blocks and the division into parts, so a
   * feed's buses and trains would share vehicles. Reading for a route may also choose another date,
   * and refuses a timetable whose camps are not all connected. To find a fleet, call {@link #ask}
   * instead.
   *
   * @param file the input file, or the folder of a GTFS feed
   * @param options how to read the file and what to select from it
   * @param notes receives messages for the user, such as which date was chosen or which rows were
   *     skipped
   * @return the cases in input order
   * @throws IOException if the file cannot be read
   * @throws InputException if any case has a problem
   */
  default List<Case> read(Path file, ReadOptions options, Consumer<Note> notes)
      throws IOException, InputException {
    try (InputStream input = InputPaths.open(file)) {
      return reading().read(input, withNameOf(file, options), notes);
    }
  }

  /**
   * Writes a copy of a GTFS feed with block ids, as the {@code blocks} command does. The copy
   * appears either complete or not at all.
   *
   * @param feed the zip file or folder of the feed
   * @param copy the zip file to write
   * @param request which trips get ids, and the rules that the blocks must obey
   * @param notes receives messages for the user, such as which trips get no id
   * @return the figures of each day type (a set of dates with the same trips)
   * @throws IOException if reading or writing fails
   * @throws InputException if the feed has problems
   * @throws IllegalArgumentException if the copy would overwrite the feed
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

  /** Returns the use case that copies a GTFS feed with block ids, from one stream to another. */
  default AssignBlocksUseCase assignBlocks() {
    return UseCases.assignBlocks(GtfsModule.editor(), findFleet());
  }

  /**
   * Returns the use case that answers a question about a stream. It reports each case separately,
   * so the good cases are answered even if others are bad.
   *
   * <p>The use case has this component's formats, plug-ins and solvers. It does not call {@link
   * #reading}, which returns either all cases or none.
   */
  default AnswerUseCase answering() {
    // The built-in service implements both use cases, and also knows the formats of plug-ins.
    return solve() instanceof AnswerUseCase builtIn
        ? builtIn
        : UseCases.answer(readers(), findRoute(), findFleet());
  }

  /**
   * Returns the use case that reads the cases of a stream without solving them. {@link #ask} and
   * {@link #read} read with it.
   */
  ReadUseCase reading();

  /** Returns the use case that finds the fastest route for a timetable in memory. */
  FindRouteUseCase findRoute();

  /** Returns the use case that finds the smallest fleet for a timetable in memory. */
  FindFleetUseCase findFleet();

  /** Returns the use case that solves a stream and writes the results in an output format. */
  SolveUseCase solve();

  /** Returns the use case that solves many files in parallel. */
  BatchUseCase batch();

  /** Returns the use case that finds the problems of an input without solving it. */
  ValidateUseCase validate();

  /** Returns the use case that checks whether given routes are valid and optimal. */
  VerifyUseCase verify();

  /** Returns the use case that generates random contest input. */
  GenerateUseCase generate();

  /** Returns the reader for tables of empty runs. */
  EmptyRunReader emptyRuns();

  /**
   * Returns the input formats that the component's modules bind, by name. The formats of plug-ins
   * are not included.
   */
  Map<String, TimetableReader> readers();

  /**
   * Returns the output formats that the component's modules bind, by name. The formats of plug-ins
   * are not included.
   */
  Map<String, SolutionWriter> writers();

  private static ReadOptions withNameOf(Path file, ReadOptions options) {
    return options.withFileName(String.valueOf(file.getFileName()));
  }
}
