package mountaintour.application.assemble;

import static mountaintour.application.Printable.quoted;
import static mountaintour.application.wording.Phrases.abbreviatedList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import mountaintour.application.Note;
import mountaintour.application.Question;
import mountaintour.application.draft.Tag;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.domain.structures.NaturalOrder;

/**
 * Tells the user about vehicle sharing that may be unexpected. It reports when different agencies
 * share vehicles, when different modes such as bus and ferry share vehicles, and when the two
 * directions of one line get separate fleets.
 */
record VehicleSharingCheck(TimetableDraft draft, Parts parts) {
  private static final int MAX_LISTED_NAMES = 3;

  List<Note> notes(Question question, Camps camps) {
    List<Note> notes = new ArrayList<>();
    if (parts.areGroupedBy(Tag.AGENCY)) {
      checkModes(notes);
    } else if (question.isFleet()) {
      checkAgencies(notes);
    }
    if (parts.areGroupedBy(Tag.FEED_ROUTE)) {
      checkOneWayRoutes(camps, notes);
    }
    return notes;
  }

  private void checkModes(List<Note> notes) {
    List<String> modes = findMixedValues(Tag.MODE);
    if (!modes.isEmpty()) {
      String message =
          "an agency's modes (%s) may share vehicles. Use --mode to take one mode at a time.";
      notes.add(Note.warning(0, message.formatted(String.join(", ", modes))));
    }
  }

  private void checkAgencies(List<Note> notes) {
    List<String> names = new ArrayList<>();
    for (String id : findMixedValues(Tag.AGENCY)) {
      names.add(quoted(draft.metadata().agencyName(id)));
    }
    if (!names.isEmpty()) {
      String message =
          "agencies may share vehicles (%s). Use --per agency to give each its own fleet.";
      notes.add(new Note(0, message.formatted(abbreviatedList(names, MAX_LISTED_NAMES))));
    }
  }

  /**
   * Returns the agencies or modes that may share vehicles with another agency or mode. For example,
   * if {@code tag} is {@link Tag#MODE} and one part has both bus and ferry tours, the result
   * includes bus and ferry.
   */
  private List<String> findMixedValues(Tag tag) {
    Set<String> mixed = new LinkedHashSet<>();
    for (int part = 0; draft.hasTag(tag) && part < parts.count(); part++) {
      Set<String> inPart = new LinkedHashSet<>();
      for (int entry : parts.entries(part)) {
        inPart.add(draft.tag(tag, entry));
      }
      inPart.remove("");
      if (inPart.size() > 1) {
        mixed.addAll(inPart);
      }
    }
    return List.copyOf(mixed);
  }

  /**
   * Warns of transit lines that run in one direction only, when each line has its own fleet. The
   * vehicles of such a line must always return empty, which the user probably did not intend.
   */
  private void checkOneWayRoutes(Camps camps, List<Note> notes) {
    List<String> oneWay = new ArrayList<>();
    for (int part = 0; part < parts.count(); part++) {
      Set<Integer> origins = new HashSet<>();
      Set<Integer> destinations = new HashSet<>();
      for (int entry : parts.entries(part)) {
        origins.add(camps.from(entry));
        destinations.add(camps.to(entry));
      }
      if (Collections.disjoint(origins, destinations)) {
        oneWay.add(quoted(parts.name(part)));
      }
    }
    if (!oneWay.isEmpty()) {
      oneWay.sort(NaturalOrder::compare);
      String message =
          "vehicles must come back empty on routes that run one way (%s). If each direction of a line is a separate route, select the line's routes with --route and leave out --per";
      notes.add(Note.warning(0, message.formatted(abbreviatedList(oneWay, MAX_LISTED_NAMES))));
    }
  }
}
