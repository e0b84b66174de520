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
 * Builds the use cases from their ports. Each stops soon after its thread is interrupted: one that
 * reads an input with {@link java.io.InterruptedIOException}, and one that is given a timetable
 * with {@link mountaintour.domain.StoppedException}.
 */
public final class UseCases {
  private UseCases() {}

  public static FindRouteUseCase findRoute() {
    return new FindRouteService();
  }

  public static FindFleetUseCase findFleet() {
    return new FindFleetService();
  }

  public static ReadUseCase read(Map<String, TimetableReader> readers) {
    return new ReadService(new ReaderRegistry(readers));
  }

  public static AnswerUseCase answer(
      Map<String, TimetableReader> readers,
      FindRouteUseCase routeFinder,
      FindFleetUseCase fleetFinder) {
    return new SolveService(new Formats(readers, Map.of(), List.of()), routeFinder, fleetFinder);
  }

  public static SolveUseCase solve(
      Formats formats, FindRouteUseCase routeFinder, FindFleetUseCase fleetFinder) {
    return new SolveService(formats, routeFinder, fleetFinder);
  }

  /** With the built-in solvers. */
  public static SolveUseCase solve(
      Map<String, TimetableReader> readers, Map<String, SolutionWriter> writers) {
    return solve(new Formats(readers, writers, List.of()), findRoute(), findFleet());
  }

  public static ValidateUseCase validate(Map<String, TimetableReader> readers) {
    return new ValidateService(new ReaderRegistry(readers));
  }

  public static VerifyUseCase verify(
      Formats formats, FindRouteUseCase routeFinder, RouteReader routeReader) {
    return new VerifyService(new SolveService(formats, routeFinder, findFleet()), routeReader);
  }

  /** With the built-in solver. */
  public static VerifyUseCase verify(
      Map<String, TimetableReader> readers, RouteReader routeReader) {
    return verify(new Formats(readers, Map.of(), List.of()), findRoute(), routeReader);
  }

  public static AssignBlocksUseCase assignBlocks(FeedEditor editor, FindFleetUseCase fleetFinder) {
    return new BlocksService(editor, fleetFinder);
  }

  public static GenerateUseCase generate(TimetableWriter writer) {
    return (request, output) -> {
      Random random = new Random(request.seed());
      writer.write(
          request.cases(), () -> request.shape().generate(request.camps(), random), output);
    };
  }

  public static BatchUseCase batch(
      Formats formats,
      FindRouteUseCase routeFinder,
      FindFleetUseCase fleetFinder,
      JobStore store,
      AnswerChecker checker) {
    return new BatchService(
        formats, new SolveService(formats, routeFinder, fleetFinder), store, checker);
  }

  /** With the built-in solvers. */
  public static BatchUseCase batch(
      Map<String, TimetableReader> readers,
      Map<String, SolutionWriter> writers,
      JobStore store,
      AnswerChecker checker) {
    return batch(
        new Formats(readers, writers, List.of()), findRoute(), findFleet(), store, checker);
  }
}
