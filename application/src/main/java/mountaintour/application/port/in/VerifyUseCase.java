package mountaintour.application.port.in;

import java.io.IOException;
import java.io.InputStream;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.application.SolveOptions;

/** Replays routes from any source, and compares each with the optimum. */
public interface VerifyUseCase {
  /** Returns how many cases have an optimal route and how many findings say otherwise. */
  Report verify(InputStream input, InputStream routes, SolveOptions options, Listener listener)
      throws IOException;

  /** Receives findings as they are made. Calls never overlap. */
  interface Listener {
    void verdict(Verdict verdict) throws IOException;

    void inputProblem(Problem problem);

    void routesProblem(Problem problem);

    default void inputNote(Note note) {}
  }

  /** The judgement of one case's route, and a sentence that explains it. */
  record Verdict(int caseNumber, Kind kind, String explanation) {}

  /** The kinds of verdict. */
  enum Kind {
    OPTIMAL,
    /** Valid and as fast as any route found, but above the proven lower bound. */
    UNPROVEN,
    SLOWER,
    INVALID,
    MISSING
  }

  /** {@code faults} counts the other verdicts and the problems; 0 means that all is well. */
  record Report(int optimal, int faults) {}
}
