package org.pbfj.app.command;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import org.pbfj.read.Options;
import org.pbfj.show.SourceFindings;

/**
 * Weighs inputs on all cores and hands them over in their order. It works only a few inputs ahead,
 * so that a slow reader of the output does not make the results pile up.
 */
final class Lookahead implements AutoCloseable {
  private static final int CORES = Runtime.getRuntime().availableProcessors();
  private static final int AHEAD = 8 * CORES;

  private final ExecutorService workers = Executors.newFixedThreadPool(CORES);
  private final Deque<FutureTask<SourceFindings>> started = new ArrayDeque<>();
  private final Iterator<Input> waiting;
  private final Options given;

  Lookahead(List<Input> inputs, Options given) {
    waiting = inputs.iterator();
    this.given = given;
  }

  SourceFindings next() throws ExecutionException, InterruptedException {
    while (waiting.hasNext() && started.size() < AHEAD) {
      Input input = waiting.next();
      FutureTask<SourceFindings> task = new FutureTask<>(() -> input.weigh(given));
      started.add(task);
      workers.execute(task);
    }
    FutureTask<SourceFindings> first = started.remove();
    first.run(); // This does nothing if a worker has it, and avoids a wait for workers that died.
    return first.get();
  }

  @Override
  public void close() {
    workers.shutdownNow();
  }
}
