package mountaintour.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Random;
import mountaintour.application.wording.Phrases;

/**
 * Patterns of trips for generated feeds. Each pattern is hard for the solver in a different way.
 */
enum FeedShape {
  /**
   * Each route joins two nearby terminals. Trips are most frequent in two rush hours, when most of
   * them go in one direction.
   */
  CITY {
    @Override
    void fill(GeneratedFeed feed, int tours) {
      Random random = feed.random;
      for (int home = 0; home < feed.stopCount(); home++) {
        int away = pickNearbyStop(feed, home);
        int minutes = 10 + (int) (feed.metres(home, away) / METRES_PER_MINUTE);
        for (int tour = home; tour < tours; tour += feed.stopCount()) {
          boolean outward = random.nextBoolean();
          double peak = outward == (random.nextInt(3) > 0) ? 8 : 17;
          double hour =
              random.nextBoolean() ? 5 + 19 * random.nextDouble() : peak + random.nextGaussian();
          feed.addTrip(
              home,
              outward ? home : away,
              outward ? away : home,
              60 * (int) (60 * hour),
              60 * minutes);
        }
      }
    }
  },

  /** All tours leave the same stop and none returns to it, so each is followed by an empty run. */
  ONE_WAY {
    @Override
    void fill(GeneratedFeed feed, int tours) {
      for (int tour = 0; tour < tours; tour++) {
        int to = 1 + tour % (feed.stopCount() - 1);
        feed.addTrip(to, 0, to, feed.random.nextInt(DAY), HALF_AN_HOUR);
      }
    }
  },

  /**
   * Every tour leads from one town to another, so each vehicle has a long empty run back, and many
   * tours to choose from afterwards.
   */
  TWO_TOWNS {
    @Override
    void fill(GeneratedFeed feed, int tours) {
      int half = feed.stopCount() / 2;
      feed.moveNorth(half, 0.5);
      for (int tour = 0; tour < tours; tour++) {
        int from = feed.random.nextInt(half);
        feed.addTrip(
            from, from, half + feed.random.nextInt(half), feed.random.nextInt(DAY), HALF_AN_HOUR);
      }
    }
  },

  /** Each pair of stops keeps one vehicle busy all day, so a route has many loops to join. */
  SHUTTLES {
    @Override
    void fill(GeneratedFeed feed, int tours) {
      int headway = DAY / (2 * tours / feed.stopCount());
      for (int here = 0; here < feed.stopCount(); here += 2) {
        int there = here + 1;
        int offset = 60 * feed.random.nextInt(headway / 60);
        for (int departure = offset; departure < offset + DAY; departure += 2 * headway) {
          feed.addTrip(here, here, there, departure, headway - 600);
          feed.addTrip(here, there, here, departure + headway, headway - 600);
        }
      }
    }
  },

  /** Each trip runs from a random stop to a random stop. */
  SCATTERED {
    @Override
    void fill(GeneratedFeed feed, int tours) {
      for (int tour = 0; tour < tours; tour++) {
        int from = feed.random.nextInt(feed.stopCount());
        feed.addTrip(
            from,
            from,
            feed.random.nextInt(feed.stopCount()),
            60 * feed.random.nextInt(DAY / 60),
            HALF_AN_HOUR);
      }
    }
  };

  private static final int DAY = 86_400;
  private static final int HALF_AN_HOUR = 1800;
  private static final double METRES_PER_MINUTE = 300;

  abstract void fill(GeneratedFeed feed, int tours);

  /**
   * Writes a feed of this shape to {@code folder}. All trips run on one day, and have no
   * intermediate stops.
   */
  Path write(Path folder, int tours, int stops) throws IOException {
    GeneratedFeed feed = new GeneratedFeed(stops, 2, 1);
    fill(feed, tours);
    return feed.write(folder.resolve(Phrases.label(this) + "-" + tours + "-" + stops + ".zip"));
  }

  /** Returns the stop nearest to {@code home} in a small random sample of the other stops. */
  private static int pickNearbyStop(GeneratedFeed feed, int home) {
    return feed.random
        .ints(0, feed.stopCount())
        .filter(other -> other != home)
        .limit(1 + feed.stopCount() / 30)
        .boxed()
        .min(Comparator.comparingDouble(other -> feed.metres(home, other)))
        .orElseThrow();
  }
}
