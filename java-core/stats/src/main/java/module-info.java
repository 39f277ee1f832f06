/** Numbers to Bayes factors, estimates and plans. */
@SuppressWarnings("requires-automatic")
module org.pbfj.stats {
  requires commons.math3;
  requires static org.jspecify;

  exports org.pbfj.batch;
  exports org.pbfj.design;
  exports org.pbfj.method;
  exports org.pbfj.model;
  exports org.pbfj.sample;

  // The readers and the bindings use these, which are not public API.
  exports org.pbfj.base;
  exports org.pbfj.numeric;
}
