package mountaintour.application;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import mountaintour.application.assemble.PendingCase;
import mountaintour.application.draft.NameKey;
import mountaintour.application.draft.NamedStops;
import mountaintour.application.draft.Tag;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.application.port.out.TimetableReader;

/**
 * A timetable as a reader finds it: tours between camps that have names. The reader adds the tours,
 * with whatever else it knows of them, and passes this to its listener. The {@link Question} is
 * then applied for it: the parts, the joining of nearby camps, the base, start, transfer and empty
 * runs.
 *
 * <p>Camps are numbered as they first appear, and spelled as they first are. Their names match
 * whatever their letter case, white space or Unicode normal form.
 */
public final class NamedTours implements TimetableReader.Draft {
  /** The most tours of one timetable. */
  public static final int MAX_TOURS = TimetableDraft.MAX_TOURS;

  private final ReadOptions options;
  private final NamedStops stops = new NamedStops();
  private final TimetableDraft draft;

  private NamedTours(boolean weekly, ReadOptions options) {
    this.options = options;
    draft = new TimetableDraft(weekly, stops, 0);
    draft.metadata().setTitle(options.fileName());
  }

  /** Starts a timetable whose departures count from midnight. */
  public static NamedTours daily(ReadOptions options) {
    return new NamedTours(/* weekly= */ false, options);
  }

  /** Starts a timetable whose departures count from the midnight that begins Monday. */
  public static NamedTours weekly(ReadOptions options) {
    return new NamedTours(/* weekly= */ true, options);
  }

  /** The text by which camps' names are compared: equal keys mean one camp. */
  public static String key(String camp) {
    return NameKey.of(camp);
  }

  /** Says where in the file the lines count, such as {@code sheet 'Summer'}. */
  public void setSection(String name) {
    draft.metadata().setSection(name);
  }

  /**
   * The same as {@link #setSection}.
   *
   * @deprecated This has nothing to do with the parts of a fleet, for which see {@link
   *     #putLastInPart}. Use {@link #setSection}.
   */
  @Deprecated(since = "1.3.0")
  @SuppressWarnings("InlineMeSuggester") // its annotation would be a dependency
  public void setPart(String name) {
    setSection(name);
  }

  /** Says what was chosen of the input, such as a date; see {@link Names#caption}. */
  public void setCaption(String text) {
    draft.metadata().setCaption(text);
  }

  /** Gives a better {@linkplain Names#title title} than the file's name. */
  public void setTitle(String text) {
    draft.metadata().setTitle(text.isBlank() ? options.fileName() : text);
  }

  /**
   * Gives the figures of the input's own blocks, in place of those from {@link #putLastInBlock}.
   */
  public void setPublished(PublishedBlocks blocks) {
    draft.metadata().setPublishedBlocks(blocks);
  }

  /**
   * Adds the next tour.
   *
   * @param line where the input gives it, from 1
   * @param name the tour's name, or the empty string
   * @param departure counted round the clock, so 25 hours is 01:00 in a daily timetable; see {@link
   *     Names#periodsAfterService}
   * @throws InputException if a camp has no name, the duration is out of range, or there are more
   *     than {@link #MAX_TOURS} or too many camps for empty runs
   */
  public void add(
      long line, String name, String from, String to, Duration departure, Duration duration)
      throws InputException {
    PendingCase.checkCampsSoFar(
        draft, options.question()); // only now are the last tour's tags certain
    draft.add(line, name, from, to, duration.toSeconds(), departure.toSeconds());
  }

  /** Gives the tour last added a label; see {@link Names#label}. */
  public void labelLast(String label) {
    draft.tagLast(Tag.LABEL, label);
  }

  /**
   * Puts the tour last added in a part. Only tours of one part share the vehicles of a fleet,
   * unless {@link Question#per} says otherwise. The names of parts match as those of camps do. A
   * route takes no notice.
   */
  public void putLastInPart(String name) {
    draft.tagLast(Tag.PART, name);
  }

  /** Puts the tour last added on a feed route, which a fleet's vehicles keep to where they can. */
  public void putLastOnFeedRoute(String id) {
    draft.tagLast(Tag.FEED_ROUTE, id);
  }

  /**
   * Gives the tour last added its kind of vehicle, such as {@code ferry}; see {@link Question#per}.
   */
  public void putLastInMode(String mode) {
    draft.tagLast(Tag.MODE, mode);
  }

  /** Names the company that runs the tour last added; see {@link Question#per}. */
  public void putLastInAgency(String name) {
    draft.tagLast(Tag.AGENCY, name);
  }

  /** Puts the tour last added in one of the input's own blocks; see {@link Names#published}. */
  public void putLastInBlock(String id) {
    draft.tagLast(Tag.BLOCK, id);
  }

  /** Gives a feed route its colour, as 0xRRGGBB. */
  public void colour(String feedRoute, int rgb) {
    draft.metadata().setColour(feedRoute, rgb);
  }

  /**
   * Says where a camp is, before or after its first tour; see {@link Names#position} and {@link
   * Question#within}.
   */
  public void locate(String camp, Position position) {
    stops.setPosition(camp, position);
  }

  /**
   * Lets the base and empty runs name a camp of the tours added so far in another way, as by its
   * id.
   */
  public void alias(String camp, String alias) {
    stops.addAlias(camp, alias);
  }

  @Override
  public int tours() {
    return draft.tourCount();
  }

  @Override
  public List<Note> notes() {
    return new PendingCase(draft, options).notes();
  }

  @Override
  public Case build() throws InputException {
    return new PendingCase(draft, options).build();
  }

  /**
   * The use cases call this; a reader has no need to. What the reader has done itself is not done
   * again.
   */
  public TimetableReader.Draft asking(Question question, Set<Selection.Choice> readerChoices) {
    Question own = options.question();
    Question.Builder remaining =
        question.with(options).toBuilder()
            .perAndWithin(
                readerChoices.contains(Selection.Choice.PER) ? Optional.empty() : own.per(),
                readerChoices.contains(Selection.Choice.WITHIN)
                    ? OptionalInt.empty()
                    : own.within());
    return new PendingCase(draft, ReadOptions.DEFAULT.withQuestion(remaining.build()));
  }
}
