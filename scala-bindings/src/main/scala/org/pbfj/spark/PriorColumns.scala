package org.pbfj.spark

import org.apache.spark.sql.Column
import org.apache.spark.sql.functions.lit
import org.pbfj.method.Prior
import org.pbfj.model.Alternative
import org.pbfj.model.Alternative.TWO_SIDED

/** The signatures that a function of any prior shares with its `log_` and `try_` forms. */
object PriorColumns {

  /** Of two groups if `n2` is given, else of one sample or of pairs. */
  final class OfT private[spark] (name: String) {
    def apply(
        t: Column,
        n1: Column,
        n2: Option[Column] = None,
        prior: Prior = Prior.pearson(),
        alternative: Alternative = TWO_SIDED,
        nullInterval: (Double, Double) = (0, 0)
    ): Column = call(name, Seq(t, n1) ++ n2, prior, sides(alternative, nullInterval): _*)
  }

  final class OfF private[spark] (name: String) {
    def apply(f: Column, df1: Column, df2: Column, prior: Prior = Prior.pearson()): Column =
      call(name, Seq(f, df1, df2), prior)
  }

  final class OfR private[spark] (name: String) {
    def apply(
        r: Column,
        n: Column,
        prior: Prior = Prior.pearson(),
        alternative: Alternative = TWO_SIDED
    ): Column = call(name, Seq(r, n), prior, "alternative" -> lit(alternative.label))
  }

  final class OfChisq private[spark] (name: String) {
    def apply(chisq: Column, df: Column, n: Column, prior: Prior = Prior.pearson()): Column =
      call(name, Seq(chisq, df, n), prior)
  }

  final class OfEstimate private[spark] (name: String) {
    def apply(
        estimate: Column,
        se: Column,
        prior: Prior,
        alternative: Alternative = TWO_SIDED,
        nullInterval: (Double, Double) = (0, 0)
    ): Column = call(name, Seq(estimate, se), prior, sides(alternative, nullInterval): _*)
  }

  private def sides(alternative: Alternative, interval: (Double, Double)) = Seq(
    "alternative" -> lit(alternative.label),
    "null_low" -> lit(interval._1),
    "null_high" -> lit(interval._2)
  )

  private[spark] def call(
      name: String,
      data: Seq[Column],
      prior: Prior,
      options: (String, Column)*
  ): Column =
    SqlFunctions.named(name).column(data, ("prior" -> lit(prior.toString)) +: options)
}
