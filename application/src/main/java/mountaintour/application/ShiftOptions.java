package mountaintour.application;

import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How tours may be shifted to save vehicles. Immutable. A value that is out of range throws {@link
 * IllegalArgumentException}.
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

  /** Lets each tour leave up to 1 to 30 whole minutes earlier or later. */
  public static ShiftOptions upTo(Duration most) {
    long minutes = most.toMinutes();
    if (minutes < 1 || minutes > MAX_MINUTES || !most.equals(Duration.ofMinutes(minutes))) {
      throw new IllegalArgumentException(
          "shift is %s; expected 1 to %d whole minutes, such as 2m"
              .formatted(
                  most.isNegative() ? "negative" : Unit.SECOND.readable(most.toSeconds()),
                  MAX_MINUTES));
    }
    return new ShiftOptions(most, OptionalInt.empty(), List.of());
  }

  /** Stops once so many vehicles are saved. */
  public ShiftOptions withSave(int vehicles) {
    if (vehicles < 1) {
      throw new IllegalArgumentException("save is " + vehicles + "; expected 1 or more");
    }
    return new ShiftOptions(most, OptionalInt.of(vehicles), fixed);
  }

  /** Also keeps the tours of this name, and those on a feed route of this name, at their times. */
  public ShiftOptions withFixed(String name) {
    return new ShiftOptions(most, save, Stream.concat(fixed.stream(), Stream.of(name)).toList());
  }

  public Duration most() {
    return most;
  }

  /** If absent, as many vehicles as can be. */
  public OptionalInt save() {
    return save;
  }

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
