package mountaintour.file.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.StringReader;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import mountaintour.application.Case;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.domain.Solution;

/**
 * Collects cases and fills in the template at the end, since the index comes first. Every case is
 * in the index; cases are shown in full only as far as a browser stays quick.
 */
final class Page implements SolutionWriter.Sink {
  private static final int MAX_SECTIONS = 100;
  private static final int MAX_LEGS = 12_000;

  private final OutputStream output;
  private final List<Totals> index = new ArrayList<>();
  private final List<Section> sections = new ArrayList<>();
  private int legs;

  Page(OutputStream output) {
    this.output = output;
  }

  @Override
  public void write(Case solved, Solution solution) {
    boolean shown = sections.size() < MAX_SECTIONS && legs < MAX_LEGS;
    Totals totals = Totals.of(solved, solution, shown);
    index.add(totals);
    if (shown) {
      Section section = Section.of(solved, solution, totals);
      sections.add(section);
      legs += section.legs().size();
    }
  }

  @Override
  public void flush() {}

  @Override
  public void finish() throws IOException {
    if (index.isEmpty()) {
      return;
    }
    Map<String, Object> model =
        Map.of(
            "index",
            index,
            "sections",
            sections,
            "many",
            index.size() > 1,
            "cases",
            index.size(),
            "shownCases",
            sections.size(),
            "cut",
            sections.size() < index.size());
    Writer out = new BufferedWriter(new OutputStreamWriter(output, UTF_8));
    try {
      Mustache.compiler()
          .withLoader(Page::resource)
          .compile(resource("page.mustache"))
          .execute(model, out);
    } catch (MustacheException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      throw e;
    }
    out.flush();
  }

  private static Reader resource(String name) throws IOException {
    try (InputStream bytes = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new StringReader(new String(bytes.readAllBytes(), UTF_8));
    }
  }
}
