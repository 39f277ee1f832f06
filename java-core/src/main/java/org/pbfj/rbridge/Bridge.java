package org.pbfj.rbridge;

/** The R package's one entry for tables. Long vectors go through {@link Vectors}. */
public final class Bridge {
  private Bridge() {}

  /** Runs the named operation on a {@link Request} and returns a {@link Reply}. */
  public static byte[] call(String operation, byte[] columns) {
    Request request = new Request(columns);
    Reply<?> reply =
        switch (operation) {
          case "analyse" -> ResultTables.analyse(request);
          case "read" -> ResultTables.read(request);
          case "scan" -> ResultTables.scan(request);
          case "summarise" -> GroupTables.summarise(request);
          case "anova" -> GroupTables.anova(request);
          case "format" -> DisplayTables.format(request);
          case "report" -> DisplayTables.report(request);
          case "bands" -> DisplayTables.bands(request);
          case "compare" -> MethodTables.compare(request);
          case "posterior" -> MethodTables.posterior(request);
          case "posterior_curves" -> MethodTables.posteriorCurves(request);
          case "pearson6" -> MethodTables.pearson6(request);
          case "jzs_scale" -> MethodTables.jzsScale(request);
          case "critical" -> DesignTables.critical(request);
          case "power" -> DesignTables.power(request);
          case "simulate" -> DesignTables.simulate(request);
          default -> throw new IllegalArgumentException("unknown operation " + operation);
        };
    return reply.bytes();
  }
}
