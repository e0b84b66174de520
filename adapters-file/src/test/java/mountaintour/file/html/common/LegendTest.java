package mountaintour.file.html.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import mountaintour.application.InputException;
import mountaintour.file.html.Town;
import org.junit.jupiter.api.Test;

class LegendTest {
  private final Town town = Town.forRoute();

  @Test
  void aRouteKeepsItsColourUnlessABusierOneOrTheBackgroundLooksTheSame() throws InputException {
    route("quiet", "10", 0xcc0035);
    route("busy", "9", 0xcc0033);
    route("busy", "9", 0xcc0033);
    route("pale", "P", 0xfffffa);
    route("yellow", "Y", 0xffff33);

    assertThat(legend().entries)
        .extracting(entry -> entry.name() + " " + entry.colour().css())
        .containsExactly("9 #cc0033", "10 #1f62a8", "P #f08c1a", "Y #ffff33");
  }

  @Test
  void routesThatTheFeedShowsAlikeShareAnEntryAndEqualLabelsGetTheirIds() throws InputException {
    route("01", "Metro", 0xff9933);
    route("02", "Metro", 0xff9933);
    route("03", "Metro", 0x339933);

    assertThat(legend().entries)
        .extracting(Legend.Entry::name)
        .containsExactly("Metro (01, 02)", "Metro (03)");
  }

  @Test
  void manyRoutesShareColoursAndTheQuietestAreCounted() throws InputException {
    for (int i = 0; i < 160; i++) {
      route("r" + i, "" + i, 0x339933);
    }
    Legend legend = legend();

    assertThat(legend.coloursRepeat).isTrue();
    assertThat(legend.entries).hasSize(150);
    assertThat(legend.unlistedCount).isEqualTo(10);
  }

  @Test
  void thePalettesColoursCanBeToldApart() {
    for (Colour colour : Palette.COLOURS) {
      assertThat(Palette.COLOURS)
          .filteredOn(other -> !other.isDistinctFrom(colour))
          .containsExactly(colour);
      assertThat(colour.isDistinctFrom(Colour.WHITE)).isTrue();
    }
  }

  @Test
  void textIsDarkOnLightAndLightOnDark() {
    assertThat(new Colour(0xffff33).textColour()).isEqualTo(Colour.BLACK);
    assertThat(new Colour(0x0000ff).textColour()).isEqualTo(Colour.WHITE);
  }

  private void route(String id, String label, int colour) throws InputException {
    town.tour("", id, "A", "A", "06:00", 5).tours.labelLast(label);
    town.tours.colour(id, colour);
  }

  private Legend legend() throws InputException {
    return new Legend(new RouteColours(town.tours.build()), IntStream.range(0, town.tours.tours()));
  }
}
