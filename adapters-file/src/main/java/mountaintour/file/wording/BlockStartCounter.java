package mountaintour.file.wording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import mountaintour.application.Names;
import mountaintour.application.Printable;
import mountaintour.domain.Block;

/** Where a fleet's vehicles are as their blocks begin. */
public final class BlockStartCounter {
  private final Map<Integer, Long> countByCamp = new TreeMap<>();
  private long underWayCount;

  /** So many vehicles are at a place, which is a camp's name or {@code under way}. */
  public record Place(String place, long vehicles) {}

  public void add(Block block) {
    if (block.unfinished().isEmpty()) {
      countByCamp.merge(block.camp(), 1L, Long::sum);
    } else {
      underWayCount++;
    }
  }

  /** The fullest camp first. */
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
