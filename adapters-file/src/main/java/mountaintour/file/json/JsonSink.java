package mountaintour.file.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.List;
import mountaintour.application.Case;
import mountaintour.application.Names;
import mountaintour.application.Note;
import mountaintour.application.Printable;
import mountaintour.application.PublishedBlocks;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.domain.Fleet;
import mountaintour.domain.Leg;
import mountaintour.domain.Move;
import mountaintour.domain.Rotation;
import mountaintour.domain.Route;
import mountaintour.domain.ShiftedFleet;
import mountaintour.domain.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Writes the answer for each timetable as one line of JSON. The JSON is streamed to the output
 * rather than built in memory.
 */
public final class JsonSink implements SolutionWriter.Sink {
  private final JsonGenerator json;

  public JsonSink(OutputStream output) throws IOException {
    json = new JsonFactory().createGenerator(output);
    json.setRootValueSeparator(null).setCharacterEscapes(new ControlEscapes());
  }

  @Override
  public void write(Case solved, Solution solution) throws IOException {
    beginCase(solved);
    json.writeNumberField("total", solution.total());
    json.writeNumberField("lowerBound", solution.lowerBound());
    json.writeBooleanField("optimal", solution.isOptimal());
    if (solution.isCutShort()) {
      json.writeBooleanField("cutShortByWorkLimit", true);
    }
    json.writeNumberField("riding", solution.riding());
    json.writeNumberField("waiting", solution.waiting());
    json.writeNumberField("merges", solution.merges());
    json.writeNumberField("leastWaiting", solution.leastWaiting());
    json.writeNumberField("period", solved.timetable().period());
    json.writeNumberField("start", solved.timetable().start());
    json.writeNumberField("transfer", solved.timetable().transfer());
    if (solved.timetable().allowsEmptyRuns()) {
      json.writeNumberField("emptyRunning", solution.emptyRunning());
    }
    writeRoute(solved.names(), solution.route(), null);
    endCase();
  }

  @Override
  public void writeFleet(Case solved, Fleet fleet) throws IOException {
    beginCase(solved);
    writeFleetFields(solved, fleet);
    endCase();
  }

  @Override
  public void writeShiftedFleet(Case solved, ShiftedFleet shifted) throws IOException {
    beginCase(solved);
    writeFleetFields(solved, shifted.fleet());
    json.writeNumberField("unshifted", shifted.unshifted().vehicles());
    json.writeNumberField("unshiftedEmptyRunning", shifted.unshifted().emptyRunning());
    json.writeNumberField("lowerBound", shifted.lowerBound());
    if (shifted.isCutShortByWorkLimit()) {
      json.writeBooleanField("cutShortByWorkLimit", true);
    }
    json.writeArrayFieldStart("shifts");
    for (int tour : shifted.shiftedTours()) {
      json.writeStartObject();
      writeTour(solved.names(), tour);
      json.writeNumberField("by", shifted.shift(tour));
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("steps");
    for (ShiftedFleet.Step step : shifted.steps()) {
      json.writeStartObject();
      json.writeNumberField("vehicles", step.vehicles());
      json.writeNumberField("tours", step.tours());
      json.writeNumberField("time", step.time());
      json.writeEndObject();
    }
    json.writeEndArray();
    endCase();
  }

  private void writeFleetFields(Case solved, Fleet fleet) throws IOException {
    writeDates(solved.names().dates());
    json.writeNumberField("vehicles", fleet.vehicles());
    json.writeNumberField("emptyRunning", fleet.emptyRunning());
    if (solved.timetable().objective().isHours()) {
      json.writeNumberField("cost", fleet.cost());
      json.writeNumberField("timeOut", fleet.timeOut());
      json.writeNumberField("depotReturns", fleet.depotReturns());
    }
    json.writeArrayFieldStart("rotations");
    for (Rotation rotation : fleet.rotations()) {
      json.writeStartObject();
      json.writeNumberField("vehicles", rotation.vehicles());
      if (!rotation.part().isEmpty()) {
        json.writeStringField("part", rotation.part());
      }
      if (solved.timetable().runsOnce()) {
        json.writeNumberField("timeOut", rotation.blocks().iterator().next().timeOut());
      }
      writeRoute(solved.names(), rotation.route(), rotation);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeNumberField("riding", fleet.riding());
    json.writeNumberField("waiting", fleet.waiting());
    json.writeNumberField("period", solved.timetable().period());
    json.writeNumberField("transfer", solved.timetable().transfer());
    if (solved.timetable().runsOnce()) {
      json.writeBooleanField("once", true);
    }
    json.writeNumberField("quietestTime", fleet.quietestTime() - solved.names().timeOrigin());
    json.writeNumberField("mostUnderWay", fleet.mostUnderWay());
    writeParts(fleet);
    if (solved.timetable().hasFeedRoutes()) {
      json.writeNumberField("routeChanges", fleet.routeChanges());
      json.writeBooleanField("routeChangesFewest", fleet.hasFewestRouteChanges());
    }
    if (solved.names().published().isPresent()) {
      writePublished(solved.names().published().get());
    }
  }

  @Override
  public void flush() throws IOException {
    json.flush();
  }

  private void beginCase(Case solved) throws IOException {
    json.writeStartObject();
    json.writeNumberField("case", solved.number());
    json.writeStringField("unit", solved.unit().label());
    if (!solved.warnings().isEmpty()) {
      json.writeArrayFieldStart("warnings");
      for (Note warning : solved.warnings()) {
        json.writeStartObject();
        json.writeNumberField("line", warning.line());
        json.writeStringField("message", warning.message());
        json.writeEndObject();
      }
      json.writeEndArray();
    }
  }

  private void endCase() throws IOException {
    json.writeEndObject();
    json.writeRaw('\n');
  }

  private void writeDates(List<LocalDate> dates) throws IOException {
    if (!dates.isEmpty()) {
      json.writeArrayFieldStart("dates");
      for (LocalDate date : dates) {
        json.writeString(date.toString());
      }
      json.writeEndArray();
    }
  }

  private void writeParts(Fleet fleet) throws IOException {
    json.writeArrayFieldStart("parts");
    for (Fleet.Part part : fleet.parts()) {
      json.writeStartObject();
      json.writeStringField("name", part.name());
      json.writeNumberField("vehicles", part.vehicles());
      json.writeNumberField("emptyRunning", part.emptyRunning());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writePublished(PublishedBlocks published) throws IOException {
    json.writeObjectFieldStart("published");
    json.writeNumberField("blocks", published.blocks());
    json.writeNumberField("mostAtOnce", published.mostAtOnce());
    if (published.tripsWithoutBlock() > 0) {
      json.writeNumberField("tripsWithoutBlock", published.tripsWithoutBlock());
    }
    json.writeEndObject();
  }

  /**
   * Writes the JSON array {@code route}, which has one element for each leg. An empty run is
   * written as the field {@code emptyRun} of the next leg, or as its field {@code pullIn} if it is
   * a return to a depot. An empty run after the last leg is written after the array, as the field
   * {@code finalEmptyRun}.
   *
   * @param rotation the rotation that {@code route} belongs to when a fleet is being written, and
   *     otherwise null
   */
  private void writeRoute(Names names, Route route, @Nullable Rotation rotation)
      throws IOException {
    json.writeArrayFieldStart("route");
    Move pullIn = null;
    Move emptyRun = null;
    for (Move move : route.moves()) {
      if (emptyRun != null && move.timeInDepotAfter(emptyRun) > 0) {
        pullIn = emptyRun;
        emptyRun = null;
      }
      if (move instanceof Leg leg) {
        json.writeStartObject();
        writeLeg(names, leg);
        if (rotation != null) {
          json.writeNumberField("block", rotation.vehicleOf(leg) + 1);
        }
        writeEmptyRun("pullIn", names, pullIn);
        writeEmptyRun("emptyRun", names, emptyRun);
        json.writeEndObject();
        pullIn = null;
      }
      emptyRun = move instanceof Leg ? null : move;
    }
    json.writeEndArray();
    writeEmptyRun("finalEmptyRun", names, emptyRun);
  }

  private void writeTour(Names names, int tour) throws IOException {
    json.writeNumberField("tour", tour + 1);
    if (!names.tour(tour).isEmpty()) {
      json.writeStringField("name", names.tour(tour));
    }
  }

  private void writeLeg(Names names, Leg leg) throws IOException {
    writeTour(names, leg.tour());
    if (!names.label(leg.tour()).isEmpty()) {
      json.writeStringField("label", names.label(leg.tour()));
    }
    if (!names.blockId(leg.tour()).isEmpty()) {
      json.writeStringField("blockId", names.blockId(leg.tour()));
    }
    writeMove(names, leg);
  }

  private void writeEmptyRun(String field, Names names, @Nullable Move emptyRun)
      throws IOException {
    if (emptyRun != null) {
      json.writeObjectFieldStart(field);
      writeMove(names, emptyRun);
      json.writeEndObject();
    }
  }

  private void writeMove(Names names, Move move) throws IOException {
    json.writeStringField("from", names.camp(move.from()));
    json.writeStringField("to", names.camp(move.to()));
    json.writeNumberField("wait", move.waiting());
    json.writeNumberField("depart", move.depart() - names.timeOrigin());
    json.writeNumberField("arrive", move.arrive() - names.timeOrigin());
  }

  /**
   * Makes the JSON writer escape DEL, the C1 control codes and the Unicode text-direction marks.
   * JSON allows these characters unescaped, but they could garble a terminal that displays the
   * output.
   */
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
