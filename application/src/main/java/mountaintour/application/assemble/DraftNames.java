package mountaintour.application.assemble;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;
import mountaintour.application.Names;
import mountaintour.application.Position;
import mountaintour.application.PublishedBlocks;
import mountaintour.application.draft.DayType;
import mountaintour.application.draft.Tag;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.application.report.PublishedBlockCounter;
import mountaintour.domain.structures.LazyIntArray;
import mountaintour.domain.structures.Tags;
import org.jspecify.annotations.Nullable;

/**
 * What a case shows of its draft. It keeps no hold on the draft, whose memory the solver may need.
 */
final class DraftNames implements Names {
  private final String[] campNames;
  private final @Nullable Position[] positions;
  private final List<String> tourNames; // ends with the last that has a name
  private final Tags labels = new Tags();
  private final LazyIntArray periodsAfterService = new LazyIntArray();
  private final LazyIntArray dwellsBefore = new LazyIntArray();
  private final LazyIntArray dwellsAfter = new LazyIntArray();
  private final Map<String, Integer> colours;
  private final Function<String, List<String>> feedRoutesByName;
  private final Predicate<String> toursOnAnyDate;
  private final String title;
  private final String caption;
  private final List<LocalDate> dates;
  private final Optional<PublishedBlocks> published;

  DraftNames(TimetableDraft draft, Places places, BaseClock clock, String caption, boolean fleet) {
    campNames = new String[places.count()];
    positions = new Position[campNames.length];
    for (int camp = 0; camp < campNames.length; camp++) {
      campNames[camp] = places.name(camp);
      positions[camp] = places.position(camp).orElse(null);
    }
    tourNames = draft.tourNames();
    for (int entry = 0; entry < draft.entryCount(); entry++) {
      int first = draft.firstTour(entry);
      int end = draft.firstTour(entry + 1);
      labels.put(first, end, draft.tag(Tag.LABEL, entry));
      dwellsBefore.set(first, end, draft.dwellBefore(entry));
      dwellsAfter.set(first, end, draft.dwellAfter(entry));
      for (int tour = first; tour < end; tour++) {
        periodsAfterService.set(tour, clock.periodsAfterService(entry, tour));
      }
    }
    colours = draft.metadata().colours();
    feedRoutesByName = draft.metadata().feedRoutesByName();
    toursOnAnyDate = draft.metadata().toursOnAnyDate();
    title = draft.metadata().title();
    this.caption = caption;
    Optional<DayType> dayType = draft.metadata().dayType();
    dates = dayType.isPresent() ? dayType.get().dates() : List.of();
    Optional<PublishedBlocks> countedByReader = draft.metadata().publishedBlocks();
    published =
        countedByReader.isEmpty() && fleet ? PublishedBlockCounter.count(draft) : countedByReader;
  }

  @Override
  public String camp(int camp) {
    return campNames[camp];
  }

  @Override
  public String tour(int tour) {
    return tour < tourNames.size() ? tourNames.get(tour) : "";
  }

  @Override
  public List<String> feedRoutesCalled(String name) {
    return feedRoutesByName.apply(name);
  }

  @Override
  public boolean hasTourOnAnyDate(String name) {
    return toursOnAnyDate.test(name);
  }

  @Override
  public String label(int tour) {
    return labels.text(tour);
  }

  @Override
  public String caption() {
    return caption;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public Optional<Position> position(int camp) {
    return Optional.ofNullable(positions[camp]);
  }

  @Override
  public OptionalInt colour(String feedRoute) {
    Integer colour = colours.get(feedRoute);
    return colour == null ? OptionalInt.empty() : OptionalInt.of(colour);
  }

  @Override
  public int periodsAfterService(int tour) {
    return periodsAfterService.get(tour);
  }

  @Override
  public int dwellBefore(int tour) {
    return dwellsBefore.get(tour);
  }

  @Override
  public int dwellAfter(int tour) {
    return dwellsAfter.get(tour);
  }

  @Override
  public List<LocalDate> dates() {
    return dates;
  }

  @Override
  public Optional<PublishedBlocks> published() {
    return published;
  }
}
