package mountaintour.domain.generate;

import java.util.Random;
import mountaintour.domain.Timetable;

/**
 * The kinds of contest timetable that can be generated. In all of them the period is 24 hours,
 * tours 2c and 2c + 1 leave camp c, no tour returns to the camp that it left, and no tour takes
 * more than 1,000 hours.
 */
public enum Shape {
  /** A timetable with random connections, departure hours and durations. */
  RANDOM,
  /**
   * A timetable in which the pairing with the least waiting has about one loop for every two camps.
   */
  MANY_LOOPS,
  /**
   * A timetable in which both tours of a camp leave at the same hour, so all pairings cost the
   * same.
   */
  TIES;

  /**
   * Generates a timetable of this shape. The specification of {@link Random} fixes its sequence, so
   * a given seed produces the same timetable on every JDK.
   *
   * @param camps the number of camps
   * @param random the source of randomness
   * @throws IllegalArgumentException if {@code camps} is less than 2
   */
  public Timetable generate(int camps, Random random) {
    if (camps < 2) {
      throw new IllegalArgumentException("camps is " + camps + "; expected 2 or more");
    }
    ContestGenerator generator = new ContestGenerator(camps, random);
    return switch (this) {
      case RANDOM -> generator.randomCircuit(/* sameHour= */ false);
      case TIES -> generator.randomCircuit(/* sameHour= */ true);
      case MANY_LOOPS -> generator.ringOfLoops();
    };
  }
}
