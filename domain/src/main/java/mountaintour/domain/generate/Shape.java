package mountaintour.domain.generate;

import java.util.Random;
import mountaintour.domain.Timetable;

/**
 * The kinds of random timetable that can be generated. All of them obey the rules of the Code Jam
 * problem "Mountain Tour":
 *
 * <ul>
 *   <li>The period is 24 hours.
 *   <li>Exactly two tours leave each camp: tours 2c and 2c + 1 leave camp c.
 *   <li>No tour returns to the camp that it left.
 *   <li>No tour takes more than 1,000 hours.
 * </ul>
 */
public enum Shape {
  /** A timetable with random connections, departure hours and durations. */
  RANDOM,
  /**
   * A timetable whose best pairing splits into many loops, about half as many as there are camps.
   */
  MANY_LOOPS,
  /**
   * A timetable in which the two tours from each camp leave at the same hour, so all pairings have
   * the same waiting time.
   */
  TIES;

  /**
   * Generates a random timetable of this shape. The same seed produces the same timetable on every
   * JDK, because the algorithm of {@link Random} is part of its specification.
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
