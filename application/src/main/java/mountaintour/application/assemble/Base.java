package mountaintour.application.assemble;

import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.stream.IntStream;
import mountaintour.application.InputException;
import mountaintour.application.Printable;

/** Finds the base that the user named. */
final class Base {
  private static final int NAMED = 6;

  private Base() {}

  /** Without a name, it is the first tour's origin. */
  static int among(Camps camps, Optional<String> name) throws InputException {
    if (name.isEmpty()) {
      return camps.from(0);
    }
    Collection<Integer> meanings = camps.findByName(name.get()).values();
    if (!meanings.isEmpty()) {
      return meanings.iterator().next();
    }
    int[] all = IntStream.range(0, camps.count()).toArray();
    String hint =
        camps
            .nearest(name.get(), Arrays.stream(all))
            .map(camp -> "did you mean " + Printable.quoted(camps.name(camp)) + "?")
            .orElse("the camps are [" + camps.listNames(all, NAMED) + "]");
    throw new InputException(
        0, "the base " + Printable.quoted(name.get()) + " is not a camp; " + hint);
  }
}
