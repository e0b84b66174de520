package mountaintour.cli.console;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import mountaintour.application.Failures;
import mountaintour.application.wording.Phrases;
import org.slf4j.LoggerFactory;

/** Defines the program's exit codes, and reports the exceptions that end a run. */
public final class ExitCodes {
  public static final int OK = 0;
  public static final int BAD_INPUT = 1;
  public static final int USAGE = 2;
  public static final int ENVIRONMENT = 3;

  /**
   * Advice on how to raise the JVM's heap size. It is appended to the message {@link
   * Failures#OUT_OF_MEMORY}.
   */
  public static final String HEAP_ADVICE = ", for example with JAVA_OPTS=-Xmx2g";

  private ExitCodes() {}

  /**
   * Prints a one-line explanation of {@code failure}, and returns the exit code {@link
   * #ENVIRONMENT}. If the failure is only a closed output pipe, as after {@code | head}, prints
   * nothing and returns {@link #OK}.
   */
  public static int reportFailure(Throwable failure, StandardStreams streams) {
    if (failure instanceof NamedOutputStream.ClosedPipeException) {
      return OK;
    }
    if (failure instanceof IOException e) {
      streams.printMessage(Failures.reason(e));
    } else if (failure instanceof OutOfMemoryError) {
      streams.printMessage(Failures.OUT_OF_MEMORY + HEAP_ADVICE);
    } else if (failure instanceof InvalidPathException e) {
      streams.printMessage(e.getInput() + ": not a file name in this locale. Try LC_ALL=C.UTF-8");
    } else {
      String advice = "Use --verbose to see the stack trace.";
      streams.printMessage(Phrases.addSentence(Failures.internal(failure), advice));
    }
    LoggerFactory.getLogger(ExitCodes.class).debug("the run failed", failure);
    return ENVIRONMENT;
  }
}
