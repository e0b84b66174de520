package mountaintour.application;

import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The limits on shifting tours earlier or later in order to save vehicles. Instances are immutable.
 *
 * <pre>{@code ShiftOptions.upTo(Duration.ofMinutes(2)).withSave(1).withFixed("Airport")}</pre>
 */
public final class ShiftOptions {
  private static final int MAX_MINUTES = 30;

  private final Duration most;
  private final OptionalInt save;
  private final List<String> fixed;

  private ShiftOptions(Duration most, OptionalInt save, List<String> fixed) {
    this.most = most;
    this.save = save;
    this.fixed = fixed;
  }

  /**
   * Returns options that let each tour leave earlier or later by at most {@code most}.
   *
   * @throws IllegalArgumentException unless {@code most} is a whole number of minutes from 1 to 30
   */
  public static ShiftOptions upTo(Duration most) {
    long minutes = most.toMinutes();
    if (minutes < 1 || minutes > MAX_MINUTES || !most.equals(Duration.ofMinutes(minutes))) {
      String given = most.isNegative() ? "negative" : Unit.SECOND.readable(most.toSeconds());
      throw new IllegalArgumentException(
          "shift is %s; expected 1 to %d whole minutes, such as 2m".formatted(given, MAX_MINUTES));
    }
    return new ShiftOptions(most, OptionalInt.empty(), List.of());
  }

  /**
   * Returns a copy with a goal of saving the given number of {@code vehicles}. Once the fleet has
   * shrunk by that many, no more tours are shifted.
   *
   * @throws IllegalArgumentException if {@code vehicles} is less than 1
   */
  public ShiftOptions withSave(int vehicles) {
    if (vehicles < 1) {
      throw new IllegalArgumentException("save is " + vehicles + "; expected 1 or more");
    }
    return new ShiftOptions(most, OptionalInt.of(vehicles), fixed);
  }

  /**
   * Returns a copy that also forbids shifting any tour that is called {@code name}, or that belongs
   * to a transit line called {@code name}.
   */
  public ShiftOptions withFixed(String name) {
    return new ShiftOptions(most, save, Stream.concat(fixed.stream(), Stream.of(name)).toList());
  }

  /** Returns the maximum time by which a tour may leave earlier or later. */
  public Duration most() {
    return most;
  }

  /** Returns the number of vehicles to save, or empty to save as many as possible. */
  public OptionalInt save() {
    return save;
  }

  /** Returns the names of the tours and transit lines that must not be shifted. */
  public List<String> fixed() {
    return fixed;
  }

  List<Object> values() {
    return List.of(most, save.orElse(0), fixed);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ShiftOptions that && values().equals(that.values());
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }

  @Override
  public String toString() {
    return "ShiftOptions" + values();
  }
}
