package mountaintour.application.port.in;

import java.io.IOException;
import java.io.OutputStream;
import mountaintour.domain.generate.Shape;

/** Writes valid contest input, case by case. */
public interface GenerateUseCase {
  /** The most camps that a generated case may have. */
  int MAX_CAMPS = 10_000_000;

  void generate(Request request, OutputStream output) throws IOException;

  /** Equal requests give equal bytes, on any JDK. */
  record Request(int cases, int camps, Shape shape, long seed) {
    public Request {
      if (cases < 1) {
        throw new IllegalArgumentException("cases is " + cases + ", but must be 1 or more");
      }
      if (camps < 2 || camps > MAX_CAMPS) {
        throw new IllegalArgumentException("camps is " + camps + ", but must be 2 to " + MAX_CAMPS);
      }
    }
  }
}
