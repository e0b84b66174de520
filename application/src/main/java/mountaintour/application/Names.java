package mountaintour.application;

/** What the input calls its camps and tours. The text is the user's, so escape it on output. */
public interface Names {
  /** Camps called 1, 2, 3 and so on, and tours without names. */
  static Names numbered() {
    return new Names() {
      @Override
      public String camp(int camp) {
        return Integer.toString(camp + 1);
      }

      @Override
      public String tour(int tour) {
        return "";
      }
    };
  }

  String camp(int camp);

  /** The tour's name, or the empty string. */
  String tour(int tour);

  /** What passengers know the tour by, such as a bus line's number; or the empty string. */
  default String label(int tour) {
    return "";
  }

  /**
   * What was chosen of the input and assumed about it, such as a feed's date, for a reader who has
   * only the result; or the empty string.
   */
  default String caption() {
    return "";
  }
}
