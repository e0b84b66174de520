package mountaintour.application.draft;

/**
 * A statement in the input that the vehicle which takes one trip goes on to take another.
 *
 * @param from the index in the {@link TimetableDraft} of the earlier trip
 * @param to the index of the later trip
 * @param section the section of the input that states the link, such as a file of a feed
 * @param line the line within that section
 */
public record EntryLink(int from, int to, String section, long line) {}
