package mountaintour.cli.option;

import java.util.ArrayList;
import java.util.List;
import mountaintour.application.Question;
import mountaintour.application.ShiftOptions;
import mountaintour.file.text.TimeText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The part of the question that lets tours be shifted. */
final class ShiftFlags {
  @Option(
      names = "--shift",
      paramLabel = "DURATION",
      description =
          "Save vehicles by letting each tour leave up to this much earlier or later: 1m to 30m.")
  @Nullable String most;

  @Option(
      names = "--save",
      paramLabel = "N",
      description = "With --shift: stop once so many vehicles are saved.")
  @Nullable Integer save;

  @Option(
      names = "--fixed",
      paramLabel = "NAME",
      description = "With --shift: do not shift this tour or feed route. Repeat for more.")
  List<String> fixed = new ArrayList<>();

  void addTo(Question.Builder question) {
    if (most == null) {
      if (save != null || !fixed.isEmpty()) {
        throw new IllegalArgumentException(
            (save == null ? "--fixed" : "--save") + " needs --shift, such as --shift 2m");
      }
      return;
    }
    ShiftOptions options =
        ShiftOptions.upTo(OptionValues.parse("--shift", most, TimeText::duration));
    for (String name : fixed) {
      options = options.withFixed(name);
    }
    question.shift(save == null ? options : options.withSave(save));
  }
}
