package example;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import mountaintour.application.contract.TimetableReaderContract;
import mountaintour.application.port.out.TimetableReader;

class JsonReaderTest extends TimetableReaderContract {
  private static final String OUT =
      "{\"from\": \"A\", \"to\": \"B\", \"departure\": \"06:00\", \"duration\": \"PT1H\"}";
  private static final String BACK =
      "{\"from\": \"B\", \"to\": \"A\", \"departure\": \"08:00\", \"duration\": \"PT1H\"}";

  @Override
  protected TimetableReader reader() {
    return new JsonReader();
  }

  @Override
  protected byte[] sample() {
    return array(OUT, BACK);
  }

  @Override
  protected List<Long> totals() {
    return List.of(9 * 3600L);
  }

  @Override
  protected byte[] malformed() {
    return array(OUT, BACK.replace("08:00", "late"));
  }

  @Override
  protected Optional<byte[]> withoutRoute() {
    return Optional.of(array(OUT));
  }

  private static byte[] array(String... tours) {
    return ("[" + String.join(",\n", tours) + "]").getBytes(UTF_8);
  }
}
