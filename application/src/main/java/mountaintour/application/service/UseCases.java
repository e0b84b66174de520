package mountaintour.application.service;

import java.util.List;
import java.util.Map;
import java.util.Random;
import mountaintour.application.Formats;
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
import mountaintour.application.port.out.AnswerChecker;
import mountaintour.application.port.out.FeedEditor;
import mountaintour.application.port.out.JobStore;
import mountaintour.application.port.out.RouteReader;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.application.port.out.TimetableWriter;
import mountaintour.application.service.batch.BatchService;
import mountaintour.application.service.blocks.BlocksService;
import mountaintour.application.service.check.ValidateService;
import mountaintour.application.service.check.VerifyService;
import mountaintour.application.service.read.ReadService;
import mountaintour.application.service.read.ReaderRegistry;
import mountaintour.application.service.solve.FindFleetService;
import mountaintour.application.service.solve.FindRouteService;
import mountaintour.application.service.solve.SolveService;

/**
 * Factory methods that create each use case from the readers, writers and solvers that it needs.
 *
 * <p>Every use case stops soon after its thread is interrupted. A use case that reads a stream then
 * throws {@link java.io.InterruptedIOException}. A use case that takes a timetable object throws
 * {@link mountaintour.domain.StoppedException}.
 */
public final class UseCases {
  private UseCases() {}

  /** Returns the built-in solver for routes. */
  public static FindRouteUseCase findRoute() {
    return new FindRouteService();
  }

  /** Returns the built-in solver for fleets, which solves the parts of a fleet in parallel. */
  public static FindFleetUseCase findFleet() {
    return new FindFleetService();
  }

  /**
   * Returns the use case that reads the timetables of an input without solving them.
   *
   * @param readers the input formats by name
   */
  public static ReadUseCase read(Map<String, TimetableReader> readers) {
    return new ReadService(new ReaderRegistry(readers));
  }

  /**
   * Returns the use case that solves the timetables in a stream, and delivers the routes or fleets
   * as objects.
   *
   * @param readers the input formats by name
   * @param routeFinder the solver for routes, such as {@link #findRoute()}
   * @param fleetFinder the solver for fleets, such as {@link #findFleet()}
   */
  public static AnswerUseCase answer(
      Map<String, TimetableReader> readers,
      FindRouteUseCase routeFinder,
      FindFleetUseCase fleetFinder) {
    return new SolveService(new Formats(readers, Map.of(), List.of()), routeFinder, fleetFinder);
  }

  /**
   * Returns the use case that solves an input with the given solvers, and writes the results in one
   * of the given formats.
   */
  public static SolveUseCase solve(
      Formats formats, FindRouteUseCase routeFinder, FindFleetUseCase fleetFinder) {
    return new SolveService(formats, routeFinder, fleetFinder);
  }

  /**
   * Returns the use case that solves an input with the built-in solvers, and writes the results.
   *
   * @param readers the input formats by name
   * @param writers the output formats by name
   */
  public static SolveUseCase solve(
      Map<String, TimetableReader> readers, Map<String, SolutionWriter> writers) {
    return solve(new Formats(readers, writers, List.of()), findRoute(), findFleet());
  }

  /**
   * Returns the use case that finds the problems of an input without solving it.
   *
   * @param readers the input formats by name
   */
  public static ValidateUseCase validate(Map<String, TimetableReader> readers) {
    return new ValidateService(new ReaderRegistry(readers));
  }

  /**
   * Returns the use case that verifies routes.
   *
   * @param formats the formats in which timetables can be read
   * @param routeFinder finds the optimum with which each route is compared
   * @param routeReader reads the routes to verify
   */
  public static VerifyUseCase verify(
      Formats formats, FindRouteUseCase routeFinder, RouteReader routeReader) {
    return new VerifyService(new SolveService(formats, routeFinder, findFleet()), routeReader);
  }

  /**
   * Returns the use case that verifies routes by comparing them with those of the built-in solver.
   *
   * @param readers the input formats by name
   * @param routeReader reads the routes to verify
   */
  public static VerifyUseCase verify(
      Map<String, TimetableReader> readers, RouteReader routeReader) {
    return verify(new Formats(readers, Map.of(), List.of()), findRoute(), routeReader);
  }

  /**
   * Returns the use case that copies a GTFS feed and adds block ids to the copy.
   *
   * @param editor reads and copies the feed
   * @param fleetFinder finds the blocks
   */
  public static AssignBlocksUseCase assignBlocks(FeedEditor editor, FindFleetUseCase fleetFinder) {
    return new BlocksService(editor, fleetFinder);
  }

  /**
   * Returns the use case that generates random timetables for tests and benchmarks, and writes them
   * with {@code writer}.
   */
  public static GenerateUseCase generate(TimetableWriter writer) {
    return (request, output) -> {
      Random random = new Random(request.seed());
      writer.write(
          request.cases(), () -> request.shape().generate(request.camps(), random), output);
    };
  }

  /**
   * Returns the use case that solves a batch of files with the given formats and solvers.
   *
   * @param store finds the input files, and keeps the results and the log
   * @param checker compares results with expected answers
   */
  public static BatchUseCase batch(
      Formats formats,
      FindRouteUseCase routeFinder,
      FindFleetUseCase fleetFinder,
      JobStore store,
      AnswerChecker checker) {
    return new BatchService(
        formats, new SolveService(formats, routeFinder, fleetFinder), store, checker);
  }

  /**
   * Returns the use case that solves a batch of files with the built-in solvers.
   *
   * @param readers the input formats by name
   * @param writers the output formats by name
   * @param store finds the input files, and keeps the results and the log
   * @param checker compares results with expected answers
   */
  public static BatchUseCase batch(
      Map<String, TimetableReader> readers,
      Map<String, SolutionWriter> writers,
      JobStore store,
      AnswerChecker checker) {
    return batch(
        new Formats(readers, writers, List.of()), findRoute(), findFleet(), store, checker);
  }
}
