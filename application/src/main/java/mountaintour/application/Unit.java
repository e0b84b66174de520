package mountaintour.application;

import java.time.Duration;
import java.util.Locale;
import java.util.StringJoiner;
import mountaintour.application.wording.Phrases;

/** The unit in which the times of a timetable are counted. */
public enum Unit {
  /** Whole hours, which Code Jam contest files use. */
  HOUR(3600),
  /** Whole seconds, which CSV files, workbooks and GTFS feeds use. */
  SECOND(1);

  private final int seconds;

  Unit(int seconds) {
    this.seconds = seconds;
  }

  /** Returns the name of this unit in lower case: {@code hour} or {@code second}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Converts an {@code amount} of this unit to a {@link Duration}. */
  public Duration duration(long amount) {
    return Duration.ofSeconds(amount * seconds);
  }

  /**
   * Formats an {@code amount} of this unit for people to read, such as {@code 32 hours} or {@code
   * 16 d 19 h 18 min}. A negative amount has one minus sign in front, as in {@code -1 h 30 min}.
   */
  public String readable(long amount) {
    if (this == HOUR) {
      return Phrases.count(amount, "hour");
    }
    long[] parts = {amount / 86_400, amount / 3600 % 24, amount / 60 % 60, amount % 60};
    String[] symbols = {" d", " h", " min", " s"};
    StringJoiner text = new StringJoiner(" ", amount < 0 ? "-" : "", "").setEmptyValue("0 min");
    for (int i = 0; i < parts.length; i++) {
      if (parts[i] != 0) {
        text.add(Math.abs(parts[i]) + symbols[i]);
      }
    }
    return text.toString();
  }
}
