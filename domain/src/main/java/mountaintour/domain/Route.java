package mountaintour.domain;

import java.util.Iterator;
import java.util.NoSuchElementException;

/** Every tour once, in order. Legs are made as they are asked for, so a long route stays small. */
public final class Route implements Iterable<Leg> {
  private final Timetable timetable;
  private final int[] tours;

  Route(Timetable timetable, int[] tours) {
    this.timetable = timetable;
    this.tours = tours;
  }

  /** A copy of the tours in the order they are taken. */
  public int[] tours() {
    return tours.clone();
  }

  @Override
  public Iterator<Leg> iterator() {
    return new Iterator<>() {
      private int taken;
      private long now = timetable.start();

      @Override
      public boolean hasNext() {
        return taken < tours.length;
      }

      @Override
      public Leg next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        int tour = tours[taken];

        long waiting =
            taken == 0
                ? timetable.waitFor(timetable.start(), tour)
                : (long) timetable.transfer()
                    + timetable.waitFor(timetable.ready(tours[taken - 1]), tour);
        long depart = now + waiting;
        now = depart + timetable.duration(tour);
        taken++;
        return new Leg(tour, timetable.from(tour), timetable.to(tour), waiting, depart, now);
      }
    };
  }
}
