package org.pbfj.read.markup;

import java.util.regex.Pattern;

/** Writes the parts of an equation in one line, so that no two of its numbers fuse into a third. */
abstract class Formula {
  private static final Pattern NUMBER = Pattern.compile("\\s*+[\\d.,]{1,30}+\\s*+");

  final ProseWriter prose;

  Formula(ProseWriter prose) {
    this.prose = prose;
  }

  abstract void read(Node element, Baseline level);

  /** The space keeps the whole number of "2½" from the numerator. */
  final void fraction(Node numerator, Node denominator, Baseline level) {
    prose.space();
    operand(numerator, level);
    prose.write("/", level);
    operand(denominator, level);
    prose.space();
  }

  final void root(Node degree, Node radicand, Baseline level) {
    read(degree, Baseline.RAISED);
    prose.write("√", level);
    operand(radicand, level);
    prose.space();
  }

  private void operand(Node element, Baseline level) {
    boolean bare = NUMBER.matcher(element.text()).matches();
    prose.write(bare ? "" : "(", level);
    read(element, level);
    prose.write(bare ? "" : ")", level);
  }
}
