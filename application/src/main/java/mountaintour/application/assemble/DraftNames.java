package mountaintour.application.assemble;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.IntStream;
import mountaintour.application.Names;
import mountaintour.application.Position;
import mountaintour.application.PublishedBlocks;
import mountaintour.application.Question;
import mountaintour.application.draft.DraftMetadata;
import mountaintour.application.draft.Tag;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.application.report.PublishedBlockCounter;
import mountaintour.application.report.SourceDetails;
import mountaintour.domain.structures.LazyIntArray;
import mountaintour.domain.structures.Tags;
import org.jspecify.annotations.Nullable;

/**
 * The details needed to display the results for one timetable, such as the names and positions of
 * its camps. The details are copied out of the {@link TimetableDraft} (the input as read), so that
 * the draft can be garbage collected before solving begins.
 */
final class DraftNames implements Names, SourceDetails {
  final TrackCheck trackCheck;
  private final String[] campNames;
  private final @Nullable Position[] positions;
  private final List<String> tourNames; // omits trailing tours that have no name
  private final Tags labels = new Tags();
  private final Tags blockIds;
  private final LazyIntArray periodsAfterService = new LazyIntArray();
  private final LazyIntArray dwellsBefore = new LazyIntArray();
  private final LazyIntArray dwellsAfter = new LazyIntArray();
  // In most tables each tour is on the line after the previous one, so only deviations are stored.
  private final long firstLine;
  private final LazyIntArray linesSkipped = new LazyIntArray();
  private final NavigableMap<Integer, String> sectionsByFirstTour = new TreeMap<>();
  private final BitSet timedTours = new BitSet();
  private final long timeOrigin;
  private final Map<String, Integer> colours;
  private final DraftMetadata metadata;
  private final String title;
  private final String caption;

  private final Optional<PublishedBlocks> published;

  DraftNames(
      TimetableDraft draft,
      Question question,
      Parts parts,
      OperatingRules rules,
      BaseClock clock,
      Tags blockIds) {
    this.blockIds = blockIds;
    Places places = rules.places();
    campNames = new String[places.count()];
    positions = new Position[campNames.length];
    for (int camp = 0; camp < campNames.length; camp++) {
      campNames[camp] = places.name(camp);
      positions[camp] = places.position(camp).orElse(null);
    }
    trackCheck = new TrackCheck(draft, rules.runs());
    tourNames = draft.tourNames();
    firstLine = draft.line(0);
    for (int entry = 0; entry < draft.entryCount(); entry++) {
      int first = draft.firstTour(entry);
      int end = draft.firstTour(entry + 1);
      labels.put(first, end, draft.tag(Tag.LABEL, entry));
      if (draft.isTimed(entry)) {
        timedTours.set(first, end);
      }
      dwellsBefore.set(first, end, draft.dwellBefore(entry));
      dwellsAfter.set(first, end, draft.dwellAfter(entry));
      for (int tour = first; tour < end; tour++) {
        linesSkipped.set(tour, (int) (draft.line(entry) - firstLine - tour));
        periodsAfterService.set(tour, clock.periodsAfterService(entry, tour));
      }
    }
    timeOrigin = question.isOnce() ? -(long) clock.firstPeriod() * draft.period() : 0;
    metadata = draft.metadata();
    for (Map.Entry<Integer, String> section : metadata.sections().entrySet()) {
      sectionsByFirstTour.put(draft.firstTour(section.getKey()), section.getValue());
    }
    colours = metadata.colours();
    title = metadata.title();
    caption = buildCaption(draft, question, parts, rules.runs());
    boolean mustCount = metadata.publishedBlocks().isEmpty() && question.isFleet();
    published = mustCount ? PublishedBlockCounter.count(draft) : metadata.publishedBlocks();
  }

  @Override
  public long line(int tour) {
    return firstLine + tour + linesSkipped.get(tour);
  }

  @Override
  public String section(int tour) {
    return Objects.requireNonNull(sectionsByFirstTour.floorEntry(tour)).getValue();
  }

  @Override
  public Optional<LocalDate> firstDate() {
    return metadata.firstDate();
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
    return metadata.feedRoutesByName().apply(name);
  }

  @Override
  public boolean hasTourOnAnyDate(String name) {
    return metadata.toursOnAnyDate().test(name);
  }

  @Override
  public String label(int tour) {
    return labels.text(tour);
  }

  @Override
  public String blockId(int tour) {
    return blockIds.text(tour);
  }

  @Override
  public Map<String, String> feedRouteLabels() {
    return metadata.feedRouteLabels();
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
  public long timeOrigin() {
    return timeOrigin;
  }

  /** Returns the tours that must keep their times, because they are part of a timed transfer. */
  IntStream timedTours() {
    return timedTours.stream();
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
    return metadata.dayType().isPresent() ? metadata.dayType().get().dates() : List.of();
  }

  @Override
  public Optional<PublishedBlocks> published() {
    return published;
  }

  /**
   * Builds the caption that is shown with the results: a few sentences that say which tours of the
   * input were used, and which of the user's options affected the results.
   */
  private static String buildCaption(
      TimetableDraft draft, Question question, Parts parts, EmptyRunRules runs) {
    StringJoiner sentences = new StringJoiner(" ").add(describeSelection(draft, question));
    if (question.isFleet() && Parts.isNone(question.per().orElse(""))) {
      sentences.add("All tours share one fleet.");
    } else if (parts.groupingTag().isPresent()
        && !parts.areGroupedBy(Tag.PART)
        && (question.per().isPresent() || parts.count() > 1)) {
      sentences.add("Each " + Parts.optionValue(parts.groupingTag().get()) + " has its own fleet.");
    }
    if (question.within().isPresent() && draft.stops().hasPositions()) {
      int metres = question.within().getAsInt();
      sentences.add(
          metres == 0
              ? "Nearby terminals are not joined."
              : "Terminals within " + metres + " m are one camp.");
    }
    if (runs.areAllowed()) {
      sentences.add("Empty runs go " + runs.describe() + ".");
    }
    describeFleetRules(question, sentences);
    return sentences.toString().strip();
  }

  private static void describeFleetRules(Question question, StringJoiner sentences) {
    if (question.transferShare() > 0) {
      BigDecimal share = BigDecimal.valueOf(question.transferShare()).stripTrailingZeros();
      sentences.add("Turns take at least " + share.toPlainString() + "% of the ride.");
    }
    if (!question.transfersAtCamps().isEmpty()) {
      sentences.add("Some camps have transfer times of their own.");
    }
    if (question.routeChangeCost().isPresent()) {
      sentences.add("The plan minimises hours out, empty running and route changes together.");
    }
    if (question.keepsBlocks()) {
      sentences.add("The input's own blocks are kept.");
    }
  }

  private static String describeSelection(TimetableDraft draft, Question question) {
    DraftMetadata metadata = draft.metadata();
    if (metadata.serviceDates().isEmpty()) {
      return metadata.caption();
    }
    String repeated = draft.isWeekly() ? "repeated weekly" : "repeated daily";
    String repetition = question.isOnce() ? "taken once" : repeated;
    String selection = metadata.caption().isEmpty() ? "" : "; " + metadata.caption();
    return "The service of " + metadata.serviceDates() + ", " + repetition + selection + ".";
  }
}
