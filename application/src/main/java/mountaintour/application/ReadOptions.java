package mountaintour.application;

import java.nio.charset.Charset;
import java.time.Duration;
import java.util.Optional;

/**
 * How to read an input, and the trip to make in it. Start from {@link #DEFAULT}.
 *
 * @param format the name of a reader; when absent, the input's first lines decide
 * @param encoding for input without a byte-order mark; when absent, UTF-8 or UTF-16
 * @param base the base's name; when absent, the first tour's origin
 * @param start since the midnight that begins Monday; a daily timetable uses the time of day
 * @param transfer the least time between arriving and leaving
 * @param strict whether to accept only the contest's own format, limits and layout
 */
public record ReadOptions(
    Optional<String> format,
    Optional<Charset> encoding,
    Optional<String> base,
    Duration start,
    Duration transfer,
    boolean strict) {
  public static final ReadOptions DEFAULT =
      new ReadOptions(
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Duration.ZERO,
          Duration.ZERO,
          false);

  public ReadOptions {
    if (start.isNegative() || start.toDays() >= 7) {
      throw new IllegalArgumentException("start is " + start + "; expected a time within a week");
    }
    if (transfer.isNegative() || transfer.toSeconds() > Integer.MAX_VALUE) {
      throw new IllegalArgumentException(
          "transfer is " + transfer.toSeconds() + " s; expected 0 to 68 years");
    }
  }

  public ReadOptions withFormat(String name) {
    return new ReadOptions(Optional.of(name), encoding, base, start, transfer, strict);
  }

  public ReadOptions withEncoding(Charset charset) {
    return new ReadOptions(format, Optional.of(charset), base, start, transfer, strict);
  }

  public ReadOptions withBase(String camp) {
    return new ReadOptions(format, encoding, Optional.of(camp), start, transfer, strict);
  }

  public ReadOptions withStart(Duration time) {
    return new ReadOptions(format, encoding, base, time, transfer, strict);
  }

  public ReadOptions withTransfer(Duration time) {
    return new ReadOptions(format, encoding, base, start, time, strict);
  }

  public ReadOptions withStrict(boolean on) {
    return new ReadOptions(format, encoding, base, start, transfer, on);
  }
}
