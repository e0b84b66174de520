package mountaintour.application.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mountaintour.application.InputException;
import mountaintour.application.Problem;
import mountaintour.application.wording.Phrases;

/**
 * Shortens the error for a timetable that has no route or fleet. The full error is a summary,
 * followed by a problem for each camp at fault. Such an error has an instance of this class as its
 * cause.
 */
public final class NoRouteSummary extends Exception {
  private static final long serialVersionUID = 1;
  private static final int MAX_CAMPS_SHOWN = 3;

  private final String options;

  /**
   * Implemented by a receiver of problems that knows the command which the user typed, so that the
   * advice can be a complete command.
   */
  public interface CommandSource {
    /** Returns the command as a shell needs it, or empty if it is unknown. */
    Optional<String> command();
  }

  /**
   * Creates the cause of an error.
   *
   * @param options the options that probably fix the error, such as {@code --once}, or the empty
   *     string if the user must supply more than an option
   */
  public NoRouteSummary(String options) {
    super("the timetable has no route or fleet");
    this.options = options;
  }

  /**
   * Returns the problems of {@code error} to show after an attempt to solve. If the timetable has
   * no route or fleet, these are the summary and the first few camps. Any other error is left
   * whole.
   *
   * @param receiver the object that will receive the problems, which may be a {@link CommandSource}
   */
  public static List<Problem> shorten(InputException error, Object receiver) {
    List<Problem> all = error.problems();
    if (!(error.getCause() instanceof NoRouteSummary cause)) {
      return all;
    }
    List<Problem> shown =
        new ArrayList<>(all.subList(0, Math.min(all.size(), 1 + MAX_CAMPS_SHOWN)));
    Optional<String> command = commandOf(receiver);
    if (!cause.options.isEmpty() && command.isPresent()) {
      String example = "For example: " + command.get() + " " + cause.options;
      shown.set(
          0, new Problem(all.get(0).line(), Phrases.addSentence(all.get(0).message(), example)));
    }
    if (shown.size() < all.size()) {
      shown.add(new Problem(0, "for the other camps, run the command validate or inspect"));
    }
    return shown;
  }

  /** Returns the user's command, if {@code receiver} is a {@link CommandSource} that knows it. */
  public static Optional<String> commandOf(Object receiver) {
    return receiver instanceof CommandSource source ? source.command() : Optional.empty();
  }
}
