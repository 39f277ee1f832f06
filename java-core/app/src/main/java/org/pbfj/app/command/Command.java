package org.pbfj.app.command;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import org.apache.commons.cli.ParseException;
import org.pbfj.app.PrivateLog;
import org.pbfj.read.Options;
import org.pbfj.show.SourceFindings;
import org.pbfj.show.Tally;
import org.pbfj.show.Wording;

/** The main class of the standalone jar. */
public final class Command {
  private static final int SUCCESS = 0;
  private static final int FAILURE = 1;
  private static final int MISUSE = 2;

  private final InputStream in;
  private final Writer out;
  private final Terminal terminal;

  Command(InputStream in, OutputStream out, Terminal terminal) {
    this.in = in;
    this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    this.terminal = terminal;
  }

  public static void main(String[] words) {
    PrivateLog.silence();
    // A task's failure reaches run(). An idle worker that dies for lack of memory loses no work.
    Thread.setDefaultUncaughtExceptionHandler((worker, failure) -> {});
    // System.out would hide a full disk, and the rows would be cut short in silence.
    System.exit(
        new Command(System.in, new FileOutputStream(FileDescriptor.out), Terminal.ofProcess())
            .run(words));
  }

  /** Returns the exit code. Every failure becomes one line, and never a stack trace. */
  int run(String... words) {
    try {
      int code = answer(new Arguments(words));
      out.flush();
      return code;
    } catch (ParseException misuse) {
      terminal.warn(String.valueOf(misuse.getMessage()));
      terminal.print(Arguments.USAGE);
      return MISUSE;
    } catch (IOException unwritten) {
      // A reader such as head closes the pipe once it has enough, which needs no message.
      if (!"Broken pipe".equals(unwritten.getMessage())) {
        terminal.warn("the output cannot be written: " + unwritten.getMessage());
      }
      return FAILURE;
    } catch (ExecutionException | InterruptedException | RuntimeException | Error failure) {
      terminal.warn(explain(failure));
      return FAILURE;
    }
  }

  private int answer(Arguments arguments)
      throws ParseException, IOException, ExecutionException, InterruptedException {
    if (arguments.has("help") || arguments.has("version")) {
      String version =
          Objects.toString(Command.class.getPackage().getImplementationVersion(), "(not packaged)");
      out.write(arguments.has("help") ? Arguments.USAGE : "pbfj " + version + "\n");
      return SUCCESS;
    }
    List<String> names = arguments.inputs();
    Format format = arguments.format();
    Options given = arguments.options();
    return weigh(
        names.stream().flatMap(name -> Input.named(name, in).stream()).toList(), given, format);
  }

  /** Fails if a typed result or a whole file is refused, but not for one result in a file. */
  private int weigh(List<Input> inputs, Options given, Format format)
      throws IOException, ExecutionException, InterruptedException {
    Output output = format.open(out, terminal.width());
    boolean failed = false;
    long results = 0;
    long refusals = 0;
    try (Lookahead sources = new Lookahead(inputs, given)) {
      for (int done = 1; done <= inputs.size(); done++) {
        SourceFindings source = sources.next();
        terminal.clearProgress();
        output.add(source);
        out.flush();
        if (source.isUnread()) {
          terminal.warn(source.name() + ": " + source.entries().get(0).explanation());
        }
        failed |= source.isUnread() || (source.name().isEmpty() && source.count(Tally.REFUSAL) > 0);
        results += source.entries().size();
        refusals += source.count(Tally.REFUSAL);
        terminal.showProgress(done, inputs.size());
      }
    }
    terminal.clearProgress();
    output.finish();
    if (refusals > 0 && format != Format.TABLE) { // The table's own summary says so.
      out.flush();
      terminal.warn(
          Wording.number(refusals)
              + " of "
              + Wording.counted(results, "result", "results")
              + " could not be read or given a Bayes factor: see the notes");
    }
    return failed ? FAILURE : SUCCESS;
  }

  private static String explain(Throwable failure) {
    if (failure instanceof ExecutionException && failure.getCause() != null) {
      return explain(failure.getCause());
    }
    if (failure instanceof OutOfMemoryError) {
      return "Java ran out of memory: raise its -Xmx, or use --format csv, which holds no results back";
    }
    return failure instanceof IllegalArgumentException
        ? failure.getMessage() + "."
        : "stopped by a fault in pbfj, so the output is incomplete: " + failure;
  }
}
