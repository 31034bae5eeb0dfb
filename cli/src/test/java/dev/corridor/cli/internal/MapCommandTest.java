package dev.corridor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.corridor.analysis.Corridor;
import dev.corridor.core.BiparametricProgram;
import dev.corridor.core.BoundedSurface;
import dev.corridor.core.Interval;
import dev.corridor.core.MapAxis;
import dev.corridor.core.MapComparison;
import dev.corridor.core.ParameterMap;
import dev.corridor.core.Stop;
import dev.corridor.formats.MapJson;
import dev.corridor.formats.ModelReader;
import dev.corridor.formats.OutputFiles;
import dev.corridor.formats.PairReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A demand of 10 is met from a store of some efficiency that is filled at 2, or else bought at 3. A
 * price or a demand changes by a share.
 */
final class MapCommandTest {
  private static final String HEAD = "name,from,to,scale,delta\n";
  private static final String EFFICIENCY = "efficiency,0.5,1,,efficiency.csv\n";
  private static final String PRICE = "price,-0.5,0.5,cost:charge,\n";
  private static final String DEMAND = "demand,-0.5,1,demand:RHS,\n";
  private static final String MAP = "map store.lp --parameters p.csv --threads 1 ";
  private static final String VERIFY =
      "verify m.json --certificate m.jsonl store.lp --parameters p.csv";

  private Shell shell;

  @BeforeEach
  void write(@TempDir Path folder) throws IOException {
    shell = new Shell(folder);
    Files.writeString(shell.file("store.lp"), store(0, 2, ""));
    Files.writeString(shell.file("efficiency.csv"), "row,column,delta\ndemand,charge,1\n");
  }

  private static String store(double efficiency, double price, String more) {
    return "min\n cost: %s charge + 3 buy\nst\n demand: %s charge + buy >= 10\n%send\n"
        .formatted(price, efficiency, more);
  }

  private static double cost(double efficiency, double price) {
    return 10 * Math.min(3, price / efficiency);
  }

  private ParameterMap map(String lines, String options) throws IOException {
    Files.writeString(shell.file("p.csv"), HEAD + lines);
    shell.run(MAP + "--out m.json --certificate m.jsonl " + options).succeeded();
    return MapJson.read(shell.file("m.json"));
  }

  private static void assertEncloses(BoundedSurface map, DoubleBinaryOperator truth) {
    for (List<Double> at : Points.grid(map.rectangle(), 12)) {
      double lower = map.lower(at.get(0), at.get(1));
      double upper = map.upper(at.get(0), at.get(1));
      assertThat(truth.applyAsDouble(at.get(0), at.get(1)))
          .as("at %s", at)
          .isBetween(lower - 1e-8, upper + 1e-8);
      assertThat(upper - lower).isLessThanOrEqualTo(map.tolerance());
    }
  }

  private static void assertRefused(Shell.Run run, String... fragments) {
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err().lines().filter(line -> line.startsWith("error: ")))
        .singleElement()
        .asString()
        .contains(fragments);
  }

  @Test
  void eitherLineMayBeTheCostOrTheLimit() throws IOException {
    assertEncloses(map(EFFICIENCY + PRICE, ""), (efficiency, up) -> cost(efficiency, 2 + 2 * up));
    assertEncloses(
        map(DEMAND + EFFICIENCY, "--csv m.csv --points 3"),
        (up, efficiency) -> (1 + up) * cost(efficiency, 2));
    assertThat(Files.readAllLines(shell.file("m.csv")))
        .hasSize(10)
        .startsWith("first,second,lower,upper")
        .element(2)
        .asString()
        .startsWith("-0.5,0.75,");
    assertThat(shell.run(VERIFY).succeeded()).startsWith("accepted");
  }

  @Test
  void twoScalesOnOneNumberMultiply() throws IOException {
    ParameterMap map = map("tax,0,1,cost:*,\n" + PRICE, "--fix charge=4");
    assertEncloses(map, (tax, up) -> (1 + tax) * (30 + 8 * (1 + up)));
    assertThat(map.assumptions()).anyMatch(line -> line.contains("factors multiply"));
  }

  @Test
  void theSummaryGivesTheCornersTheInteractionAndTheBreakEven() throws IOException {
    map(EFFICIENCY + PRICE, "--gap 0.001");
    assertThat(shell.run("report m.json --threshold 20").succeeded())
        .containsPattern(
            "best optimal value is between (9.99\\d*|10) and 10.0\\d*, as at efficiency ≈ 1 and price ≈ -0.5")
        .containsPattern("differs from the sum of the two by 9.9\\d* to 10.0")
        .containsPattern(
            "At price = -0.25, the optimum is surely at most 20 for efficiency from 0.75\\d* on");
    assertThat(shell.run("query m.json --above 20").succeeded())
        .containsPattern("On 74.\\d% of the area the optimum is surely at least 20");
    assertThat(shell.run("query m.json --below 20 --json").succeeded())
        .contains("\"holds\": [{\"first\": {\"from\": ");
    assertThat(shell.run("eval m.json --at 1,0,0.5,0.5").succeeded())
        .containsPattern("1.0,0.0,(19.9|20.0).*\\s+0.5,0.5,(29.9|30.0)");
    shell.run("eval m.json --at 1").refused("two values");
    shell.run("eval m.json --at 1,2").refused("outside the range of 'price'");
  }

  @Test
  void twoMapsBreakEvenWhateverTheirOrder() throws IOException {
    ParameterMap bought = map(PRICE + EFFICIENCY, "--fix charge=0");
    Files.move(shell.file("m.json"), shell.file("bought.json"));
    ParameterMap stored = map(EFFICIENCY + PRICE, "--fix buy=0");
    MapComparison both = MapComparison.of("store", stored, "buy", bought);
    assertEncloses(both, (efficiency, up) -> 20 * (1 + up) / efficiency - 30);
    assertThat(both.lead().holds())
        .isNotEmpty()
        .allMatch(part -> 2 * (1 + part.second().to()) < 3 * part.first().from());
    assertThat(both.lead().fails())
        .isNotEmpty()
        .allMatch(part -> 2 * (1 + part.second().from()) > 3 * part.first().to());
    assertThat(both.rectangle().shareOf(both.lead().undecided())).isLessThan(0.03);
    assertThat(shell.run("compare m.json bought.json --svg c.svg").succeeded())
        .contains("m.json is surely better");
    assertThat(MapComparison.of("a", stored, "b", stored).lead().holds()).isEmpty();
    map(EFFICIENCY + DEMAND, "");
    shell.run("compare m.json bought.json").refused("different parameters");
  }

  @Test
  void whereTheModelIsInfeasibleThatIsProved() throws IOException {
    Files.writeString(
        shell.file("store.lp"), store(0, 2, " most: charge <= 8\nbounds\n buy <= 6\n"));
    ParameterMap map = map(EFFICIENCY + DEMAND, "");
    assertThat(map.closedShare()).isGreaterThan(0.99);
    assertThat(map.infeasible())
        .allMatch(part -> 10 * (1 + part.second().from()) > 6 + 8 * part.first().to());
    assertThat(map.rectangle().shareOf(map.infeasible())).isBetween(0.52, 8 / 15.0);
    shell.run(VERIFY).succeeded();
    assertThat(verdictAfter("(\"toSmaller\" : )false", "$1true")).contains("does not extend");
  }

  private String verdictAfter(String pattern, String replacement) throws IOException {
    Files.writeString(
        shell.file("forged.json"),
        Files.readString(shell.file("m.json")).replaceFirst(pattern, replacement));
    Shell.Run run = shell.run(VERIFY.replace("m.json ", "forged.json "));
    assertThat(run.status()).as(run.err()).isEqualTo(1);
    return run.out();
  }

  @Test
  void verifyRejectsWhatDoesNotFollow() throws IOException {
    map(EFFICIENCY + PRICE, "");
    assertThat(verdictAfter("(?s)\"costs\"(.*?)\"slices\".*", "\"limits\"$1\"slices\": []}"))
        .contains("only in the limits", "only in the costs");
    assertThat(verdictAfter("(\"shape\" : )\"x\"", "$1\"exp(x)\"")).contains("as exp(x)");
    assertThat(verdictAfter("(\"bernstein\" : \\[ )", "$1-1, ")).contains("slope");
    assertThat(verdictAfter("(\"at\" : )0.0,", "$10.01,")).contains("price = 0.01");
    assertThat(verdictAfter("(\"tolerance\" : )[^,]*", "$11e-9")).contains("converged");
  }

  @Test
  void aRunThatWasCutShortGoesOn() throws IOException {
    assertThat(map(EFFICIENCY + PRICE, "--time-limit 0").run().stop()).isEqualTo(Stop.TIME_LIMIT);
    map(EFFICIENCY + PRICE, "--resume m.json --gap 0.2");
    assertThat(map(EFFICIENCY + PRICE, "--resume m.json").run().stop()).isEqualTo(Stop.CONVERGED);
    assertThat(map(EFFICIENCY + PRICE, "--resume m.json").run().stats().solves()).isZero();
    shell.run(VERIFY).succeeded();
    assertThat(shell.run(MAP + "--resume m.json").succeeded())
        .startsWith("Converged")
        .contains("0 solves");
    assertRefused(shell.run(MAP + "--resume m.json --fix buy=1"), "without --fix");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "|two parameters, not 1",
        "price,1,1,cost:charge,|p.csv:3: price: a map needs a range",
        "loss,0,1,demand:buy,|'loss' moves the coefficient of 'buy' in the row 'demand'",
        "both,0,1,cost:buy demand:RHS,|both the cost of 'buy' and the limit of the row 'demand'",
        "bent,-1,1,,bent.csv|turns back",
        "two,1,2,,two.csv|different shapes"
      })
  void anyOtherPairIsRefused(String second, String cause) throws IOException {
    Files.writeString(shell.file("bent.csv"), "row,column,delta,shape\ncost,buy,1,x^2 + x\n");
    Files.writeString(
        shell.file("two.csv"), "row,column,delta,shape\ncost,buy,1,1/x\ncost,charge,1,x\n");
    Files.writeString(shell.file("p.csv"), HEAD + EFFICIENCY + (second == null ? "" : second));
    assertRefused(shell.run(MAP), cause);
  }

  @Test
  void aLimitBesideIntegersIsRefusedUnlessTheyAreFixed() throws IOException {
    Files.writeString(shell.file("store.lp"), store(0, 2, "general\n charge\n"));
    Files.writeString(shell.file("p.csv"), HEAD + EFFICIENCY + DEMAND);
    assertRefused(shell.run(MAP), "'charge' is an integer column");
    assertEncloses(
        map(EFFICIENCY + DEMAND, "--fix charge=4"),
        (efficiency, up) -> 8 + 3 * (10 + 10 * up - 4 * efficiency));
  }

  private BiparametricProgram exported(BiFunction<Double, Double, String> model, List<Path> files) {
    return new PairReader(new ModelReader(line -> {}))
        .read(
            new MapAxis("efficiency", new Interval(0.5, 1)),
            new MapAxis("size", new Interval(2, 8)),
            (first, second) -> {
              files.add(shell.file("export" + files.size() + ".lp"));
              OutputFiles.write(files.get(files.size() - 1), model.apply(first, second));
              return files.get(files.size() - 1);
            });
  }

  @Test
  void exportsShowACurvedCostAndAMovingBound() {
    List<Path> files = new ArrayList<>();
    Corridor corridor = Corridor.create();
    assertEncloses(
        corridor
            .map(
                exported(
                    (efficiency, size) -> store(efficiency, 6 / size / Math.sqrt(efficiency), ""),
                    files))
            .run(),
        (efficiency, size) -> cost(efficiency, 6 / size / Math.sqrt(efficiency)));
    assertThat(files).hasSize(9);
    assertEncloses(
        corridor
            .map(
                exported(
                    (efficiency, size) -> store(efficiency, 1, "bounds\n charge <= " + size + "\n"),
                    files))
            .run(),
        (efficiency, size) -> size + 3 * (10 - efficiency * size));
  }

  @Test
  void aCombinationThatShowsOnlyInsideIsRefused() {
    assertThatThrownBy(
            () ->
                exported(
                    (efficiency, size) ->
                        store(
                            efficiency,
                            size + (efficiency - 0.5) * (1 - efficiency) * (size - 2) * (8 - size),
                            ""),
                    new ArrayList<>()))
        .hasMessageContaining("the cost of 'charge' does not follow one shape in 'size'");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aCommandExportsForBothOrForOne() throws IOException {
    Path script = shell.file("make.sh");
    Files.writeString(
        script,
        "printf 'min\\n cost: %s charge + 3 buy\\nst\\n demand: %s charge + buy >= 10\\nend\\n' $2 $1 >$3");
    Files.writeString(shell.file("bare.csv"), "name,from,to\nunit price,1,3\nvalue,0.5,1\n");
    String command = "sh " + script + " {value} {unit price} {file}";
    shell
        .run("map --parameters bare.csv --out m.json --certificate m.jsonl --export", command)
        .succeeded();
    assertEncloses(
        MapJson.read(shell.file("m.json")), (price, efficiency) -> cost(efficiency, price));
    shell.run("verify m.json --certificate m.jsonl --export", command).succeeded();
    shell
        .run("map --parameters bare.csv --export", "sh make.sh {value} {file}")
        .refused("lacks {unit price}");
    Files.writeString(
        shell.file("p.csv"),
        "name,from,to,scale,export\nefficiency,0.5,1,,sh make.sh {value} 2 {file}\n" + PRICE);
    shell.run(MAP + "--out m.json").succeeded();
    assertEncloses(
        MapJson.read(shell.file("m.json")), (efficiency, up) -> cost(efficiency, 2 + 2 * up));
  }
}
