package mountaintour.cli.option;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import javax.inject.Inject;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.port.out.TransferReader;
import mountaintour.file.text.TimeText;
import picocli.CommandLine.Option;

/** How long a turn between two tours takes. */
public final class TransferFlags {
  @Option(
      names = "--transfer",
      paramLabel = "DURATION",
      description =
          "The least time between arriving and leaving: 40m, 1h30. For a fleet also a share of the ride, 10%%, or a CSV file of camp,transfer. Repeat for more. Default: 0.")
  List<String> rules = new ArrayList<>();

  private final TransferReader reader;

  @Inject
  public TransferFlags(TransferReader reader) {
    this.reader = reader;
  }

  /** Reads the files, in the encoding of {@code reading}. */
  void addTo(Question.Builder question, boolean fleet, OptionFiles files, ReadOptions reading)
      throws IOException {
    Duration longest = Duration.ZERO;
    double share = 0;
    for (String rule : rules) {
      boolean isShare = rule.strip().endsWith("%");
      boolean isFile = !isShare && !isDuration(rule) && OptionFiles.mayBeOne(rule);
      if (!fleet && (isShare || isFile)) {
        throw new IllegalArgumentException(
            "--transfer " + rule + " is for a fleet; a route takes a duration, such as 5m");
      }
      if (isShare) {
        share = Math.max(share, percent(rule.strip()));
      } else if (isFile) {
        files.read(rule, input -> reader.read(input, reading)).forEach(question::transferAt);
      } else {
        Duration time = OptionValues.parse("--transfer", rule, TimeText::duration);
        longest = time.compareTo(longest) > 0 ? time : longest;
      }
    }
    question.transfer(longest).transferShare(share);
  }

  private static boolean isDuration(String rule) {
    try {
      return !TimeText.duration(rule).isNegative();
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  private static double percent(String rule) {
    if (!rule.matches("\\d+([.,]\\d+)? ?%")) {
      throw new IllegalArgumentException("--transfer: '" + rule + "' is not a share such as 10%");
    }
    return Double.parseDouble(rule.replace("%", "").replace(',', '.'));
  }
}
