package mountaintour.file.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.io.OutputStream;
import mountaintour.application.Case;
import mountaintour.application.Names;
import mountaintour.application.Printable;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.domain.Leg;
import mountaintour.domain.Solution;
import org.jspecify.annotations.Nullable;

/** Streams each case as one line of JSON. */
final class JsonSink implements SolutionWriter.Sink {
  private final JsonGenerator json;

  JsonSink(OutputStream output) throws IOException {
    json = new JsonFactory().createGenerator(output);
    json.setRootValueSeparator(null).setCharacterEscapes(new ControlEscapes());
  }

  @Override
  public void write(Case solved, Solution solution) throws IOException {
    Names names = solved.names();
    json.writeStartObject();
    json.writeNumberField("case", solved.number());
    json.writeStringField("unit", solved.unit().label());
    json.writeNumberField("total", solution.total());
    json.writeNumberField("lowerBound", solution.lowerBound());
    json.writeBooleanField("optimal", solution.isOptimal());
    json.writeNumberField("riding", solution.riding());
    json.writeNumberField("waiting", solution.waiting());
    json.writeNumberField("merges", solution.merges());
    json.writeNumberField("leastWaiting", solution.leastWaiting());
    json.writeNumberField("period", solved.timetable().period());
    json.writeNumberField("start", solved.timetable().start());
    json.writeNumberField("transfer", solved.timetable().transfer());
    json.writeArrayFieldStart("route");
    for (Leg leg : solution.route()) {
      json.writeStartObject();
      json.writeNumberField("tour", leg.tour() + 1);
      if (!names.tour(leg.tour()).isEmpty()) {
        json.writeStringField("name", names.tour(leg.tour()));
      }
      json.writeStringField("from", names.camp(leg.from()));
      json.writeStringField("to", names.camp(leg.to()));
      json.writeNumberField("wait", leg.waiting());
      json.writeNumberField("depart", leg.depart());
      json.writeNumberField("arrive", leg.arrive());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeRaw('\n');
  }

  @Override
  public void flush() throws IOException {
    json.flush();
  }

  /** JSON leaves DEL, C1 codes and direction marks bare, and a terminal would obey them. */
  private static final class ControlEscapes extends CharacterEscapes {
    private static final long serialVersionUID = 1;

    @Override
    public int[] getEscapeCodesForAscii() {
      int[] codes = standardAsciiEscapesForJSON();
      codes[0x7f] = ESCAPE_STANDARD;
      return codes;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int c) {
      return Printable.isControl(c) ? new SerializedString("\\u%04x".formatted(c)) : null;
    }
  }
}
