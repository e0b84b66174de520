package mountaintour.application.assemble;

import static mountaintour.application.Printable.quoted;
import static mountaintour.application.wording.Phrases.abbreviatedList;
import static mountaintour.application.wording.Phrases.andMore;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import mountaintour.application.Note;
import mountaintour.application.Position;
import mountaintour.application.Unit;
import mountaintour.application.draft.Stops;
import mountaintour.application.draft.Tag;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.application.geometry.Clusters;
import mountaintour.application.geometry.DistantPair;
import mountaintour.application.geometry.SpherePoint;
import mountaintour.domain.structures.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Warns of likely mistakes in the positions of stops, or in the way that the input groups stops
 * into stations. One sign of such a mistake is a tour that would be impossibly fast. Each kind of
 * mistake gets at most one warning.
 */
final class PositionSanityCheck {
  private static final int MAX_LISTED_CAMPS = 3;
  private static final int MAX_STATION_METRES = 1500;
  private static final int MIN_OUTLIER_METRES = 50_000;
  // Times are rounded, so a ride may really take this much longer than the input says.
  private static final int ROUNDING_SECONDS = 120;

  private final TimetableDraft draft;
  private final Camps camps;
  private final Stations stations;
  private final @Nullable SpherePoint[] points; // the position of each stop's station
  private final List<Note> warnings = new ArrayList<>();
  // The camps with any ride of known speed, and those with a ride that is faster than is typical.
  private final BitSet campsWithRides = new BitSet();
  private final BitSet campsWithFastRides = new BitSet();

  /**
   * Limits on the average speed of a kind of vehicle, in km/h along a straight line.
   *
   * @param typicalMax the highest speed that is normal
   * @param plausibleMax the highest speed that is believable; a faster ride gets a warning
   */
  private record SpeedLimit(int typicalMax, int plausibleMax) {
    static final SpeedLimit LOCAL = new SpeedLimit(90, 150);
    static final SpeedLimit RAIL = new SpeedLimit(250, 400);
    static final SpeedLimit ANY = new SpeedLimit(1000, 1500);

    static SpeedLimit forMode(String mode) {
      return switch (mode) {
        case "bus", "trolleybus", "taxi", "ferry", "tram", "subway" -> LOCAL;
        case "cable-tram", "funicular", "aerial-lift" -> LOCAL;
        case "rail", "monorail" -> RAIL;
        default -> ANY;
      };
    }
  }

  private PositionSanityCheck(TimetableDraft draft, Stations stations, Camps camps) {
    this.draft = draft;
    this.stations = stations;
    this.camps = camps;
    points = new SpherePoint[draft.stops().hasPositions() ? draft.stops().count() : 0];
    for (int stop = 0; stop < points.length; stop++) {
      Optional<Position> position = stations.position(stop);
      points[stop] = position.isPresent() ? Stations.pointAt(position.get()) : null;
    }
  }

  static List<Note> findWarnings(TimetableDraft draft, Stations stations, Camps camps) {
    PositionSanityCheck check = new PositionSanityCheck(draft, stations, camps);
    check.checkMissingStations();
    if (draft.stops().hasPositions()) {
      check.checkStationWidths();
      check.checkRideSpeeds();
      check.checkOutliers();
    }
    return check.warnings;
  }

  private void checkMissingStations() {
    List<String> ids = stations.splitStationIds();
    if (!ids.isEmpty()) {
      warn(
          "the parent station %s is not listed, and its stops are not all near each other%s. Only the stops that are near each other form one camp. List the station, or clear the parent_station of its stops."
              .formatted(quoted(ids.get(0)), andMore(ids.size() - 1, "station")));
    }
  }

  /**
   * Warns if two stops of the same station lie far apart, which suggests that the input has a wrong
   * position or station id.
   */
  private void checkStationWidths() {
    // Camps are not checked, because the user may make them as wide as they like with --within.
    List<String> wide = new ArrayList<>();
    for (List<Integer> station : stations.listedStations()) {
      describeIfTooWide(station).ifPresent(wide::add);
    }
    if (!wide.isEmpty()) {
      String problem = wide.get(0) + andMore(wide.size() - 1, "station");
      warn(problem + ". Correct the parent station or the position.");
    }
  }

  private Optional<String> describeIfTooWide(List<Integer> station) {
    Stops stops = draft.stops();
    List<String> names = new ArrayList<>();
    List<SpherePoint> places = new ArrayList<>();
    for (int stop : station) {
      Stops.Member member = stops.member(stop).orElseThrow();
      if (member.position().isPresent()) {
        names.add(UniqueNames.qualify(member.name(), member.id()));
        places.add(Stations.pointAt(member.position().get()));
      }
    }
    int first = station.get(0);
    if (stops.position(first).isPresent()) {
      names.add(UniqueNames.qualify(stops.name(first), stops.stationId(first)));
      places.add(Stations.pointAt(stops.position(first).get()));
    }
    DistantPair extremes = places.isEmpty() ? null : DistantPair.of(places);
    if (extremes == null || extremes.metres() <= MAX_STATION_METRES) {
      return Optional.empty();
    }
    String pair =
        quoted(names.get(extremes.first())) + " and " + quoted(names.get(extremes.second()));
    String format = "%s lie %s apart, but the parent station %s makes them one camp";
    return Optional.of(
        format.formatted(pair, formatKilometres(extremes.metres()), quoted(stops.name(first))));
  }

  /**
   * Warns of tours that are impossibly fast for their kind of vehicle. Also records which camps
   * have unusually fast tours, which {@link #checkOutliers} uses as evidence of a wrong position.
   */
  private void checkRideSpeeds() {
    IntList tooFast = new IntList();
    for (int entry = 0; entry < draft.entryCount(); entry++) {
      double metres = rideMetres(entry);
      // One second is the placeholder for an unknown duration.
      if (metres > 0 && draft.duration(entry) > 1) {
        double speed = 3.6 * metres / ((double) draft.duration(entry) + ROUNDING_SECONDS);
        SpeedLimit limit = SpeedLimit.forMode(draft.tag(Tag.MODE, entry));
        markEnds(entry, campsWithRides);
        if (speed > limit.typicalMax) {
          markEnds(entry, campsWithFastRides);
        }
        if (speed > limit.plausibleMax) {
          tooFast.add(entry);
        }
      }
    }
    if (tooFast.size() > 0) {
      int entry = tooFast.get(0);
      String message =
          "the ride from %s to %s covers %s in %s, which is far too quick%s. Correct the position of one of the camps, or the times."
              .formatted(
                  camps.quotedName(camps.from(entry)),
                  camps.quotedName(camps.to(entry)),
                  formatKilometres(rideMetres(entry)),
                  Unit.SECOND.readable(draft.duration(entry)),
                  andMore(tooFast.size() - 1, "ride"));
      warnings.add(draft.warningAt(entry, message));
    }
  }

  private void markEnds(int entry, BitSet marked) {
    marked.set(camps.from(entry));
    marked.set(camps.to(entry));
  }

  /**
   * Warns of camps that lie far from all other camps, which suggests a wrong position. A camp gets
   * no warning if its tours take long enough to cover the distance. Such a camp really is remote.
   */
  private void checkOutliers() {
    IntList located = new IntList();
    List<SpherePoint> places = new ArrayList<>();
    for (int camp = 0; camp < camps.count(); camp++) {
      Optional<Position> position = camps.position(camp);
      if (position.isPresent()) {
        located.add(camp);
        places.add(Stations.pointAt(position.get()));
      }
    }
    IntList outliers = new IntList();
    for (int place : Clusters.findOutliers(places, MIN_OUTLIER_METRES)) {
      int camp = located.get(place);
      if (!campsWithRides.get(camp) || campsWithFastRides.get(camp)) {
        outliers.add(camp);
      }
    }
    if (outliers.size() > 0) {
      int[] far = outliers.toArray();
      String subject =
          camps.listNames(far, MAX_LISTED_CAMPS) + (far.length == 1 ? " lies" : " lie");
      String positions = abbreviatedList(far.length, MAX_LISTED_CAMPS, i -> formatPosition(far[i]));
      warn(subject + " far from all other camps, at " + positions + ". Correct the position.");
    }
  }

  private String formatPosition(int camp) {
    Position position = camps.position(camp).orElseThrow();
    return String.format(Locale.ROOT, "(%.4f, %.4f)", position.latitude(), position.longitude());
  }

  /**
   * Returns the straight-line distance from the origin to the destination of the input row or trip
   * with index {@code entry}, or 0 if either place has no position.
   */
  private double rideMetres(int entry) {
    SpherePoint from = points[draft.from(entry)];
    SpherePoint to = points[draft.to(entry)];
    return from == null || to == null ? 0 : from.metresTo(to);
  }

  private void warn(String message) {
    warnings.add(Note.warning(0, message));
  }

  private static String formatKilometres(double metres) {
    return Math.round(metres / 1000) + " km";
  }
}
