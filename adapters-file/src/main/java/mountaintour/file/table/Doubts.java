package mountaintour.file.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import mountaintour.application.Note;

/** Notes on the unread columns that may change the answer, where a refusal would be too much. */
final class Doubts {
  private static final int MOST_NAMED = 10;

  private Doubts() {}

  /** Takes some of the different cells of each unread column, by position. */
  static List<Note> about(Header header, Map<Integer, Set<String>> unread, boolean daysAreKnown) {
    List<String> doubts = new ArrayList<>();
    unread.forEach(
        (position, cells) -> {
          String column = "the column " + header.describe(position);
          if (header.heading(position).has(Word.FURTHER) && !cells.isEmpty()) {
            doubts.add(column + " is not read; each row is one tour");
          } else if (!daysAreKnown && cells.stream().anyMatch(Content::mentionsDays)) {
            doubts.add(column + " speaks of days, but is not read; every tour is taken as daily");
          }
        });
    if (!header.has(Column.DURATION) && !header.has(Column.DEPARTURE_OFFSET)) {
      header
          .ignored()
          .filter(
              position ->
                  header.heading(position).has(Word.AIRBORNE)
                      && header.heading(position).has(Word.TIME))
          .forEach(
              position ->
                  doubts.add(
                      "the column "
                          + header.describe(position)
                          + " is not read, and cannot show how local clocks differ; times without an offset are taken to be on one clock"));
    }
    // Where the user had to name the columns, the other headings were not understood either.
    String foreign =
        unread.keySet().stream()
            .filter(position -> unread.getOrDefault(position, Set.of()).size() > 1)
            .limit(MOST_NAMED)
            .map(header::describe)
            .collect(Collectors.joining(", "));
    if (header.named().columns().contains(Column.DEPARTURE) && !foreign.isEmpty()) {
      doubts.add(
          "columns not read: " + foreign + "; name any that holds days, durations or offsets");
    }
    return doubts.stream()
        .limit(MOST_NAMED)
        .map(doubt -> new Note(header.row().line(), doubt))
        .toList();
  }
}
