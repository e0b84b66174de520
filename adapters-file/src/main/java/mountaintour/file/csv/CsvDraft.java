package mountaintour.file.csv;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import mountaintour.application.Case;
import mountaintour.application.InputException;
import mountaintour.application.Names;
import mountaintour.application.ReadOptions;
import mountaintour.application.Unit;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.domain.DisconnectedException;
import mountaintour.domain.Timetable;
import mountaintour.domain.UnbalancedException;

/** The timetable that a table's rows add up to, in seconds. */
final class CsvDraft implements TimetableReader.Draft {
  private final int period;
  private final ReadOptions options;
  private final Timetable.Builder builder;
  private final Camps camps = new Camps();
  private final List<String> tourNames = new ArrayList<>();

  private record TableNames(Camps camps, List<String> tours) implements Names {
    @Override
    public String camp(int camp) {
      return camps.name(camp);
    }

    @Override
    public String tour(int tour) {
      return tours.get(tour);
    }
  }

  CsvDraft(boolean weekly, ReadOptions options) {
    this.period = weekly ? 7 * TourRow.DAY : TourRow.DAY;
    this.options = options;
    builder = Timetable.builder(period);
  }

  /** Adds a tour, or in a weekly timetable one for each day, Monday first. */
  void add(TourRow row) {
    int from = camps.add(row.from(), row.line());
    int to = camps.add(row.to(), row.line());
    for (DayOfWeek day : row.days().isEmpty() ? Set.of(DayOfWeek.MONDAY) : row.days()) {
      long departure = (day.getValue() - 1L) * TourRow.DAY + row.departure();
      builder.tour(from, to, (int) (departure % period), row.duration());
      tourNames.add(row.name());
    }
  }

  @Override
  public int tours() {
    return tourNames.size();
  }

  @Override
  public Case build() throws InputException {
    Diagnosis diagnosis = new Diagnosis(camps);
    if (options.base().isPresent()) {
      String base = options.base().get();
      builder.base(camps.find(base).orElseThrow(() -> diagnosis.unknownBase(base)));
    }
    builder.start((int) (options.start().toSeconds() % period));
    builder.transfer((int) options.transfer().toSeconds());
    try {
      return new Case(1, builder.build(), Unit.SECOND, new TableNames(camps, tourNames));
    } catch (UnbalancedException e) {
      throw diagnosis.unbalanced(e);
    } catch (DisconnectedException e) {
      throw diagnosis.disconnected(e);
    }
  }
}
