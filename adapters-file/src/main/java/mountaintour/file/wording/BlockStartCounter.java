package mountaintour.file.wording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import mountaintour.application.Names;
import mountaintour.application.Printable;
import mountaintour.domain.Block;

/**
 * Counts how many vehicles are at each camp at the start of their blocks. A vehicle that is still
 * finishing a tour or empty run from its previous block is counted separately, as "under way".
 */
public final class BlockStartCounter {
  private final Map<Integer, Long> countByCamp = new TreeMap<>();
  private long underWayCount;

  /**
   * The number of vehicles at one place. {@code place} is a camp's name, or {@code (under way)} for
   * the vehicles that are moving.
   */
  public record Place(String place, long vehicles) {}

  public void add(Block block) {
    if (block.unfinished().isEmpty()) {
      countByCamp.merge(block.camp(), 1L, Long::sum);
    } else {
      underWayCount++;
    }
  }

  /**
   * Returns how many vehicles are at each camp, starting with the camp that has the most. If any
   * vehicles are under way between camps, a last entry counts those.
   */
  public List<Place> places(Names names) {
    List<Place> places = new ArrayList<>();
    countByCamp.forEach(
        (camp, vehicles) -> places.add(new Place(Printable.of(names.camp(camp)), vehicles)));
    places.sort(Comparator.comparingLong(Place::vehicles).reversed());
    if (underWayCount > 0) {
      places.add(new Place("(under way)", underWayCount));
    }
    return places;
  }
}
