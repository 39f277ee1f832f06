/**
 * Bayes factors from the numbers that papers report.
 *
 * <p>An automatic module would not do. It can require nothing, so jsoup and Commons Logging, which
 * are modules of their own, would lie on the module path without being resolved.
 */
@SuppressWarnings("requires-automatic")
module org.pbfj {
  requires transitive org.pbfj.stats;
  requires java.desktop;
  requires java.xml;
  requires org.apache.commons.csv;
  requires org.apache.commons.logging;
  requires org.apache.fontbox;
  requires org.apache.pdfbox;
  requires org.apache.pdfbox.io;
  requires org.jsoup;
  requires static org.jspecify;

  exports org.pbfj;
  exports org.pbfj.many;
  exports org.pbfj.text;

  // The app and the bindings use these, which are not public API.
  exports org.pbfj.read;
  exports org.pbfj.read.file;
  exports org.pbfj.read.prose;
  exports org.pbfj.read.table;
  exports org.pbfj.show;
}
