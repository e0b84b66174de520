package mountaintour.application.service.blocks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Printable;
import mountaintour.application.port.in.AssignBlocksUseCase;
import mountaintour.application.service.read.DayTypeNotes;
import mountaintour.application.wording.Phrases;

/** Measures a feed's finished blocks on each kind of day, and warns of what they fall short of. */
final class BlockPlan {
  private final List<AssignBlocksUseCase.DayFigures> figures = new ArrayList<>();
  private final DayTypeNotes kindNotes = new DayTypeNotes();
  private final Set<String> brokenIds = new LinkedHashSet<>();
  private final Set<String> partedLinks = new LinkedHashSet<>();

  void add(DayBlocks tours) throws InputException {
    ServiceDay day = tours.day();
    kindNotes.add(day.kind(), day.notes());
    long fewest = day.smallestFleet().vehicles();
    long vehicles = fewest;
    List<Succession> successions = tours.successions();
    if (!successions.isEmpty()) {
      ServiceDay.Trial trial = day.tryOut(successions);
      vehicles = trial.fleet().vehicles();
      for (Succession pair : trial.broken()) {
        brokenIds.add(
            tours
                .block(pair.tour())
                .keptId()
                .orElseThrow(
                    () ->
                        new IllegalStateException(
                            "a new block cannot be run in " + day.kind().describe())));
      }
    }
    for (Succession link : day.links()) {
      if (tours.hasBlocks(link) && !tours.block(link.tour()).equals(tours.block(link.next()))) {
        partedLinks.add(
            Printable.quoted(day.tripId(link.tour()))
                + " and "
                + Printable.quoted(day.tripId(link.next())));
      }
    }
    figures.add(
        new AssignBlocksUseCase.DayFigures(
            day.kind().dates(), tours.blocks().size(), vehicles, fewest));
  }

  List<AssignBlocksUseCase.DayFigures> figures() {
    return List.copyOf(figures);
  }

  /** The vehicles beyond the fewest over all dates, as a share of the fewest. */
  double waste() {
    return (double) figures.stream().mapToLong(BlockPlan::wasted).sum()
        / figures.stream().mapToLong(day -> day.fewest() * day.dates().size()).sum();
  }

  /** Its place among the kinds, from 0. */
  int mostWasteful() {
    return IntStream.range(0, figures.size())
        .boxed()
        .max(Comparator.comparingLong(day -> wasted(figures.get(day))))
        .orElseThrow();
  }

  private static long wasted(AssignBlocksUseCase.DayFigures day) {
    return (day.vehicles() - day.fewest()) * day.dates().size();
  }

  List<Note> notes() {
    List<Note> notes = new ArrayList<>(kindNotes.merged());
    if (!brokenIds.isEmpty()) {
      notes.add(
          Note.warning(
              0,
              "kept %s whose trips overlap, or cannot be run with these options, such as %s; the figures count such a block in pieces; allow more --empty-runs or a shorter --transfer, or give new ids with --replace"
                  .formatted(
                      Phrases.count(brokenIds.size(), "block"),
                      Printable.quoted(brokenIds.iterator().next()))));
    }
    if (!partedLinks.isEmpty()) {
      notes.add(
          Note.warning(
              0,
              "gave two ids to %s of linked trips, such as %s: their times overlap, one keeps its id, or no block was found that suits their other dates too; check the link, and give these trips one id yourself"
                  .formatted(
                      Phrases.count(partedLinks.size(), "pair"), partedLinks.iterator().next())));
    }
    return notes;
  }
}
