package mountaintour.file;

import dagger.Module;
import dagger.Provides;
import dagger.multibindings.Multibinds;
import java.util.Map;
import java.util.Set;
import mountaintour.application.Formats;
import mountaintour.application.Plugin;
import mountaintour.application.port.in.AnswerUseCase;
import mountaintour.application.port.in.AssignBlocksUseCase;
import mountaintour.application.port.in.BatchUseCase;
import mountaintour.application.port.in.FindFleetUseCase;
import mountaintour.application.port.in.FindRouteUseCase;
import mountaintour.application.port.in.GenerateUseCase;
import mountaintour.application.port.in.InspectUseCase;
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
import mountaintour.application.service.UseCases;
import mountaintour.application.service.read.InspectService;
import mountaintour.file.csv.InspectionCsv;
import mountaintour.file.plain.InspectionText;

/**
 * The Dagger module that binds every use case that reads input or writes output. Other modules of
 * the component must provide the formats, the solvers and the storage for batches.
 */
@Module
public abstract class WorkflowModule {
  private WorkflowModule() {}

  /**
   * Declares the set of plug-ins, which is empty unless a component adds to it with
   * {@code @IntoSet}.
   */
  @Multibinds
  abstract Set<Plugin> plugins();

  @Provides
  static Formats formats(
      Map<String, TimetableReader> readers,
      Map<String, SolutionWriter> writers,
      Set<Plugin> plugins) {
    return new Formats(readers, writers, plugins);
  }

  @Provides
  static AnswerUseCase answer(
      Formats formats, FindRouteUseCase routeFinder, FindFleetUseCase fleetFinder) {
    return UseCases.answer(formats.readers(), routeFinder, fleetFinder);
  }

  @Provides
  static SolveUseCase solve(
      Formats formats, FindRouteUseCase routeFinder, FindFleetUseCase fleetFinder) {
    return UseCases.solve(formats, routeFinder, fleetFinder);
  }

  @Provides
  static ReadUseCase read(Formats formats) {
    return UseCases.read(formats.readers());
  }

  @Provides
  static InspectUseCase inspect(Formats formats) {
    return new InspectService(
        formats.readers(), Map.of("text", InspectionText::new, "csv", InspectionCsv::new));
  }

  @Provides
  static ValidateUseCase validate(Formats formats) {
    return UseCases.validate(formats.readers());
  }

  @Provides
  static VerifyUseCase verify(
      Formats formats, FindRouteUseCase routeFinder, RouteReader routeReader) {
    return UseCases.verify(formats, routeFinder, routeReader);
  }

  @Provides
  static AssignBlocksUseCase assignBlocks(FeedEditor editor, FindFleetUseCase fleetFinder) {
    return UseCases.assignBlocks(editor, fleetFinder);
  }

  @Provides
  static GenerateUseCase generate(TimetableWriter writer) {
    return UseCases.generate(writer);
  }

  @Provides
  static BatchUseCase batch(
      Formats formats,
      FindRouteUseCase routeFinder,
      FindFleetUseCase fleetFinder,
      JobStore store,
      AnswerChecker checker) {
    return UseCases.batch(formats, routeFinder, fleetFinder, store, checker);
  }
}
