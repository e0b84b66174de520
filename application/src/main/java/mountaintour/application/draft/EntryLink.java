package mountaintour.application.draft;

/**
 * The input's word that one vehicle takes an entry's tour, and then another entry's.
 *
 * @param section where in the input the line counts
 */
public record EntryLink(int from, int to, String section, long line) {}
