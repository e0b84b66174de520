package mountaintour.file.gtfs.feed;

/**
 * Maps the GTFS route_type codes to the names of modes that {@code --mode} accepts, such as {@code
 * bus}.
 */
final class RouteTypes {
  static final String OTHER_MODE = "other";

  private RouteTypes() {}

  /**
   * Returns the mode of transport, such as {@code bus}, for a GTFS route_type code. Returns {@code
   * other} if no mode fits. Codes from 100 up are extended route types, which come in groups of a
   * hundred: for example, 700 to 799 are all buses.
   */
  static String modeOf(long type) {
    return switch ((int) Math.min(type, Integer.MAX_VALUE)) {
      case 0 -> "tram";
      case 1 -> "subway";
      case 2 -> "rail";
      case 3 -> "bus";
      case 4, 1502 -> "ferry"; // 1502 is a water taxi, which cannot run a road taxi's tours
      case 5, 907, 1701 -> "cable-tram";
      case 6 -> "aerial-lift";
      case 7 -> "funicular";
      case 11 -> "trolleybus";
      case 12, 405 -> "monorail";
      default -> modeOfExtendedGroup(type / 100);
    };
  }

  /**
   * Returns whether {@code type} is a valid GTFS route_type code. The extended codes 1600 to 1799
   * count as valid, even though {@link #modeOf} returns {@code other} for nearly all of them.
   */
  static boolean isKnown(long type) {
    return !modeOf(type).equals(OTHER_MODE) || type / 100 == 16 || type / 100 == 17;
  }

  private static String modeOfExtendedGroup(long group) {
    return switch ((int) Math.min(group, Integer.MAX_VALUE)) {
      case 1, 3 -> "rail";
      case 2, 7 -> "bus";
      case 4, 5, 6 -> "subway";
      case 8 -> "trolleybus";
      case 9 -> "tram";
      case 10, 12 -> "ferry";
      case 11 -> "air";
      case 13 -> "aerial-lift";
      case 14 -> "funicular";
      case 15 -> "taxi";
      default -> OTHER_MODE;
    };
  }
}
