package mountaintour.file.gtfs.selection;

import java.time.LocalDate;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import mountaintour.file.gtfs.selection.ServiceDates.DateSeries;

/**
 * An immutable, sorted list of dates that stores each date as an {@code int}. This saves memory,
 * since a feed's calendar may list every date up to the year 9999.
 */
final class CompactDateList extends AbstractList<LocalDate> implements RandomAccess {
  private final int[] epochDays;

  CompactDateList(List<DateSeries> allSeries) {
    epochDays = allSeries.stream().flatMapToInt(DateSeries::epochDays).toArray();
    Arrays.sort(epochDays);
  }

  @Override
  public LocalDate get(int index) {
    return LocalDate.ofEpochDay(epochDays[index]);
  }

  @Override
  public int size() {
    return epochDays.length;
  }
}
