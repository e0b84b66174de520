package mountaintour.application.draft;

/**
 * A statement in the input that two trips are run one after the other by the same vehicle.
 *
 * @param from the index of the earlier trip among the input's trips
 * @param to the index of the later trip
 * @param section where the input makes the statement, such as the name of a file in a zip archive
 * @param line the line within that section
 */
public record EntryLink(int from, int to, String section, long line) {}
