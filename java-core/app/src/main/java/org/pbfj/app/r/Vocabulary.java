package org.pbfj.app.r;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pbfj.model.Code;
import org.pbfj.model.Kinds;
import org.pbfj.model.Ratio;
import org.pbfj.model.Remark;
import org.pbfj.model.Totals;
import org.pbfj.read.Options;
import org.pbfj.read.table.NamedNumbers;
import org.pbfj.show.Column;

/** The core's names and small rules, which R asks for so that it keeps no copy of them. */
final class Vocabulary {
  private Vocabulary() {}

  /** Gives each column with its type, each remark's code, and the measures that are ratios. */
  static Table names() {
    Table out = new Table(1);
    Column.ALL.forEach(
        column -> out.add().put("name", column.label()).put("type", column.type().name()));
    Stream.of(Code.values())
        .forEach(code -> out.add().put("name", code.label()).put("type", "CODE"));
    Ratio.MEASURES.forEach(measure -> out.add().put("name", measure).put("type", "RATIO"));
    return out;
  }

  /** Gives the columns that belong to the kinds of test in a table. */
  static Table columnsOfKinds(Table in) {
    Table out = new Table(1);
    in.rows().stream()
        .flatMap(row -> Kinds.columnsIn(row).stream())
        .distinct()
        .forEach(name -> out.add().put("name", name));
    return out;
  }

  /** Gives the stored form of the remark with a "code" and "value 1", "value 2" and so on. */
  static String remark(Table.Row row) {
    List<String> values = new ArrayList<>();
    for (int i = 1; row.has("value " + i); i++) {
      values.add(row.textOrEmpty("value " + i));
    }
    return new Remark(row.text("code"), values).toString();
  }

  /** Gives a label back only if it calls its row a total. */
  static String total(Table.Row row) {
    return Totals.isLabel(row.text("label")) ? row.text("label") : "";
  }

  static String defaultPrior(Table.Row row) {
    return NamedNumbers.read(row, Options.NONE).defaultPrior().orElse("");
  }
}
