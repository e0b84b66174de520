package mountaintour.file.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import mountaintour.application.Answer;
import mountaintour.application.Failures;
import mountaintour.application.JobRecord;
import mountaintour.application.port.out.JobStore;
import mountaintour.application.wording.Phrases;
import mountaintour.file.csv.FormulaEscaper;
import mountaintour.file.path.FileNames;
import mountaintour.file.path.StagedFile;

/**
 * The summary of a batch as a CSV file. It has one row for each solved timetable, so an input file
 * with several timetables has several rows. An input file that could not be solved has one row.
 */
record SummaryFile(Path path) implements JobStore.SummaryTable {
  private static final List<String> HEADINGS =
      List.of(
          "input,case,status,unit,total,lower_bound,optimal,vehicles,empty_running,error,notes,warnings,dates,unshifted,differs"
              .split(",", -1));

  // The summaries of all releases begin with these headings.
  private static final List<String> STABLE_HEADINGS =
      HEADINGS.subList(0, HEADINGS.indexOf("warnings"));

  /**
   * Returns whether {@code file} starts with the headings of a batch summary. Punctuation is
   * ignored, so a summary is still recognised after a spreadsheet has saved it.
   */
  static boolean isSummary(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream bytes = Files.newInputStream(file)) {
      String start = new String(bytes.readNBytes(256), UTF_8).replaceAll("[^a-z_]+", " ");
      return start.strip().startsWith(String.join(" ", STABLE_HEADINGS));
    } catch (IOException e) {
      return false; // the file remains an input, and its job will report why it cannot be read
    }
  }

  /**
   * Checks that the summary file can be written, so that the batch fails before solving rather than
   * after.
   */
  void requireWritable() throws IOException {
    if (Files.isDirectory(path)) {
      throw new IOException(
          FileNames.toText(path) + ": this is a folder. Name a file for the summary.");
    }
    if (!StagedFile.isDevice(path)) {
      StagedFile.replacing(path).close();
    }
  }

  @Override
  public void write(List<JobRecord> finished, boolean byteOrderMark, Consumer<String> notes)
      throws IOException {
    try {
      if (StagedFile.isDevice(path)) {
        try (OutputStream device = Files.newOutputStream(path, StandardOpenOption.APPEND)) {
          writeTo(device, finished, byteOrderMark);
        }
        return;
      }
      try (StagedFile file = StagedFile.replacing(path)) {
        writeTo(file.stream(), finished, byteOrderMark);
        if (Files.exists(path) && Files.size(path) > 0 && !isSummary(path)) {
          Path backup = Files.copy(path, FileNames.findUnusedName(path, ".bak"));
          notes.accept(
              "kept %s as %s, since it was not a summary"
                  .formatted(FileNames.toText(path), FileNames.toText(backup)));
        }
        file.commit();
      }
    } catch (IOException e) {
      throw new IOException("the summary is not written: " + Failures.reason(e), e);
    }
  }

  private static void writeTo(OutputStream output, List<JobRecord> finished, boolean byteOrderMark)
      throws IOException {
    output.write((byteOrderMark ? "\ufeff" : "").getBytes(UTF_8));
    CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(output, UTF_8);
    try {
      csv.writeRecord(HEADINGS);
      for (JobRecord job : finished) {
        if (job.answers().isEmpty()) {
          csv.writeRecord(row(job, Map.of()));
        }
        job.answers().forEach(answer -> csv.writeRecord(row(job, answerCells(job, answer))));
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    csv.flush();
  }

  private static Map<String, Object> answerCells(JobRecord job, Answer answer) {
    Map<String, Object> cells = new HashMap<>();
    cells.put("case", answer.caseNumber());
    cells.put("unit", answer.unit().label());
    cells.put("empty_running", answer.emptyRunning());
    if (answer instanceof Answer.OfRoute route) {
      cells.put("total", route.total());
      cells.put("lower_bound", route.lowerBound());
      cells.put("optimal", route.isOptimal());
    } else if (answer instanceof Answer.OfFleet fleet) {
      cells.put("vehicles", fleet.vehicles());
      cells.put("dates", fleet.dates());
      fleet.unshifted().ifPresent(vehicles -> cells.put("unshifted", vehicles));
    }
    if (!job.differingCases().isEmpty()) {
      cells.put("differs", job.differingCases().contains(answer.caseNumber()));
    }
    return cells;
  }

  private static List<String> row(JobRecord job, Map<String, Object> answerCells) {
    Map<String, Object> cells = new HashMap<>(answerCells);
    cells.put("input", FormulaEscaper.escape(job.input()));
    cells.put("status", Phrases.label(job.status()));
    cells.put("error", messageCell(job.error()));
    cells.put("notes", messageCell(job.notes()));
    cells.put("warnings", messageCell(job.warnings()));
    return HEADINGS.stream().map(heading -> cells.getOrDefault(heading, "").toString()).toList();
  }

  /**
   * Joins the lines of a message into one CSV cell, escaped so that a spreadsheet will not run the
   * cell as a formula.
   */
  private static String messageCell(String lines) {
    return FormulaEscaper.escape(lines.replace("\n", " | "));
  }
}
