package mountaintour.application;

import java.time.Duration;

/** The ranges of the values that a {@link Question} shares with the options for reading. */
final class Ranges {
  private Ranges() {}

  static void checkStart(Duration start) {
    if (start.isNegative() || start.toDays() >= 7) {
      throw new IllegalArgumentException("start is " + start + "; expected a time within a week");
    }
  }

  static void checkTransfer(Duration transfer) {
    if (transfer.isNegative() || transfer.toSeconds() > Integer.MAX_VALUE) {
      throw new IllegalArgumentException(
          "transfer is " + transfer.toSeconds() + " s; expected 0 to 68 years");
    }
  }

  static void checkWithin(int metres) {
    if (metres < 0) {
      throw new IllegalArgumentException("within is " + metres + " m; expected 0 or more");
    }
  }
}
