package mountaintour.domain;

/** Checks the numbers that are passed to the domain's builders. */
final class Ranges {
  private Ranges() {}

  /**
   * Returns {@code value} if it is from {@code min} to {@code max}, both inclusive.
   *
   * @throws IllegalArgumentException with a message that begins with {@code name}, if it is not
   */
  static int check(String name, int value, int min, int max) {
    if (value < min || value > max) {
      throw outOfRange(name, value, min, max);
    }
    return value;
  }

  // A method of its own keeps check small enough for the JIT to inline.
  private static IllegalArgumentException outOfRange(String name, int value, int min, int max) {
    return new IllegalArgumentException(name + " is " + value + "; expected " + min + " to " + max);
  }
}
