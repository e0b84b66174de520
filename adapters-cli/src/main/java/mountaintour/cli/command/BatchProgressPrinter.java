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
import mountaintour.cli.console.ExitCodes;
import mountaintour.cli.console.ProgressLine;

/**
 * Prints the progress of the {@code batch} command to standard error. On a terminal, it shows a
 * progress bar and lists only the files that fail or have notes or warnings. If standard error is
 * not a terminal, it prints a line for every file.
 */
final class BatchProgressPrinter implements BatchUseCase.Progress, AutoCloseable {
  private static final int BAR_WIDTH = 30;
  private static final long REDRAW_NANOS = 100_000_000;

  private final PrintStream err;
  private final boolean isTerminal;
  private final String erase; // removes the bar from a terminal; empty elsewhere
  private final LongSupplier nanoClock;
  private final long startNanos;
  private long nextDrawNanos;

  BatchProgressPrinter(PrintStream err, boolean isTerminal, LongSupplier nanoClock) {
    this.err = err;
    this.isTerminal = isTerminal;
    erase = isTerminal ? ProgressLine.ERASE : "";
    this.nanoClock = nanoClock;
    startNanos = nanoClock.getAsLong();
  }

  @Override
  public void started(int total) {
    err.print(isTerminal ? formatBar(0, total) : "");
  }

  @Override
  public void finished(JobRecord job, int done, int total) {
    show(job, formatLine(job), done, total);
  }

  @Override
  public void ranOutOfMemory(JobRecord job, int done, int total) {
    show(job, formatLine(job) + ExitCodes.HEAP_ADVICE, done, total);
  }

  private void show(JobRecord job, String line, int done, int total) {
    boolean failed = !job.status().isSuccess();
    String messages = (job.notes() + "\n" + job.warnings()).strip();
    boolean shouldPrint = failed || !isTerminal || !messages.isEmpty();
    if (shouldPrint) {
      err.println(erase + line + (messages.isEmpty() ? "" : "\n" + messages));
    }
    long elapsed = nanoClock.getAsLong() - startNanos;
    if (isTerminal && (shouldPrint || elapsed >= nextDrawNanos)) {
      nextDrawNanos = elapsed + REDRAW_NANOS;
      long secondsLeft = (long) Math.ceil(1e-9 * elapsed * (total - done) / done);
      String timeLeft = Unit.SECOND.readable(Math.max(1, secondsLeft));
      err.print(formatBar(done, total) + ", " + timeLeft + " left");
    }
  }

  @Override
  public void note(String message) {
    err.println(erase + "note: " + Printable.of(message));
  }

  @Override
  public void close() {
    err.print(erase);
  }

  static String formatSummary(BatchUseCase.Summary summary) {
    int solved = summary.count(Status.SOLVED);
    int skipped = summary.count(Status.SKIPPED);
    int failed = summary.finished().size() - solved - skipped;
    long warned = summary.finished().stream().filter(job -> !job.warnings().isEmpty()).count();
    int notRun = summary.found() - summary.finished().size();
    return (solved + " solved, " + failed + " failed, " + skipped + " skipped")
        + (notRun > 0 ? ", " + notRun + " not run" : "")
        + (warned > 0 ? "; " + warned + " with warnings" : "")
        + summary.slowest().map(BatchProgressPrinter::formatSlowest).orElse("")
        + ("; elapsed " + formatDuration(summary.elapsed()));
  }

  private static String formatSlowest(JobRecord job) {
    return "; slowest " + Printable.of(job.input()) + " (" + formatDuration(job.time()) + ")";
  }

  private static String formatBar(int done, int total) {
    int filled = (int) ((long) BAR_WIDTH * done / Math.max(1, total));
    String bar = "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled);
    return ProgressLine.ERASE + "[" + bar + "] " + done + "/" + total;
  }

  private static String formatLine(JobRecord job) {
    String name = Printable.of(job.input());
    return switch (job.status()) {
      case SOLVED -> {
        String effort = Phrases.count(job.cases(), "case") + ", " + formatDuration(job.time());
        yield "solved  " + name + " (" + effort + ")" + formatAnswer(job);
      }
      case SKIPPED -> "skipped " + name + formatAnswer(job);
      case CHECK_FAILED, FAILED, ERROR -> "FAILED  " + name + "\n" + job.error();
    };
  }

  /**
   * Returns the answer for one input file as a suffix for the file's progress message, such as
   * {@code ": 5 vehicles"}. Returns an empty string if the file has no answer or several answers.
   */
  private static String formatAnswer(JobRecord job) {
    Answer onlyAnswer = job.answers().size() == 1 ? job.answers().get(0) : null;
    if (onlyAnswer instanceof Answer.OfRoute route) {
      String caveat =
          " (not proven optimal; lower bound " + route.unit().readable(route.lowerBound()) + ")";
      return ": " + route.unit().readable(route.total()) + (route.isOptimal() ? "" : caveat);
    }
    return onlyAnswer instanceof Answer.OfFleet fleet
        ? ": " + Phrases.count(fleet.vehicles(), "vehicle")
        : "";
  }

  private static String formatDuration(Duration time) {
    long millis = time.toMillis();
    if (millis >= 60_000) {
      return Unit.SECOND.readable(time.toSeconds());
    }
    return millis < 1000 ? millis + " ms" : millis / 1000 + "." + millis / 100 % 10 + " s";
  }
}
