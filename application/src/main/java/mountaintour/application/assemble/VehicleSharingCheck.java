package mountaintour.application.assemble;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mountaintour.application.Note;
import mountaintour.application.Printable;
import mountaintour.application.Question;
import mountaintour.application.draft.Tag;
import mountaintour.application.draft.TimetableDraft;
import mountaintour.application.wording.Phrases;
import mountaintour.domain.structures.NaturalOrder;

/** Tells of parts that a user may not expect. */
record VehicleSharingCheck(TimetableDraft draft, Parts parts) {
  private static final int MAX_LISTED_NAMES = 3;

  List<Note> notes(Question question, Camps camps) {
    List<Note> notes = new ArrayList<>();
    if (question.isFleet()) {
      (parts.areGroupedBy(Tag.AGENCY) ? warnOfMixedModes() : noteMixedAgencies())
          .ifPresent(notes::add);
    }
    if (parts.areGroupedBy(Tag.FEED_ROUTE)) {
      warnOfOneWayRoutes(camps).ifPresent(notes::add);
    }
    return notes;
  }

  private Optional<Note> warnOfMixedModes() {
    List<String> modes = findMixedValues(Tag.MODE);
    return modes.isEmpty()
        ? Optional.empty()
        : warning(
            "an agency's modes ("
                + String.join(", ", modes)
                + ") may share vehicles; --mode takes one at a time");
  }

  private Optional<Note> noteMixedAgencies() {
    List<String> ids = findMixedValues(Tag.AGENCY);
    if (ids.isEmpty()) {
      return Optional.empty();
    }
    String names =
        Phrases.abbreviatedList(
            ids.size(),
            MAX_LISTED_NAMES,
            i -> Printable.quoted(draft.metadata().agencyName(ids.get(i))));
    return Optional.of(
        new Note(
            0,
            "agencies may share vehicles ("
                + names
                + "); --per agency gives each a fleet of its own"));
  }

  /** The tag's values that are in one part with another. */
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

  /** The routes on which no tour ends where another begins. */
  private Optional<Note> warnOfOneWayRoutes(Camps camps) {
    List<String> oneWay = new ArrayList<>();
    for (int part = 0; part < parts.count(); part++) {
      Set<Integer> origins = new HashSet<>();
      Set<Integer> destinations = new HashSet<>();
      for (int entry : parts.entries(part)) {
        origins.add(camps.from(entry));
        destinations.add(camps.to(entry));
      }
      if (Collections.disjoint(origins, destinations)) {
        oneWay.add(Printable.quoted(parts.name(part)));
      }
    }
    oneWay.sort(NaturalOrder::compare);
    return oneWay.isEmpty()
        ? Optional.empty()
        : warning(
            "vehicles must come back empty on routes that run one way (%s); if each direction is a route, take a line's with --route, without --per"
                .formatted(Phrases.abbreviatedList(oneWay, MAX_LISTED_NAMES)));
  }

  private static Optional<Note> warning(String message) {
    return Optional.of(Note.warning(0, message));
  }
}
