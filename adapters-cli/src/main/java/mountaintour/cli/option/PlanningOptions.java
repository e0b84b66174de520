package mountaintour.cli.option;

import static mountaintour.cli.option.OptionConverters.convert;
import static mountaintour.cli.option.OptionConverters.invalidChoice;
import static mountaintour.cli.option.OptionConverters.toPercent;

import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import javax.inject.Inject;
import mountaintour.application.EmptyRunOptions;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.ShiftOptions;
import mountaintour.application.SolveOptions;
import mountaintour.application.port.out.EmptyRunReader;
import mountaintour.application.port.out.TransferReader;
import mountaintour.cli.console.StandardStreams;
import mountaintour.file.text.TimeText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The command-line options that say what to plan: where a route starts, how long turns take, and
 * which empty runs, depots and shifts are allowed.
 */
public final class PlanningOptions {
  private static final String EMPTY_RUNNING = "empty-running";
  private static final String HOURS = "hours";

  @Option(
      names = "--base",
      paramLabel = "NAME",
      description = "The camp to start and finish at. Default: the first tour's origin.")
  @Nullable String base;

  @Option(
      names = "--start",
      paramLabel = "TIME",
      description = "The start time: 06:30, or \"Mon 06:30\" if weekly. Default: midnight.")
  @Nullable String start;

  @Option(
      names = "--transfer",
      paramLabel = "DURATION",
      description =
          "The minimum time between arriving and leaving, such as 40m or 1h30. A fleet also accepts a share of the ride, such as 10%%, or a CSV file with the columns camp,transfer. Repeatable. Default: 0.")
  List<String> transfers = new ArrayList<>();

  @Option(
      names = "--empty-runs",
      paramLabel = "HOW",
      description =
          "Allow vehicles to move without a tour. Give 'tours' to use the tours' own durations, a speed such as 25km/h, or a CSV file with the columns from,to,duration. Repeatable.")
  List<String> emptyRuns = new ArrayList<>();

  @Option(
      names = "--within",
      paramLabel = "METRES",
      description = "Treat terminals within this distance as one camp. Default for a feed: 200.")
  @Nullable Integer withinMetres;

  @Option(
      names = "--per",
      paramLabel = "WHAT",
      description =
          "Plan a separate fleet per mode (the default for a feed), agency or route, or per value in the table column with this heading. Give 'none' for a single fleet.")
  @Nullable String per;

  @Option(names = "--once", description = "Run the day or week once; vehicles may end anywhere.")
  boolean once;

  @Option(
      names = "--depot",
      paramLabel = "PLACE",
      description =
          "Begin and end each block at this camp, stop, place in the file of empty runs, or LAT,LON. Implies --once. Repeatable.")
  List<String> depots = new ArrayList<>();

  @Option(
      names = "--objective",
      paramLabel = "WHAT",
      description =
          "What to minimise after the vehicles: empty-running (the default), or hours, which weighs hours out, empty running and route changes, and lets vehicles return to a depot. hours implies --once.")
  String objective = EMPTY_RUNNING;

  @Option(
      names = "--route-change",
      paramLabel = "DURATION",
      description = "What one change of route costs with --objective hours. Default: 10m.")
  @Nullable String routeChange;

  @Option(
      names = "--keep-blocks",
      description = "Give one vehicle to the trips of each block_id in a feed. Implies --once.")
  boolean keepBlocks;

  @Option(
      names = "--shift",
      paramLabel = "DURATION",
      description = "Save vehicles by moving tours earlier or later by up to this much: 1m to 30m.")
  @Nullable String maxShift;

  @Option(
      names = "--save",
      paramLabel = "N",
      description = "Stop --shift once N vehicles are saved.")
  @Nullable Integer vehiclesToSave;

  @Option(
      names = "--fixed",
      paramLabel = "NAME",
      description = "A tour or feed route that --shift must not move. Repeatable.")
  List<String> fixedNames = new ArrayList<>();

  @Option(
      names = "--work-limit",
      paramLabel = "STEPS",
      description =
          "The most steps to spend searching for a provably optimal route, or for shifts. Default: ${DEFAULT-VALUE}.")
  long workLimit = SolveOptions.DEFAULT.workLimit();

  private final TransferReader transferReader;
  private final EmptyRunReader emptyRunReader;
  private final OptionFiles files = new OptionFiles();

  @Inject
  public PlanningOptions(TransferReader transferReader, EmptyRunReader emptyRunReader) {
    this.transferReader = transferReader;
    this.emptyRunReader = emptyRunReader;
  }

  /**
   * Converts these command-line options to {@link SolveOptions}, with the default output format.
   *
   * @param fleet true to find a fleet, false to find a route
   * @param read how to read the input; included in the result
   */
  public SolveOptions toSolveOptions(boolean fleet, ReadOptions read) throws IOException {
    Question question = toQuestion(fleet, read);
    return SolveOptions.DEFAULT.withRead(read).withQuestion(question).withWorkLimit(workLimit);
  }

  /**
   * Converts these command-line options to a {@link Question}, the object that tells the solver
   * what to find and under which rules. Any files named by {@code --transfer} or {@code
   * --empty-runs} are read here.
   *
   * @param fleet true to find a fleet, false to find a route
   * @param read supplies the character encoding of the files
   * @throws IllegalArgumentException if a value is invalid, or two options conflict
   */
  public Question toQuestion(boolean fleet, ReadOptions read) throws IOException {
    Question.Builder question = Question.builder().fleet(fleet).once(once).keepBlocks(keepBlocks);
    if (base != null) {
      question.base(base);
    }
    if (start != null) {
      question.start(convert("--start", start, TimeText::timeOfWeek));
    }
    addDepots(question);
    if (per != null) {
      question.per(per.strip());
    }
    addObjective(question);
    addShift(question);
    addTransfers(question, fleet, read);
    if (withinMetres != null) {
      question.within(withinMetres);
    }
    return question.emptyRuns(toEmptyRuns(read)).build();
  }

  /**
   * Returns whether {@code file} has been read as the value of {@code --transfer} or {@code
   * --empty-runs}. Commands use this check to avoid overwriting such a file with their output.
   */
  public boolean hasRead(File file) throws IOException {
    return files.hasRead(file);
  }

  /** Prints the notes about the files that {@link #toQuestion} has read, such as unread columns. */
  public void printNotes(StandardStreams streams) {
    files.printNotes(streams);
  }

  private void addDepots(Question.Builder question) {
    for (String depot : depots) {
      if (OptionConverters.isPosition(depot)) {
        question.depotAt(convert("--depot", depot, OptionConverters::toPosition));
      } else {
        question.depot(depot);
      }
    }
  }

  private void addObjective(Question.Builder question) {
    if (OptionConverters.toChoice("--objective", objective, List.of(EMPTY_RUNNING, HOURS))
        .equals(HOURS)) {
      question.minimiseHours(
          routeChange == null
              ? Question.DEFAULT_ROUTE_CHANGE
              : convert("--route-change", routeChange, TimeText::duration));
    } else if (routeChange != null) {
      throw new IllegalArgumentException("--route-change needs --objective hours");
    }
  }

  private void addShift(Question.Builder question) {
    if (maxShift != null) {
      ShiftOptions shift = ShiftOptions.upTo(convert("--shift", maxShift, TimeText::duration));
      for (String name : fixedNames) {
        shift = shift.withFixed(name);
      }
      question.shift(vehiclesToSave == null ? shift : shift.withSave(vehiclesToSave));
    } else if (vehiclesToSave != null || !fixedNames.isEmpty()) {
      String option = vehiclesToSave == null ? "--fixed" : "--save";
      throw new IllegalArgumentException(option + " needs --shift, such as --shift 2m");
    }
  }

  /**
   * Sets the minimum turn times in {@code question} from the {@code --transfer} option, which may
   * be repeated. Each value is a duration, a percentage of the tour's duration, or a file with a
   * time for each camp.
   */
  private void addTransfers(Question.Builder question, boolean fleet, ReadOptions read)
      throws IOException {
    // If several durations or several percentages are given, the largest of each applies.
    Duration longest = Duration.ZERO;
    double largestShare = 0;
    for (String value : transfers) {
      boolean isShare = value.strip().endsWith("%");
      if (!isShare && (OptionConverters.isDuration(value) || !OptionFiles.looksLikeFile(value))) {
        Duration duration = convert("--transfer", value, TimeText::duration);
        longest = duration.compareTo(longest) > 0 ? duration : longest;
      } else if (!fleet) {
        throw new IllegalArgumentException(
            "--transfer "
                + value
                + " applies only to a fleet. For a route, give a duration such as 5m");
      } else if (isShare) {
        largestShare = Math.max(largestShare, toPercent("--transfer", value.strip()));
      } else {
        files
            .read(value, (input, notes) -> transferReader.read(input, read, notes))
            .forEach(question::transferAt);
      }
    }
    question.transfer(longest).transferShare(largestShare);
  }

  private EmptyRunOptions toEmptyRuns(ReadOptions read) throws IOException {
    EmptyRunOptions options = EmptyRunOptions.NONE;
    for (String value : emptyRuns) {
      OptionalDouble speed = OptionConverters.toKilometresPerHour(value);
      if (value.equalsIgnoreCase("tours")) {
        options = options.withTours();
      } else if (speed.isPresent()) {
        options = options.withSpeed(speed.getAsDouble());
      } else if (OptionFiles.looksLikeFile(value)) {
        options =
            options.withTable(
                files.read(value, (input, notes) -> emptyRunReader.read(input, read, notes)));
      } else {
        throw invalidChoice(
            "--empty-runs", value, "tours, a file, or a speed such as 25km/h or 15mph");
      }
    }
    return options;
  }
}
