package mountaintour.file.html.common;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import mountaintour.application.Case;
import mountaintour.application.wording.Phrases;
import mountaintour.domain.Leg;
import mountaintour.domain.Move;
import mountaintour.domain.Timetable;
import mountaintour.domain.structures.NaturalOrder;
import org.jspecify.annotations.Nullable;

/** The feed routes of some tours, each with its colour. It is empty if the tours have none. */
public final class Legend {
  private static final int MAX_ENTRIES = 150;
  private static final int UNFOLDED_ENTRIES = 40;
  private static final Colour OTHERS = new Colour(0x9aa3ad);

  final List<Entry> entries = new ArrayList<>();
  final boolean coloursRepeat;
  private final Timetable timetable;
  private final Map<String, Colour> colours = new HashMap<>(); // by the feed route's id

  record Entry(String name, Colour colour) {}

  /** How a feed presents a route. */
  private record Look(String label, OptionalInt colour) {}

  /** Routes with one label and colour, such as a line's two directions; or else a single route. */
  private static final class Line {
    private final Look look;
    private final List<String> ids = new ArrayList<>();
    private long tours;

    Line(Look look) {
      this.look = look;
    }
  }

  public Legend(Case solved, IntStream tours) {
    timetable = solved.timetable();
    List<Line> all = timetable.hasFeedRoutes() ? busiestFirst(solved, tours) : List.of();
    List<Line> lines = all.subList(0, Math.min(all.size(), MAX_ENTRIES));
    List<Colour> chosen = Palette.choose(lines.stream().map(line -> line.look.colour()).toList());
    for (int i = 0; i < lines.size(); i++) {
      for (String id : lines.get(i).ids) {
        colours.put(id, chosen.get(i));
      }
      entries.add(new Entry(name(lines.get(i), lines), chosen.get(i)));
    }
    entries.sort(Comparator.comparing(Entry::name, NaturalOrder::compare));
    if (all.size() > lines.size()) {
      entries.add(new Entry(all.size() - lines.size() + " more", OTHERS));
    }
    coloursRepeat = Set.copyOf(chosen).size() < chosen.size();
  }

  /** The colour of a leg. An empty run has none, nor has a leg if there are no feed routes. */
  public @Nullable Colour colour(Move move) {
    return move instanceof Leg leg && !entries.isEmpty()
        ? colours.getOrDefault(timetable.feedRoute(leg.tour()), OTHERS)
        : null;
  }

  boolean hasRoutes() {
    return !entries.isEmpty();
  }

  boolean folded() {
    return entries.size() > UNFOLDED_ENTRIES;
  }

  private static List<Line> busiestFirst(Case solved, IntStream tours) {
    List<Line> lines = new ArrayList<>();
    Map<String, Line> byId = new HashMap<>();
    Map<Look, Line> byLook = new HashMap<>();
    for (int tour : tours.toArray()) {
      String id = solved.timetable().feedRoute(tour);
      Line line = byId.get(id);
      if (line == null) {
        Look look = new Look(solved.names().label(tour), solved.names().colour(id));
        boolean shared = !look.label().isEmpty() && look.colour().isPresent();
        line = shared ? byLook.computeIfAbsent(look, Line::new) : new Line(look);
        if (line.ids.isEmpty()) {
          lines.add(line);
        }
        line.ids.add(id);
        byId.put(id, line);
      }
      line.tours++;
    }
    lines.sort(Comparator.comparingLong(line -> -line.tours));
    return lines;
  }

  /** The label, with the ids where that alone would not say which line is meant. */
  private static String name(Line line, List<Line> lines) {
    String label = line.look.label();
    String ids =
        Phrases.abbreviatedList(line.ids.stream().sorted().map(ShortNames::shorten).toList(), 3);
    if (label.isEmpty()) {
      return ids.isEmpty() ? "no route" : ids;
    }
    long namesakes = lines.stream().filter(other -> other.look.label().equals(label)).count();
    return namesakes > 1 ? label + " (" + ids + ")" : label;
  }
}
