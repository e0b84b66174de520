package mountaintour.file.table.tour;

/**
 * A call, on its day of the journey.
 *
 * @param day counted from 0, the day that the tour is listed under
 */
record DayCall(Call call, long day) {}
