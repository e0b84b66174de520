package mountaintour.cli.option;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.inject.Inject;
import mountaintour.application.EmptyRunOptions;
import mountaintour.application.ReadOptions;
import mountaintour.application.port.out.EmptyRunReader;
import picocli.CommandLine.Option;

/** The ways between camps that are allowed beside the tours. */
public final class EmptyRunFlags {
  private static final double KILOMETRES_PER_MILE = 1.609344;

  @Option(
      names = "--empty-runs",
      paramLabel = "HOW",
      description =
          "Allow moving without a tour: 'tours' (as quick as a tour), a speed such as 25km/h, or a CSV file of from,to,duration. Repeat for more.")
  List<String> ways = new ArrayList<>();

  private final EmptyRunReader reader;

  @Inject
  public EmptyRunFlags(EmptyRunReader reader) {
    this.reader = reader;
  }

  /** Reads the files, in the encoding of {@code reading}. */
  EmptyRunOptions options(OptionFiles files, ReadOptions reading) throws IOException {
    EmptyRunOptions options = EmptyRunOptions.NONE;
    for (String way : ways) {
      Matcher speed =
          Pattern.compile("(?i)(-?\\d+(?:[.,]\\d+)?) ?(km/?h|kph|mph)").matcher(way.strip());
      if (way.equalsIgnoreCase("tours")) {
        options = options.withTours();
      } else if (speed.matches()) {
        double number = Double.parseDouble(speed.group(1).replace(',', '.'));
        options =
            options.withSpeed(
                speed.group(2).equalsIgnoreCase("mph") ? number * KILOMETRES_PER_MILE : number);
      } else if (OptionFiles.mayBeOne(way)) {
        options = options.withTable(files.read(way, input -> reader.read(input, reading)));
      } else {
        throw new IllegalArgumentException(
            "--empty-runs is '"
                + way
                + "'; expected tours, a speed such as 25km/h or 15mph, or a file");
      }
    }
    return options;
  }
}
