package mountaintour.file;

import dagger.Module;
import dagger.Provides;
import java.util.Map;
import mountaintour.application.port.in.BatchUseCase;
import mountaintour.application.port.in.GenerateUseCase;
import mountaintour.application.port.in.SolveUseCase;
import mountaintour.application.port.in.ValidateUseCase;
import mountaintour.application.port.in.VerifyUseCase;
import mountaintour.application.port.out.AnswerChecker;
import mountaintour.application.port.out.JobStore;
import mountaintour.application.port.out.RouteReader;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.application.port.out.TimetableWriter;
import mountaintour.application.service.UseCases;
import mountaintour.file.contest.ContestModule;
import mountaintour.file.csv.CsvModule;
import mountaintour.file.html.HtmlModule;
import mountaintour.file.job.JobModule;
import mountaintour.file.json.JsonModule;
import mountaintour.file.plain.PlainModule;

/**
 * Binds every use case to the built-in formats and the file system. To add a format, put this and a
 * module of your own in one component.
 */
@Module(
    includes = {
      ContestModule.class,
      CsvModule.class,
      HtmlModule.class,
      JobModule.class,
      JsonModule.class,
      PlainModule.class
    })
public final class FileAdapters {
  private FileAdapters() {}

  @Provides
  static SolveUseCase solve(
      Map<String, TimetableReader> readers, Map<String, SolutionWriter> writers) {
    return UseCases.solve(readers, writers);
  }

  @Provides
  static ValidateUseCase validate(Map<String, TimetableReader> readers) {
    return UseCases.validate(readers);
  }

  @Provides
  static VerifyUseCase verify(Map<String, TimetableReader> readers, RouteReader routes) {
    return UseCases.verify(readers, routes);
  }

  @Provides
  static GenerateUseCase generate(TimetableWriter writer) {
    return UseCases.generate(writer);
  }

  @Provides
  static BatchUseCase batch(
      Map<String, TimetableReader> readers,
      Map<String, SolutionWriter> writers,
      JobStore store,
      AnswerChecker checker) {
    return UseCases.batch(readers, writers, store, checker);
  }
}
