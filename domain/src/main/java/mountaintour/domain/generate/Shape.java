package mountaintour.domain.generate;

import java.util.Random;
import mountaintour.domain.Timetable;

/**
 * Kinds of contest timetable: period 24, tours 2c and 2c + 1 leave camp c, none returns to its own
 * camp, and none lasts over 1,000 hours.
 */
public enum Shape {
  /** Random connections, hours and durations. */
  RANDOM,
  /** Least waiting leaves about one loop for every two camps. */
  MANY_LOOPS,
  /** Both tours of a camp leave at the same hour, so every pairing costs the same. */
  TIES;

  /**
   * Generates a timetable. {@link Random}'s sequence is fixed by its specification, so a seed gives
   * the same timetable on every JDK.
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
