package mountaintour.application.service.solve;

import java.io.FilterInputStream;
import java.io.Flushable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.function.Consumer;
import mountaintour.application.Formats;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.application.Question;
import mountaintour.application.SolveOptions;
import mountaintour.application.port.in.FindFleetUseCase;
import mountaintour.application.port.in.FindRouteUseCase;
import mountaintour.application.port.in.SolveUseCase;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.application.service.read.ReaderRegistry;
import mountaintour.domain.StoppedException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

public final class SolveService implements SolveUseCase {
  private static final Logger LOG = LoggerFactory.getLogger(SolveService.class);

  private final ReaderRegistry readers;
  private final FindRouteUseCase routeFinder;
  private final FindFleetUseCase fleetFinder;
  private final Map<String, SolutionWriter> writers;

  public SolveService(Formats formats, FindRouteUseCase routeFinder, FindFleetUseCase fleetFinder) {
    readers = new ReaderRegistry(formats.readers());
    this.routeFinder = routeFinder;
    this.fleetFinder = fleetFinder;
    writers = formats.writers();
  }

  @Override
  public Report solve(
      InputStream input, OutputStream output, SolveOptions options, Consumer<Problem> problems)
      throws IOException {
    return solve(input, output, options, problems, note -> {});
  }

  @Override
  public Report solve(
      InputStream input,
      OutputStream output,
      SolveOptions options,
      Consumer<Problem> problems,
      Consumer<Note> notes)
      throws IOException {
    int cores = Runtime.getRuntime().availableProcessors();
    return solveInto(openSink(output, options), input, options, problems, notes, cores);
  }

  public SolutionWriter.Sink openSink(OutputStream output, SolveOptions options)
      throws IOException {
    return writer(options)
        .open(options.byteOrderMark() ? ByteOrderMarkOutputStream.of(output) : output);
  }

  public SolutionWriter writer(SolveOptions options) {
    SolutionWriter writer = ReaderRegistry.findFormat(options.format(), writers);
    if (options.question().isFleet() && !writer.writesFleets()) {
      throw new IllegalArgumentException(
          "the format '" + options.format() + "' cannot show a fleet");
    }
    if (options.question().shift().isPresent() && !writer.writesShifts()) {
      throw new IllegalArgumentException(
          "the format '" + options.format() + "' cannot show shifted tours");
    }
    return writer;
  }

  /** Solves on up to {@code threadCount} threads, this one included, and finishes the sink. */
  public Report solveInto(
      SolutionWriter.Sink sink,
      InputStream input,
      SolveOptions options,
      Consumer<Problem> problems,
      Consumer<Note> notes,
      int threadCount)
      throws IOException {
    Question question = options.question();
    CaseSolver solver =
        new CaseSolver(routeFinder, fleetFinder, question, options.workLimit(), sink.showsBlocks());
    SolvingPipeline pipeline = new SolvingPipeline(solver, sink, problems, notes, threadCount);
    try (pipeline) {
      readers.read(flushingBeforeBlocking(input, pipeline), options.read(), question, pipeline);
    } catch (StoppedException e) {
      throw (IOException) new InterruptedIOException("interrupted").initCause(e);
    }
    sink.finish();
    Report report = pipeline.report();
    LOG.debug("cases solved: {}, problems: {}", report.solved(), report.problems());
    return report;
  }

  /** Whoever feeds a pipe slowly gets each answer without having to send more. */
  private static InputStream flushingBeforeBlocking(InputStream input, Flushable answers) {
    return new FilterInputStream(input) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        if (mayBlock()) {
          answers.flush();
        }
        return input.read(buffer, offset, length);
      }

      private boolean mayBlock() {
        try {
          return input.available() == 0;
        } catch (IOException e) {
          return true; // a channel to a named pipe cannot tell; a real failure shows in the read
        }
      }
    };
  }
}
