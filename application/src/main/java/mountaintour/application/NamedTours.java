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
 * Collects the tours that a plug-in's input reader finds, with camps identified by name rather than
 * by number. The reader adds each tour and its details, and then passes this object to {@link
 * TimetableReader.Listener#found}.
 *
 * <p>The reader does not have to handle the options in the user's {@link Question}. The application
 * itself divides the tours into parts, joins nearby camps, and sets the base, start time, turns,
 * empty runs and depots.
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
   * Returns a normalised form of a camp's name, which ignores differences such as letter case. Two
   * names refer to the same camp if their normalised forms are equal.
   */
  public static String key(String camp) {
    return NameKey.of(camp);
  }

  /**
   * Sets the section of the input file that the tours come from, such as {@code sheet 'Summer'}.
   * Messages that quote a line number begin with this name, so that the user can find the line.
   */
  public void setSection(String name) {
    draft.metadata().setSection(name);
  }

  /**
   * Sets the section of the input file that the tours come from, exactly as {@link #setSection}
   * does.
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
   * Sets statistics about the blocks that the input file itself lists, such as how many there are.
   * Results show these statistics beside the computed fleet, for comparison. If this method is not
   * called, the statistics are computed from the block ids passed to {@link #putLastInBlock}.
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
   * @throws InputException if a camp has no name, if the duration is out of range, if there are
   *     more than {@link #MAX_TOURS} tours, or if the number of camps exceeds the limit that
   *     applies when empty runs are allowed
   */
  public void add(
      long line, String name, String from, String to, Duration departure, Duration duration)
      throws InputException {
    // Check the number of camps before adding, because the reader may have put the previous tour in
    // a part since the last call, and the limit applies to each part separately.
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
   * Puts the most recently added tour in the part called {@code name}. In a fleet, only tours of
   * the same part share vehicles, unless the user groups them differently with {@link
   * Question#per}. A route ignores parts. Like camp names, part names match regardless of letter
   * case and white space.
   *
   * @throws IllegalStateException if no tour has been added
   */
  public void putLastInPart(String name) {
    draft.tagLast(Tag.PART, name);
  }

  /**
   * Sets the id of the transit line (a "route" in GTFS) that the most recently added tour belongs
   * to. Where possible, the fleet solver keeps each vehicle on one transit line.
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
   * Records which block the input file assigns to the most recently added tour. In GTFS, for
   * example, {@code id} is the trip's {@code block_id}. Results compare {@linkplain Names#published
   * the file's own blocks} with the computed fleet.
   *
   * @throws IllegalStateException if no tour has been added
   */
  public void putLastInBlock(String id) {
    draft.tagLast(Tag.BLOCK, id);
  }

  /** Sets the display colour, as 0xRRGGBB, of the transit line whose id is {@code feedRoute}. */
  public void colour(String feedRoute, int rgb) {
    draft.metadata().setColour(feedRoute, rgb);
  }

  /**
   * Sets the coordinates of the camp called {@code camp}, either before or after its first tour is
   * added. Coordinates are needed to draw maps, to compute empty runs from a speed, and to
   * {@linkplain Question#within join nearby camps}.
   */
  public void locate(String camp, Position position) {
    stops.setPosition(camp, position);
  }

  /**
   * Gives {@code camp} a second name, such as its id, which the user can use to choose the base or
   * in a table of empty runs. Add a tour that uses the camp first, or this method has no effect.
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
   * Combines these tours with the user's rules, such as turn times and depots, and returns a
   * timetable that is ready to be built. The application calls this method, so an input reader does
   * not need to.
   *
   * <p>A reader can overrule some of the user's settings, such as the base. To do so, it passes
   * changed options to {@link #daily} or {@link #weekly}. {@link Question#with} lists the settings
   * that can be overruled.
   *
   * @param question the user's request for a route or a fleet, and its rules
   * @param readerChoices the options that the reader has already applied itself, such as joining
   *     nearby camps. These are not applied again.
   */
  public TimetableReader.Draft asking(Question question, Set<Selection.Choice> readerChoices) {
    Question own = options.question();
    Optional<String> per =
        readerChoices.contains(Selection.Choice.PER) ? Optional.empty() : own.per();
    OptionalInt within =
        readerChoices.contains(Selection.Choice.WITHIN) ? OptionalInt.empty() : own.within();
    Question.Builder remaining = question.with(options).toBuilder().perAndWithin(per, within);
    return new PendingCase(draft, ReadOptions.DEFAULT.withQuestion(remaining.build()));
  }
}
