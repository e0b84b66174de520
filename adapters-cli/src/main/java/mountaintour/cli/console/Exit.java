package mountaintour.cli.console;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import mountaintour.application.Failures;
import org.slf4j.LoggerFactory;

/** The exit codes, and the last word after a failure. */
public final class Exit {
  public static final int OK = 0;
  public static final int BAD_INPUT = 1;
  public static final int USAGE = 2;
  public static final int ENVIRONMENT = 3;

  /** How to go on from {@link Failures#OUT_OF_MEMORY}. */
  public static final String HEAP_ADVICE = ", for example with JAVA_OPTS=-Xmx2g";

  private Exit() {}

  /** Says in one line why the run cannot go on, and returns the exit code. */
  public static int after(Throwable failure, Streams streams) {
    if (failure instanceof Output.ClosedPipe) {
      return OK;
    }
    if (failure instanceof IOException e) {
      streams.say(Failures.reason(e));
    } else if (failure instanceof OutOfMemoryError) {
      streams.say(Failures.OUT_OF_MEMORY + HEAP_ADVICE);
    } else if (failure instanceof InvalidPathException e) {
      streams.say(e.getInput() + ": not a file name in this locale; try LC_ALL=C.UTF-8");
    } else {
      streams.say(Failures.internal(failure) + "; --verbose shows where");
    }
    LoggerFactory.getLogger(Exit.class).debug("the run failed", failure);
    return ENVIRONMENT;
  }
}
