package mountaintour.application.service.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mountaintour.application.InputException;
import mountaintour.application.Problem;
import mountaintour.application.ReadOptions;
import mountaintour.application.port.out.TimetableReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReaderRegistryTest {
  private final List<String> formatsUsed = new ArrayList<>();
  private final ReaderRegistry registry =
      new ReaderRegistry(
          Map.of(
              "numbers",
              new Format("numbers", "none", "1"),
              "table",
              new Format("table", "from,", "frm"),
              "zip",
              new Format("zip", "PK", "none"),
              "yaml",
              new Format("yaml", "from,to:", "none")));
  private final TimetableReader.Listener listener = mock(TimetableReader.Listener.class);

  @ParameterizedTest
  @CsvSource({
    "'from,to', , table",
    "'from,to:', a.yaml, yaml",
    "'from,to', a.yaml, table",
    "PK, a.table, zip",
    "unknown, a.TABLE, table",
    "frm, , table",
    "frm, a.zip, zip",
    "1 2 3, a.table, numbers",
    "unknown, a.other, numbers"
  })
  void theContentDecidesThenTheExtensionThenAResemblance(
      String input, String fileName, String format) throws IOException {
    read(input, ReadOptions.DEFAULT.withFileName(fileName == null ? "" : fileName));

    assertThat(formatsUsed).containsExactly(format);
    verify(listener).malformed(new Problem(1, "read " + input));
  }

  @Test
  void aFormatThatTheUserNamesIsUsedWhateverTheContent() throws IOException {
    read("PK", ReadOptions.DEFAULT.withFormat("table"));

    assertThat(formatsUsed).containsExactly("table");
  }

  @Test
  void anUnknownFormatIsRejectedWithTheKnownOnes() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read("", ReadOptions.DEFAULT.withFormat("xml")))
        .withMessageEndingWith("[numbers, table, yaml, zip]");
  }

  @Test
  void onlyTheFallbackFormatReadsStrictInput() throws IOException {
    read("PK", ReadOptions.DEFAULT.withStrict(true));
    read("PK", ReadOptions.DEFAULT.withStrict(true).withFormat("zip"));

    assertThat(formatsUsed).containsExactly("numbers");
    verify(listener).malformed(new Problem(0, "only numbers input can be strictly valid, not zip"));
  }

  private void read(String input, ReadOptions options) throws IOException {
    registry.read(
        new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), options, listener);
  }

  /** A format that is known by how its input starts, and reports that input as a problem. */
  private final class Format implements TimetableReader {
    private final String name;
    private final String recognisedStart;
    private final String resemblingStart;

    Format(String name, String recognisedStart, String resemblingStart) {
      this.name = name;
      this.recognisedStart = recognisedStart;
      this.resemblingStart = resemblingStart;
    }

    @Override
    public Set<String> extensions() {
      return Set.of(name);
    }

    @Override
    public boolean isFallback() {
      return name.equals("numbers");
    }

    @Override
    public boolean recognises(InputStream start, ReadOptions options) throws IOException {
      return text(start).startsWith(recognisedStart);
    }

    @Override
    public boolean resembles(InputStream start, ReadOptions options) throws IOException {
      return text(start).startsWith(resemblingStart);
    }

    @Override
    public void read(InputStream input, ReadOptions options, Listener listener)
        throws IOException, InputException {
      formatsUsed.add(name);
      throw new InputException(1, "read " + text(input));
    }

    private static String text(InputStream input) throws IOException {
      return new String(input.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
