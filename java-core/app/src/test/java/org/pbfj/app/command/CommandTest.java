package org.pbfj.app.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pbfj.method.BayesResult;
import org.pbfj.method.Hypotheses;
import org.pbfj.method.Prior;
import org.pbfj.model.Alternative;
import org.pbfj.model.TestResult;
import org.pbfj.read.Options;

class CommandTest {
  @TempDir Path folder;

  @Test
  void oneResultIsPrintedAsItWasReleased() {
    assertEquals(
        new Run(
            0,
            """
            JZS Bayes factor (rscale = 0.707)

              t(28) = 2.20, p = 0.036

              BF10 = 1.993  (rounding allows 1.978 to 2.008)
              BF01 = 0.5018
              P(H1 | data) = 0.666 at equal prior odds

              The data give anecdotal evidence for H1.
              Note: the reported p = 0.36 is inconsistent with the statistic, which
              gives p = 0.036; assumed two independent groups of 15.
            """,
            ""),
        Run.of("--prior", "jzs", "t(28) = 2.20, p = .36"));
    assertEquals(
        new Run(
            0,
            """
            Pearson Bayes factor (alpha = -0.5)

              F(1, 38) < 1.00

              BF10 lies from 0.1303 to 0.2107.
              Note: only a bound is reported, which gives a range of Bayes factors.
            """,
            ""),
        Run.of("F(1, 38) < 1"));
    assertEquals(
        new Run(
            1,
            """
            Pearson Bayes factor (alpha = -0.5)

              "F(1, 40) = 4,440"

              No Bayes factor.
              Note: 4,440 may be 4.44 or 4440: write the one that is meant.
            """,
            ""),
        Run.of("F(1, 40) = 4,440"));
  }

  @Test
  void onlyATypedResultOrAWholeFileFailsTheRun() throws IOException {
    assertEquals(
        new Run(0, "No test result was found.\n", ""), Run.of(file("none.txt", "Nothing.")));
    assertEquals(0, Run.of(file("unclear.txt", "It was F(1, 40) = 4,440 here.")).code());
    assertEquals(1, Run.of("t(28) = 2.20", "hello").code());
    assertEquals(1, Run.of("").code());
    Run absent = Run.of("--format=csv", "absent.pdf", "t(28) = 2.20");
    assertEquals(1, absent.code());
    assertEquals(List.of("there is no such file", ""), absent.column("note"));
    assertTrue(
        absent.err().startsWith("pbfj: absent.pdf: there is no such file\npbfj: 1 of 2 results"),
        absent.err());
  }

  @Test
  void aWrongCommandLineGivesTheUsageAndNoRows() {
    for (String line :
        List.of(
            "-x t",
            "--pri jzs t",
            "t --prior",
            "--prior=jzs",
            "- -",
            "--format xml t",
            "--alternative up t",
            "--null 0.1 t",
            "--null 0,1,0,2 t",
            "--null 1f,2 t",
            "--null 0.2,0.1 t",
            "--null -Inf,Inf t")) {
      Run run = Run.of(line.split(" ", -1));
      assertEquals(2, run.code(), line);
      assertEquals("", run.out());
      assertTrue(run.err().startsWith("pbfj: ") && run.err().endsWith(Arguments.USAGE), run.err());
    }
    assertEquals(new Run(0, Arguments.USAGE, ""), Run.of("-h"));
    Run misspelt = Run.of("--prior", "jsz", "t(28) = 2.20");
    assertEquals(1, misspelt.code());
    assertTrue(misspelt.err().matches("pbfj: prior = \"jsz\" is unknown: .*\n"), misspelt.err());
  }

  @Test
  void anArgumentThatTheLocaleDamagedIsNotRead() {
    Run run = Run.of("t(28) = \ufffd\ufffd\ufffd2.20");
    assertEquals(1, run.code());
    assertEquals("", run.out());
    assertTrue(run.err().contains("LC_ALL"), run.err());
  }

  @Test
  void theFlagsReachTheCore() throws IOException {
    Hypotheses hypotheses =
        Hypotheses.of(Prior.jzs()).withAlternative(Alternative.LESS).withNull(-0.1, 0.2);
    Run run =
        Run.of(
            "--prior=bic",
            "--prior",
            "jzs",
            "--alternative",
            "less",
            "--null",
            "-0.1,.2",
            "--format",
            "csv",
            "t(28) = -2.20");
    assertEquals(
        BayesResult.of(TestResult.t(-2.2, 28), hypotheses).logBf10(),
        Double.parseDouble(run.column("log_bf10").get(0)));
  }

  @Test
  void aFlagThatIsNotGivenLeavesTheSheetsOwnOptionAndEachKindsDefault() throws IOException {
    String sheet =
        file("own.csv", "t,df,prior,alternative,null_low,null_high\n2.2,28,jzs,greater,-0.1,0.1\n");
    String ratios = file("ratios.csv", "hr,low,high\n0.80,0.67,0.96\n");
    Run own = Run.of("--format", "csv", sheet, ratios);
    assertEquals(List.of("jzs", "cochrane"), own.column("prior"));
    assertEquals(List.of("greater", "two.sided"), own.column("alternative"));
    assertEquals(List.of("0.1", ""), own.column("null_high"));
    Map<String, String> replaced =
        Run.of("--format", "csv", "--prior", "pearson", "--null", "0", sheet).rows().get(0);
    assertEquals(
        List.of("pearson", "greater", ""),
        Stream.of("prior", "alternative", "null_high").map(replaced::get).toList());
  }

  @Test
  void inputsKeepTheirOrder() throws IOException {
    List<String> expected = new ArrayList<>(List.of("7", "8"));
    for (int df = 100; df < 300; df++) {
      file(df + ".txt", "Some words. ".repeat(df % 7 * 2000) + "t(" + df + ") = 2.20.");
      expected.add(String.valueOf(df));
    }
    expected.add("9");
    Run run =
        Run.with(
            "Piped, t(8) = 1.",
            80,
            "--format",
            "csv",
            "t(7) = 1",
            "-",
            folder.toString(),
            "t(9) = 1");
    assertEquals(expected, run.column("df2"));
    assertEquals(List.of("", "standard input"), run.column("file").subList(0, 2));
    assertEquals("", run.err());
  }

  @Test
  void readingStaysOnlyALittleAheadOfWriting() throws Exception {
    AtomicInteger taken = new AtomicInteger();
    List<Input> inputs =
        new AbstractList<>() {
          @Override
          public Input get(int index) {
            taken.incrementAndGet();
            return new Input("file " + index, List::of);
          }

          @Override
          public int size() {
            return 1_000_000;
          }
        };
    try (Lookahead sources = new Lookahead(inputs, Options.NONE)) {
      assertEquals("file 0", sources.next().name());
    }
    assertTrue(taken.get() <= 8 * Runtime.getRuntime().availableProcessors(), taken::toString);
  }

  @Test
  void outputThatIsLostFailsTheRun() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int next) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal = new Terminal(new PrintStream(err, true, StandardCharsets.UTF_8), 80, false);
    assertEquals(1, new Command(InputStream.nullInputStream(), full, terminal).run("t(9) = 1"));
    assertEquals(
        "pbfj: the output cannot be written: No space left on device\n",
        err.toString(StandardCharsets.UTF_8));
  }

  @Test
  void progressWaitsASecondAndMakesWayForAWarning() throws InterruptedException {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    PrintStream stream = new PrintStream(err, true, StandardCharsets.UTF_8);
    Terminal watched = new Terminal(stream, 80, true);
    Terminal redirected = new Terminal(stream, 80, false);
    Thread.sleep(1100);
    new Terminal(stream, 80, true).showProgress(1, 9);
    redirected.showProgress(2, 9);
    watched.showProgress(3, 9);
    watched.warn("look");
    assertEquals("Read 3 of 9\r           \rpbfj: look\n", err.toString(StandardCharsets.UTF_8));
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }
}
