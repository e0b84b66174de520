package mountaintour.file.gtfs.feed;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.application.wording.Phrases;
import mountaintour.file.gtfs.files.GtfsFile;

/**
 * The faults in a feed's rows, kept until the trips are chosen. One that the answer does not need
 * then gets a note, and any other a warning or a refusal.
 */
public final class FaultLog {
  private static final int MAX_UNREADABLE_ROWS = 100_000;

  private final List<Found> faults = new ArrayList<>();
  private int unreadableRowCount;

  private record Found(
      FaultKind fault, GtfsFile file, Problem cause, Function<Needs, Relevance> need) {}

  /** Faults that share a message, which shows the first of them. */
  private record Group(FaultKind fault, GtfsFile file, boolean isNeeded) {}

  void add(
      FaultKind fault, GtfsFile file, long line, String cause, Function<Needs, Relevance> need) {
    faults.add(new Found(fault, file, file.problem(line, cause), need));
  }

  /** Keeps the failure to read a row. So many that they would fill the memory are refused. */
  void addUnreadable(
      FaultKind fault, GtfsFile file, InputException failure, Function<Needs, Relevance> need)
      throws InputException {
    Problem cause = failure.problems().get(0);
    if (++unreadableRowCount > MAX_UNREADABLE_ROWS) {
      throw new InputException(
          cause.line(),
          cause.message() + "; more than " + MAX_UNREADABLE_ROWS + " rows cannot be read");
    }
    faults.add(new Found(fault, file, cause, need));
  }

  /** A refusal, with the file's first fault after it, since that may be the cause. */
  InputException errorWithLikelyCause(GtfsFile file, String refusal) {
    for (Found one : faults) {
      if (one.file() == file) {
        return new InputException(one.cause().line(), refusal + "; " + one.cause().message());
      }
    }
    return new InputException(0, refusal);
  }

  public boolean isEmpty() {
    return faults.isEmpty();
  }

  /** Refuses the feed if the answer needs a row that cannot be read. */
  public List<Note> judge(Needs needs) throws InputException {
    Map<Group, List<Problem>> groups = new LinkedHashMap<>();
    for (Found one : faults) {
      Relevance need = one.need().apply(needs);
      if (need == Relevance.CERTAIN && one.fault() == FaultKind.UNREADABLE) {
        throw new InputException(List.of(one.cause()));
      }
      groups
          .computeIfAbsent(
              new Group(one.fault(), one.file(), need != Relevance.NONE),
              group -> new ArrayList<>())
          .add(one.cause());
    }
    List<Note> notes = new ArrayList<>();
    groups.forEach((group, causes) -> notes.add(note(group, causes)));
    return notes;
  }

  private static Note note(Group group, List<Problem> causes) {
    Problem first = causes.get(0);
    String more =
        causes.size() == 1
            ? ""
            : " (and " + Phrases.count(causes.size() - 1L, "more such fault") + ")";
    String outcome = group.isNeeded() ? group.fault().advice() : "the answer does not need it";
    return new Note(first.line(), first.message() + more + "; " + outcome, group.isNeeded());
  }
}
