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
import mountaintour.application.assemble.FleetNotes;
import mountaintour.application.port.in.AnswerUseCase;
import mountaintour.application.port.in.AssignBlocksUseCase;
import mountaintour.application.port.in.AssignBlocksUseCase.DayFigures;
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
   * Finds the route or the fleet of each timetable in a file, as the command line does. The solver
   * uses its default limit on search steps.
   *
   * <p>If any timetable is invalid, this method throws and returns no answers at all. To get the
   * answers for the valid timetables anyway, or to read a stream, use {@link #answering}.
   *
   * @param file the input file, or the folder of a GTFS feed
   * @param options how to read the file and what to select from it, such as a date
   * @param question whether to find a route or a fleet, and by which rules
   * @param notes receives messages for the user, such as which date was chosen or which rows were
   *     skipped
   * @return each timetable with its route or fleet, in input order
   * @throws IOException if the file cannot be read
   * @throws InputException if any timetable has a problem
   * @throws IllegalArgumentException if {@code options} contradicts {@code question}
   */
  default List<SolvedCase> ask(
      Path file, ReadOptions options, Question question, Consumer<Note> notes)
      throws IOException, InputException {
    CaseSolver solver =
        new CaseSolver(
            findRoute(), findFleet(), question, Solver.DEFAULT_WORK_LIMIT, /* showsBlocks= */ true);
    FleetNotes fleetNotes = new FleetNotes(question);
    List<SolvedCase> answers = new ArrayList<>();
    try (InputStream input = InputPaths.open(file)) {
      for (Case found : reading().read(input, withNameOf(file, options), question, notes)) {
        SolvedCase answer = solver.solve(found);
        answers.add(question.isFleet() ? fleetNotes.review(found, answer, notes) : answer);
      }
    }
    return List.copyOf(answers);
  }

  /**
   * Reads the timetables in a file without solving them.
   *
   * <p>By default, the timetables are prepared for finding a route. To find a fleet, call {@link
   * #ask} instead, or ask for a fleet with {@link ReadOptions#withQuestion}. A timetable that was
   * prepared for a route is unsuitable for a fleet:
   *
   * <ul>
   *   <li>Its tours are not divided into parts, so buses and trains would share vehicles.
   *   <li>It lacks the blocks that a GTFS feed publishes.
   *   <li>It may be for a different date than the one that would be chosen for a fleet.
   *   <li>It is rejected unless all of its camps are connected.
   * </ul>
   *
   * @param file the input file, or the folder of a GTFS feed
   * @param options how to read the file and what to select from it
   * @param notes receives messages for the user, such as which date was chosen or which rows were
   *     skipped
   * @return the timetables in input order
   * @throws IOException if the file cannot be read
   * @throws InputException if any timetable has a problem
   */
  default List<Case> read(Path file, ReadOptions options, Consumer<Note> notes)
      throws IOException, InputException {
    try (InputStream input = InputPaths.open(file)) {
      return reading().read(input, withNameOf(file, options), notes);
    }
  }

  /**
   * Writes a copy of a GTFS feed in which the trips have block ids, as the {@code blocks} command
   * does. The copy is written atomically, so a failure leaves no partial file.
   *
   * @param feed the zip file or folder of the feed
   * @param copy the zip file to write
   * @param request which trips get ids, and the rules that the blocks must obey
   * @param notes receives messages for the user, such as which trips get no id
   * @return the numbers of blocks and vehicles for each set of dates that have the same trips
   * @throws IOException if reading or writing fails
   * @throws InputException if the feed has problems
   * @throws IllegalArgumentException if the copy would overwrite the feed
   */
  default List<DayFigures> assignBlocks(
      Path feed, Path copy, AssignBlocksUseCase.Request request, Consumer<Note> notes)
      throws IOException, InputException {
    FeedCopyPaths paths = new FeedCopyPaths(feed, copy);
    paths.requireNoOverwrite();
    try (InputStream input = paths.openFeed();
        StagedFile output = StagedFile.replacing(copy)) {
      List<DayFigures> figures = assignBlocks().assign(input, output.stream(), request, notes);
      output.commit();
      return figures;
    }
  }

  /**
   * Returns the use case that copies a GTFS feed from one stream to another, and adds block ids to
   * the copy.
   */
  default AssignBlocksUseCase assignBlocks() {
    return UseCases.assignBlocks(GtfsModule.editor(), findFleet());
  }

  /**
   * Returns the use case that finds the route or the fleet of each timetable in a stream. Valid
   * timetables are solved even if others are invalid, whereas {@link #ask} rejects the whole input.
   *
   * <p>The use case works with the formats, plug-ins and solvers of this Dagger component.
   * Overriding {@link #reading} has no effect on it.
   */
  default AnswerUseCase answering() {
    // The built-in service implements both use cases, and also knows the formats of plug-ins.
    return solve() instanceof AnswerUseCase builtIn
        ? builtIn
        : UseCases.answer(readers(), findRoute(), findFleet());
  }

  /**
   * Returns the use case that reads the timetables in a stream without solving them. {@link #ask}
   * and {@link #read} use it to read their files.
   */
  ReadUseCase reading();

  /** Returns the use case that finds the fastest route for a timetable in memory. */
  FindRouteUseCase findRoute();

  /** Returns the use case that finds the smallest fleet for a timetable in memory. */
  FindFleetUseCase findFleet();

  /**
   * Returns the use case that solves the timetables in a stream, and writes the results in a format
   * such as JSON.
   */
  SolveUseCase solve();

  /** Returns the use case that solves many files in parallel. */
  BatchUseCase batch();

  /** Returns the use case that finds the problems of an input without solving it. */
  ValidateUseCase validate();

  /** Returns the use case that checks whether given routes are valid and optimal. */
  VerifyUseCase verify();

  /** Returns the use case that generates random timetables, for tests and benchmarks. */
  GenerateUseCase generate();

  /** Returns the reader for tables of empty runs. */
  EmptyRunReader emptyRuns();

  /**
   * Returns the input formats that this Dagger component provides, keyed by name. The formats of
   * plug-ins are not included.
   */
  Map<String, TimetableReader> readers();

  /**
   * Returns the output formats that this Dagger component provides, keyed by name. The formats of
   * plug-ins are not included.
   */
  Map<String, SolutionWriter> writers();

  private static ReadOptions withNameOf(Path file, ReadOptions options) {
    return options.withFileName(String.valueOf(file.getFileName()));
  }
}
