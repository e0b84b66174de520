package mountaintour.file.gtfs.selection;

import java.time.LocalDate;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import java.util.stream.IntStream;

/**
 * The dates of a kind of day, in order. They are kept as numbers, since a calendar may run to the
 * year 9999.
 */
final class CompactDateList extends AbstractList<LocalDate> implements RandomAccess {
  private final int[] epochDays;

  CompactDateList(List<ServiceDates.DateSeries> days) {
    epochDays =
        days.stream()
            .flatMapToInt(
                day ->
                    IntStream.range(0, day.weekCount())
                        .map(week -> (int) day.firstDate().toEpochDay() + 7 * week))
            .toArray();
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
