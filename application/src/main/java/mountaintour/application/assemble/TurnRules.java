package mountaintour.application.assemble;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import mountaintour.application.Note;
import mountaintour.application.Printable;
import mountaintour.application.Question;
import mountaintour.application.Unit;
import mountaintour.application.wording.Phrases;
import mountaintour.domain.Timetable;

/** Gives the domain the turns that a user asked for, beside the transfer time. */
record TurnRules(Question question, Places camps) {
  private static final int MAX_LISTED_NAMES = 5;

  /** Tours leave at whole units, so a turn may as well be rounded up to one. */
  void addTo(Timetable.Builder builder, Unit unit) {
    long secondsPerUnit = unit.duration(1).toSeconds();
    builder.transferShare(question.transferShare(), (int) Math.max(1, 60 / secondsPerUnit));
    Map<Integer, Long> secondsByCamp = new HashMap<>(); // several names may mean one camp
    for (Map.Entry<String, Duration> row : question.transfersAtCamps().entrySet()) {
      for (int camp : camps.findByName(row.getKey()).values()) {
        secondsByCamp.merge(camp, row.getValue().toSeconds(), Math::max);
      }
    }
    for (Map.Entry<Integer, Long> turn : secondsByCamp.entrySet()) {
      builder.transferAt(
          turn.getKey(), (int) ((turn.getValue() + secondsPerUnit - 1) / secondsPerUnit));
    }
  }

  /** A misspelt camp would otherwise get the wrong turn in silence. */
  List<Note> notes() {
    List<String> unused = new ArrayList<>();
    for (String name : question.transfersAtCamps().keySet()) {
      if (camps.findByName(name).isEmpty()) {
        unused.add(name);
      }
    }
    if (unused.isEmpty()) {
      return List.of();
    }
    String hint =
        unused.stream()
            .limit(MAX_LISTED_NAMES)
            .flatMap(name -> camps.nearest(name, IntStream.range(0, camps.count())).stream())
            .findFirst()
            .map(camp -> ", such as to " + Printable.quoted(camps.name(camp)))
            .orElse("");
    return List.of(
        Note.warning(
            0,
            "the table of transfers names %s, but no one camp is called so; such rows are not used, so correct any that is misspelt%s"
                .formatted(
                    Phrases.abbreviatedList(
                        unused.size(),
                        MAX_LISTED_NAMES,
                        index -> Printable.quoted(unused.get(index))),
                    hint)));
  }

  /** As in {@code Turns take at least 10% of the ride.}, or the empty string. */
  String describe() {
    StringJoiner sentences = new StringJoiner(" ");
    if (question.transferShare() > 0) {
      sentences.add(
          "Turns take at least "
              + BigDecimal.valueOf(question.transferShare()).stripTrailingZeros().toPlainString()
              + "% of the ride.");
    }
    if (!question.transfersAtCamps().isEmpty()) {
      sentences.add("Some camps have transfer times of their own.");
    }
    return sentences.toString();
  }
}
