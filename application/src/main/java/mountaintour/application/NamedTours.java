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
 * Collects the tours that a plug-in reader finds, between camps that are identified by name. The
 * reader adds each tour, with whatever else it knows about the tour, and then passes this object to
 * its listener. The application applies the user's {@link Question}: it forms the parts, joins
 * nearby camps, and adds the base, start, turns, empty runs and depots.
 *
 * <p>Camps are numbered in order of first appearance, and keep the first spelling seen. Camp names
 * match regardless of letter case, white space and Unicode normal form.
 */
public final class NamedTours implements TimetableReader.Draft {
  /** The maximum number of tours in one timetable. */
  public static final int MAX_TOURS = TimetableDraft.MAX_TOURS;

  private final ReadOptions options;
  private final NamedStops stops = new NamedStops();
  private final TimetableDraft draft;

  private NamedTours(boolean weekly, ReadOptions options) {
    this.options = options;
    draft = new TimetableDraft(weekly, stops, 0);
    draft.metadata().setTitle(options.fileName());
  }

  /**
   * Returns an empty timetable that repeats daily. Its departures count from midnight.
   *
   * @param options the options that were passed to the reader
   */
  public static NamedTours daily(ReadOptions options) {
    return new NamedTours(/* weekly= */ false, options);
  }

  /**
   * Returns an empty timetable that repeats weekly. Its departures count from Monday 00:00.
   *
   * @param options the options that were passed to the reader
   */
  public static NamedTours weekly(ReadOptions options) {
    return new NamedTours(/* weekly= */ true, options);
  }

  /**
   * Returns the comparison key of a camp's name. Two names refer to the same camp if their keys are
   * equal.
   */
  public static String key(String camp) {
    return NameKey.of(camp);
  }

  /**
   * Names the section of the file that line numbers refer to, such as {@code sheet 'Summer'}.
   * Messages about those lines begin with this name.
   */
  public void setSection(String name) {
    draft.metadata().setSection(name);
  }

  /**
   * Names the section of the file that line numbers refer to, exactly as {@link #setSection} does.
   *
   * @deprecated Use {@link #setSection}. Despite its name, this method is unrelated to the parts of
   *     a fleet, which {@link #putLastInPart} assigns.
   */
  @Deprecated(since = "1.3.0")
  @SuppressWarnings("InlineMeSuggester") // its annotation would be a dependency
  public void setPart(String name) {
    setSection(name);
  }

  /**
   * Sets the {@linkplain Names#caption caption}: one or more sentences that tell the user which
   * tours of the input were selected, such as those of one date.
   */
  public void setCaption(String text) {
    draft.metadata().setCaption(text);
  }

  /**
   * Sets the {@linkplain Names#title title} that results show. If {@code text} is blank, or this
   * method is never called, the title is the file name.
   */
  public void setTitle(String text) {
    draft.metadata().setTitle(text.isBlank() ? options.fileName() : text);
  }

  /**
   * Sets the statistics of the blocks that the input itself assigns. They replace the statistics
   * that would be computed from {@link #putLastInBlock}.
   */
  public void setPublished(PublishedBlocks blocks) {
    draft.metadata().setPublishedBlocks(blocks);
  }

  /**
   * Adds a tour to the timetable.
   *
   * @param line the line of the input that gives the tour, counted from 1
   * @param name the tour's name, or the empty string
   * @param from the name of the camp that the tour leaves
   * @param to the name of the camp where the tour arrives
   * @param departure the time since the start of the day or week. It wraps around, so 25 hours
   *     means 01:00 in a daily timetable; see {@link Names#periodsAfterService}.
   * @param duration how long the tour takes, from 1 second to 68 years
   * @throws InputException if a camp has no name, the duration is out of range, there are more than
   *     {@link #MAX_TOURS} tours, or there are too many camps for empty runs
   */
  public void add(
      long line, String name, String from, String to, Duration departure, Duration duration)
      throws InputException {
    // The camps so far are checked here, because only now is the previous tour's part known.
    PendingCase.checkCampsSoFar(draft, options.question());
    draft.add(line, name, from, to, duration.toSeconds(), departure.toSeconds());
  }

  /**
   * Gives the most recently added tour a {@linkplain Names#label label}, which is the name that
   * passengers know it by.
   *
   * @throws IllegalStateException if no tour has been added
   */
  public void labelLast(String label) {
    draft.tagLast(Tag.LABEL, label);
  }

  /**
   * Puts the most recently added tour in the part called {@code name}. Only tours of the same part
   * share vehicles, unless {@link Question#per} says otherwise. Part names match in the same way as
   * camp names. Parts are ignored when a route is asked for.
   *
   * @throws IllegalStateException if no tour has been added
   */
  public void putLastInPart(String name) {
    draft.tagLast(Tag.PART, name);
  }

  /**
   * Puts the most recently added tour on the line, such as a GTFS route, with the given {@code id}.
   * A fleet keeps each vehicle on one line where it can.
   *
   * @throws IllegalStateException if no tour has been added
   */
  public void putLastOnFeedRoute(String id) {
    draft.tagLast(Tag.FEED_ROUTE, id);
  }

  /**
   * Sets the kind of vehicle, such as {@code ferry}, that runs the most recently added tour. {@link
   * Question#per} can give each kind its own vehicles.
   *
   * @throws IllegalStateException if no tour has been added
   */
  public void putLastInMode(String mode) {
    draft.tagLast(Tag.MODE, mode);
  }

  /**
   * Sets the company that runs the most recently added tour. {@link Question#per} can give each
   * company its own vehicles.
   *
   * @throws IllegalStateException if no tour has been added
   */
  public void putLastInAgency(String name) {
    draft.tagLast(Tag.AGENCY, name);
  }

  /**
   * Records that the input itself assigns the most recently added tour to the block {@code id}.
   * Results compare {@linkplain Names#published those blocks} with the computed fleet.
   *
   * @throws IllegalStateException if no tour has been added
   */
  public void putLastInBlock(String id) {
    draft.tagLast(Tag.BLOCK, id);
  }

  /** Sets the display colour, as 0xRRGGBB, of the line whose id is {@code feedRoute}. */
  public void colour(String feedRoute, int rgb) {
    draft.metadata().setColour(feedRoute, rgb);
  }

  /**
   * Sets the {@linkplain Names#position position} of the camp called {@code camp}, either before or
   * after its first tour is added. Positions allow maps, empty runs at a speed, and {@linkplain
   * Question#within joining nearby camps}.
   */
  public void locate(String camp, Position position) {
    stops.setPosition(camp, position);
  }

  /**
   * Lets the user also refer to {@code camp} as {@code alias}, such as its id, when naming the base
   * or in a table of empty runs. This has no effect unless a tour that was already added uses the
   * camp.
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
   * Returns a draft of these tours that is built for {@code question}. The application calls this
   * method, and a reader does not need to. The base, start, transfer, empty runs, fleet, per and
   * within values still come from the options that this object was created with, since the reader
   * may have changed them on purpose.
   *
   * @param readerChoices the choices that the reader has already applied itself, which are not
   *     applied again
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
