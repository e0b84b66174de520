package mountaintour.domain;

import java.util.stream.IntStream;

/** The camps fall into groups that no tour connects. */
public final class DisconnectedException extends NoRouteException {
  private static final long serialVersionUID = 1;

  // The group of each camp, counted from 1.
  private final int[] marks;
  private final int groups;

  DisconnectedException(int[] marks, int groups) {
    super("the camps fall into " + groups + " groups that no tour connects");
    this.marks = marks;
    this.groups = groups;
  }

  public int groups() {
    return groups;
  }

  /** The camps of a group, in order. Group 0 holds the base. */
  public int[] camps(int group) {
    return IntStream.range(0, marks.length).filter(camp -> marks[camp] == group + 1).toArray();
  }
}
