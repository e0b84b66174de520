package mountaintour.application.service.solve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.Flushable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import mountaintour.application.Formats;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.SolveOptions;
import mountaintour.application.port.in.AnswerUseCase;
import mountaintour.application.port.in.FindFleetUseCase;
import mountaintour.application.port.in.FindRouteUseCase;
import mountaintour.application.port.in.SolveUseCase;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.application.service.read.ReaderRegistry;
import mountaintour.domain.Solver;
import mountaintour.domain.StoppedException;

/**
 * Reads an input and solves each timetable in it. As an {@link AnswerUseCase}, this class hands the
 * answers to a listener. As a {@link SolveUseCase}, it writes them in an output format. The batch
 * and verify services also use it, through {@link #solveInto}.
 */
public final class SolveService implements AnswerUseCase, SolveUseCase {
  private final Formats formats;
  private final ReaderRegistry readers;
  private final FindRouteUseCase routeFinder;
  private final FindFleetUseCase fleetFinder;

  public SolveService(Formats formats, FindRouteUseCase routeFinder, FindFleetUseCase fleetFinder) {
    this.formats = formats;
    readers = new ReaderRegistry(formats.readers());
    this.routeFinder = routeFinder;
    this.fleetFinder = fleetFinder;
  }

  @Override
  public void answer(InputStream input, ReadOptions options, Question question, Listener listener)
      throws IOException {
    CaseSolver solver =
        new CaseSolver(
            routeFinder, fleetFinder, question, Solver.DEFAULT_WORK_LIMIT, /* showsBlocks= */ true);
    int cores = Runtime.getRuntime().availableProcessors();
    SolvingPipeline pipeline =
        new SolvingPipeline(solver, listener, () -> {}, /* stopsAtSyntaxError= */ false, cores);
    readInto(pipeline, input, options.withQuestion(question));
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
    return solveInto(List.of(openSink(output, options)), input, options, problems, notes, cores);
  }

  /**
   * Returns a sink that writes results to {@code output} in the format that {@code options} names.
   * The output begins with a byte-order mark if the options ask for one.
   */
  public SolutionWriter.Sink openSink(OutputStream output, SolveOptions options)
      throws IOException {
    return requireWriter(formats, options)
        .open(options.byteOrderMark() ? ByteOrderMarkOutputStream.of(output) : output);
  }

  /**
   * Returns the writer of the output format that the options name.
   *
   * @throws IllegalArgumentException if there is no such format, or if it cannot show the fleet or
   *     the shifts that the options ask for
   */
  public static SolutionWriter requireWriter(Formats formats, SolveOptions options) {
    SolutionWriter writer = ReaderRegistry.findFormat(options.format(), formats.writers());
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

  /**
   * Solves the timetables in {@code input}, writes each answer to every sink, and then calls {@code
   * finish} on every sink. Reading stops at the first syntax error.
   *
   * @param threadCount the maximum number of threads to use, including the calling thread
   */
  public Report solveInto(
      List<SolutionWriter.Sink> sinks,
      InputStream input,
      SolveOptions options,
      Consumer<Problem> problems,
      Consumer<Note> notes,
      int threadCount)
      throws IOException {
    Question question = options.question();
    boolean showsBlocks = false;
    for (SolutionWriter.Sink sink : sinks) {
      showsBlocks |= sink.showsBlocks();
    }
    CaseSolver solver =
        new CaseSolver(routeFinder, fleetFinder, question, options.workLimit(), showsBlocks);
    WritingListener writer = new WritingListener(sinks, question.isFleet(), problems, notes);
    SolvingPipeline pipeline =
        new SolvingPipeline(solver, writer, writer, /* stopsAtSyntaxError= */ true, threadCount);
    readInto(pipeline, input, options.read().withQuestion(question));
    return writer.finish();
  }

  private void readInto(SolvingPipeline pipeline, InputStream input, ReadOptions options)
      throws IOException {
    try (pipeline) {
      readers.read(flushingBeforeBlocking(input, pipeline), options, pipeline);
    } catch (StoppedException e) {
      throw (IOException) new InterruptedIOException("interrupted").initCause(e);
    }
  }

  /**
   * Returns a stream that reads from {@code input}, and flushes {@code answers} whenever it may
   * have to wait for more data. This lets another program send one timetable through a pipe, and
   * get the answer before it sends the next.
   */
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
          // a channel to a named pipe cannot tell, and a real failure will show in the read
          return true;
        }
      }
    };
  }

  /**
   * Writes a UTF-8 byte-order mark just before the first byte of output, so that empty output stays
   * empty.
   */
  private static final class ByteOrderMarkOutputStream extends FilterOutputStream {
    private boolean markWritten;

    private ByteOrderMarkOutputStream(OutputStream output) {
      super(output);
    }

    /**
     * Returns a stream that writes a byte-order mark before the first byte that it passes to {@code
     * output}.
     */
    static OutputStream of(OutputStream output) {
      // The return type is OutputStream to keep start-up fast. If callers referred to this class's
      // type, the JVM would load the class even when no byte-order mark is wanted.
      return new ByteOrderMarkOutputStream(output);
    }

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      if (!markWritten && length > 0) {
        out.write("\ufeff".getBytes(UTF_8));
        markWritten = true;
      }
      out.write(bytes, offset, length);
    }
  }
}
