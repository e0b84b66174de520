package mountaintour.application.assemble;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import mountaintour.application.Note;
import mountaintour.application.Position;
import mountaintour.application.Printable;
import mountaintour.application.Unit;
import mountaintour.application.draft.Stops;
import mountaintour.application.draft.Tag;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.application.geometry.Outliers;
import mountaintour.application.geometry.Span;
import mountaintour.application.geometry.SpherePoint;
import mountaintour.application.wording.Phrases;
import mountaintour.domain.structures.IntList;
import org.jspecify.annotations.Nullable;

/** Warns of the signs that a position or a parent station is wrong, once for each kind of sign. */
final class PositionSigns {
  private static final int NAMED = 3;
  private static final int WIDEST_STATION_METRES = 1500;
  private static final int FAR_METRES = 50_000;
  // Times are rounded, so a ride may take this much longer than it says.
  private static final int ROUNDING_SECONDS = 120;

  private final TimetableDraft draft;
  private final Camps camps;
  private final Stations stations;
  private final @Nullable SpherePoint[] points; // by stop, where its station is
  private final List<Note> warnings = new ArrayList<>();
  // The camps with a ride to another, and those with one that is quicker than is usual.
  private final BitSet ridden = new BitSet();
  private final BitSet hurried = new BitSet();

  /** In km/h along a straight line: the most that is usual, and the most that can be believed. */
  private enum Speed {
    LOCAL(90, 150),
    RAIL(250, 400),
    ANY(1000, 1500);

    final int usual;
    final int most;

    Speed(int usual, int most) {
      this.usual = usual;
      this.most = most;
    }

    static Speed of(String mode) {
      return switch (mode) {
        case "bus", "trolleybus", "taxi", "ferry", "tram", "subway" -> LOCAL;
        case "cable-tram", "funicular", "aerial-lift" -> LOCAL;
        case "rail", "monorail" -> RAIL;
        default -> ANY;
      };
    }
  }

  private PositionSigns(TimetableDraft draft, Stations stations, Camps camps) {
    this.draft = draft;
    this.stations = stations;
    this.camps = camps;
    points = new SpherePoint[draft.stops().hasPositions() ? draft.stops().count() : 0];
    for (int stop = 0; stop < points.length; stop++) {
      Optional<Position> position = stations.position(stop);
      points[stop] = position.isPresent() ? point(position.get()) : null;
    }
  }

  static List<Note> of(TimetableDraft draft, Stations stations, Camps camps) {
    PositionSigns signs = new PositionSigns(draft, stations, camps);
    signs.splitStations();
    if (draft.stops().hasPositions()) {
      signs.wideStations();
      signs.quickRides();
      signs.farCamps();
    }
    return signs.warnings;
  }

  private void splitStations() {
    List<String> ids = stations.split();
    if (!ids.isEmpty()) {
      warn(
          "the parent station %s is not listed, and its stops are not all near each other%s; only those that are near are one camp; list the station, or clear their parent_station"
              .formatted(Printable.quoted(ids.get(0)), more(ids.size(), "station")));
    }
  }

  /** It looks at stations and not at camps, since those may be as wide as the user likes. */
  private void wideStations() {
    List<String> wide = new ArrayList<>();
    for (List<Integer> station : stations.listed()) {
      widthIfTooGreat(station).ifPresent(wide::add);
    }
    if (!wide.isEmpty()) {
      warn(
          wide.get(0)
              + more(wide.size(), "station")
              + "; correct the parent station or the position");
    }
  }

  private Optional<String> widthIfTooGreat(List<Integer> station) {
    Stops stops = draft.stops();
    List<String> names = new ArrayList<>();
    List<SpherePoint> places = new ArrayList<>();
    for (int stop : station) {
      Stops.Member member = stops.member(stop).orElseThrow();
      if (member.position().isPresent()) {
        names.add(DistinctNames.qualified(member.name(), member.id()));
        places.add(point(member.position().get()));
      }
    }
    int first = station.get(0);
    if (stops.position(first).isPresent()) {
      names.add(DistinctNames.qualified(stops.name(first), stops.station(first)));
      places.add(point(stops.position(first).get()));
    }
    Span span = places.isEmpty() ? null : Span.of(places);
    return span == null || span.metres() <= WIDEST_STATION_METRES
        ? Optional.empty()
        : Optional.of(
            "%s and %s lie %s apart, but the parent station %s makes them one camp"
                .formatted(
                    Printable.quoted(names.get(span.one())),
                    Printable.quoted(names.get(span.other())),
                    kilometres(span.metres()),
                    Printable.quoted(stops.name(first))));
  }

  /** A tour of a second stands for one whose length is not given. */
  private void quickRides() {
    IntList quick = new IntList();
    for (int entry = 0; entry < draft.entries(); entry++) {
      double metres = metres(entry);
      if (metres > 0 && draft.duration(entry) > 1) {
        double speed = 3.6 * metres / ((double) draft.duration(entry) + ROUNDING_SECONDS);
        Speed limit = Speed.of(draft.tag(Tag.MODE, entry));
        markEnds(entry, ridden);
        if (speed > limit.usual) {
          markEnds(entry, hurried);
        }
        if (speed > limit.most) {
          quick.add(entry);
        }
      }
    }
    if (quick.size() > 0) {
      int entry = quick.get(0);
      String message =
          "the ride from %s to %s covers %s in %s, which is far too quick%s; correct the position of one of them, or the times"
              .formatted(
                  Printable.quoted(camps.name(camps.from(entry))),
                  Printable.quoted(camps.name(camps.to(entry))),
                  kilometres(metres(entry)),
                  Unit.SECOND.readable(draft.duration(entry)),
                  more(quick.size(), "ride"));
      warnings.add(Note.warning(draft.line(entry), draft.description().inSection(message)));
    }
  }

  private void markEnds(int entry, BitSet marked) {
    marked.set(camps.from(entry));
    marked.set(camps.to(entry));
  }

  /** A camp is truly far away if its rides take as long as that needs. */
  private void farCamps() {
    IntList located = new IntList();
    List<SpherePoint> places = new ArrayList<>();
    for (int camp = 0; camp < camps.count(); camp++) {
      Optional<Position> position = camps.position(camp);
      if (position.isPresent()) {
        located.add(camp);
        places.add(point(position.get()));
      }
    }
    IntList far = new IntList();
    for (int place : Outliers.of(places, FAR_METRES)) {
      int camp = located.get(place);
      if (!ridden.get(camp) || hurried.get(camp)) {
        far.add(camp);
      }
    }
    if (far.size() > 0) {
      warn(
          "%s far from all other camps, at %s; correct the position"
              .formatted(
                  camps.some(far.toArray(), NAMED) + (far.size() == 1 ? " lies" : " lie"),
                  Phrases.abbreviatedList(far.size(), NAMED, i -> degrees(far.get(i)))));
    }
  }

  private String degrees(int camp) {
    Position position = camps.position(camp).orElseThrow();
    return String.format(Locale.ROOT, "(%.4f, %.4f)", position.latitude(), position.longitude());
  }

  /** Is 0 if either end has no position. */
  private double metres(int entry) {
    SpherePoint from = points[draft.from(entry)];
    SpherePoint to = points[draft.to(entry)];
    return from == null || to == null ? 0 : from.metresTo(to);
  }

  private void warn(String message) {
    warnings.add(Note.warning(0, message));
  }

  private static SpherePoint point(Position position) {
    return SpherePoint.at(position.latitude(), position.longitude());
  }

  private static String kilometres(double metres) {
    return Math.round(metres / 1000) + " km";
  }

  private static String more(int all, String thing) {
    return all == 1 ? "" : " (and " + Phrases.count(all - 1L, "more such " + thing) + ")";
  }
}
