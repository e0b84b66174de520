package mountaintour.domain.search;

/**
 * Lets a caller abort a long search. The search calls {@link #check} regularly. Once the caller
 * wants to abort, {@code check} throws an exception, which the search does not catch.
 */
public interface Cancellation {
  /** A cancellation that never triggers, for a search that always runs to its end. */
  Cancellation NEVER =
      new Cancellation() { // not a lambda, because the JVM's first lambda slows start-up
        @Override
        public void check() {}
      };

  /** Throws an unchecked exception if the caller has asked for the search to stop. */
  void check();
}
