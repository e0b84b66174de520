package mountaintour.cli.command;

import java.io.PrintStream;
import java.time.Duration;
import java.util.function.LongSupplier;
import mountaintour.application.Answer;
import mountaintour.application.JobRecord;
import mountaintour.application.JobRecord.Status;
import mountaintour.application.Printable;
import mountaintour.application.Unit;
import mountaintour.application.port.in.BatchUseCase;
import mountaintour.application.wording.Phrases;
import mountaintour.cli.console.Exit;
import mountaintour.cli.console.ProgressLine;

/** Shows a batch's progress: a bar and the failures on a terminal, otherwise a line a file. */
final class BatchReport implements BatchUseCase.Progress, AutoCloseable {
  private static final int BAR = 30;
  private static final long REDRAW_NANOS = 100_000_000;

  private final PrintStream err;
  private final boolean terminal;
  private final LongSupplier nanos;
  private final long started;
  private long nextDraw;

  BatchReport(PrintStream err, boolean terminal, LongSupplier nanos) {
    this.err = err;
    this.terminal = terminal;
    this.nanos = nanos;
    started = nanos.getAsLong();
  }

  @Override
  public void started(int total) {
    err.print(terminal ? bar(0, total) : "");
  }

  @Override
  public void finished(JobRecord job, int done, int total) {
    show(job, line(job), done, total);
  }

  @Override
  public void ranOutOfMemory(JobRecord job, int done, int total) {
    show(job, line(job) + Exit.HEAP_ADVICE, done, total);
  }

  private void show(JobRecord job, String line, int done, int total) {
    boolean failed = !job.status().isSuccess();
    String said = (job.notes() + "\n" + job.warnings()).strip();
    boolean printed = failed || !terminal || !said.isEmpty();
    if (printed) {
      err.println(
          (terminal ? ProgressLine.ERASE : "") + line + (said.isEmpty() ? "" : "\n" + said));
    }
    long elapsed = nanos.getAsLong() - started;
    if (terminal && (printed || elapsed >= nextDraw)) {
      nextDraw = elapsed + REDRAW_NANOS;

      long secondsLeft = (long) Math.ceil(1e-9 * elapsed * (total - done) / done);

      err.print(bar(done, total) + ", " + Unit.SECOND.readable(Math.max(1, secondsLeft)) + " left");
    }
  }

  @Override
  public void note(String message) {
    err.println((terminal ? ProgressLine.ERASE : "") + "note: " + Printable.of(message));
  }

  @Override
  public void close() {
    err.print(terminal ? ProgressLine.ERASE : "");
  }

  static String summary(BatchUseCase.Summary summary) {
    int solved = summary.count(Status.SOLVED);
    int skipped = summary.count(Status.SKIPPED);
    int failed = summary.finished().size() - solved - skipped;
    long warned = summary.finished().stream().filter(job -> !job.warnings().isEmpty()).count();
    int notRun = summary.found() - summary.finished().size();
    return (solved + " solved, " + failed + " failed, " + skipped + " skipped")
        + (notRun > 0 ? ", " + notRun + " not run" : "")
        + (warned > 0 ? "; " + warned + " with warnings" : "")
        + summary
            .slowest()
            .map(job -> "; slowest " + Printable.of(job.input()) + " (" + time(job.time()) + ")")
            .orElse("")
        + ("; elapsed " + time(summary.elapsed()));
  }

  private static String bar(int done, int total) {
    int filled = (int) ((long) BAR * done / Math.max(1, total));
    return ProgressLine.ERASE
        + "["
        + "#".repeat(filled)
        + "-".repeat(BAR - filled)
        + "] "
        + done
        + "/"
        + total;
  }

  private static String line(JobRecord job) {
    String name = Printable.of(job.input());
    return switch (job.status()) {
      case SOLVED ->
          "solved  "
              + name
              + " ("
              + Phrases.count(job.cases(), "case")
              + ", "
              + time(job.time())
              + ")"
              + answer(job);
      case SKIPPED -> "skipped " + name + answer(job);
      case CHECK_FAILED, FAILED, ERROR -> "FAILED  " + name + "\n" + job.error();
    };
  }

  /** The answer of a file that has one case. */
  private static String answer(JobRecord job) {
    Answer only = job.answers().size() == 1 ? job.answers().get(0) : null;
    if (only instanceof Answer.OfRoute route) {
      String caveat =
          " (not proven optimal; lower bound " + route.unit().readable(route.lowerBound()) + ")";
      return ": " + route.unit().readable(route.total()) + (route.isOptimal() ? "" : caveat);
    }
    return only instanceof Answer.OfFleet fleet
        ? ": " + Phrases.count(fleet.vehicles(), "vehicle")
        : "";
  }

  private static String time(Duration time) {
    long millis = time.toMillis();
    if (millis >= 60_000) {
      return Unit.SECOND.readable(time.toSeconds());
    }
    return millis < 1000 ? millis + " ms" : millis / 1000 + "." + millis / 100 % 10 + " s";
  }
}
