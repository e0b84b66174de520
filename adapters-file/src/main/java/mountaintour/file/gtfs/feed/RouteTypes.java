package mountaintour.file.gtfs.feed;

/** The mode of each route_type, as {@code --mode} takes it. */
final class RouteTypes {
  static final String OTHER_MODE = "other";

  private RouteTypes() {}

  /** Those from 100 on are the extended types, which mostly go by their hundred. */
  static String modeOf(long type) {
    return switch ((int) Math.min(type, Integer.MAX_VALUE)) {
      case 0 -> "tram";
      case 1 -> "subway";
      case 2 -> "rail";
      case 3 -> "bus";
      case 4, 1502 -> "ferry"; // a water taxi cannot take a cab's tours
      case 5, 907, 1701 -> "cable-tram";
      case 6 -> "aerial-lift";
      case 7 -> "funicular";
      case 11 -> "trolleybus";
      case 12, 405 -> "monorail";
      default -> modeOfExtendedGroup(type / 100);
    };
  }

  /** The types from 1600 to 1799 are listed, but have no mode of their own. */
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
