package mountaintour.application.draft;

import java.time.LocalDate;

/**
 * A night in which the late trips of {@code date} overlap the early trips of the next date.
 *
 * @param peak the largest number of tours under way at once during that night
 */
public record BusyNight(LocalDate date, long peak) {}
