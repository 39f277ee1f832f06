package org.pbfj.spark

import org.pbfj.method.Pearson
import org.pbfj.model.{Alternative, EvidenceScale}

/** The parameters that SQL functions share. */
private[spark] object Parameters {
  val EvenPrior: Double = org.pbfj.read.Options.EVEN_ODDS

  /** Stands for a word that the caller left out. */
  val Unstated: String = "unstated"

  val f: Parameter = Parameter("f", "the F statistic")
  val df1: Parameter = Parameter("df1", "the degrees of freedom of the effect", harmless = 1.0)
  val df2: Parameter = size("df2", "the degrees of freedom of the error")
  val t: Parameter = Parameter("t", "the t statistic")
  val logBf10: Parameter =
    Parameter("log_bf10", "the natural logarithm of BF10, as log_pbf gives it")
  val alpha: Parameter = Parameter(
    "alpha",
    "the shape of the prior, above -1; the paper recommends -0.5 to 0",
    default = Some(Pearson.DEFAULT_ALPHA)
  )
  val alternative: Parameter = Parameter(
    "alternative",
    "'two.sided', 'greater' or 'less'",
    Parameter.Text,
    Some(Alternative.TWO_SIDED.label),
    Some("alternative")
  )

  def rscale(reader: String): Parameter = Parameter(
    "rscale",
    "the scale of the prior: a number, 'medium', 'wide' or 'ultrawide'",
    default = Some("medium"),
    reader = Some(reader)
  )

  val r: Parameter = Parameter("r", "the correlation")
  val pairs: Parameter = size("n", "the number of pairs")
  val n1: Parameter = size("n1", "the size of the first or only group, or the number of pairs")
  val n2: Parameter =
    size("n2", "the size of the second group; leave it out for one sample or pairs").copy(optional =
      true
    )
  val bf10: Parameter = Parameter("bf10", "the Bayes factor, as pbf gives it")
  val priorH1: Parameter =
    Parameter("prior_h1", "the prior probability of H1", default = Some(EvenPrior))
  val scale: Parameter =
    word("scale", "'jeffreys' or 'kass-raftery'", EvidenceScale.JEFFREYS.label, "evidenceScale")
  val prior: Parameter =
    word("prior", "such as 'pearson', 'jzs' or 'normal(0, 0.01)'", "pearson", "prior")
  val ownPrior: Parameter = Parameter(
    "prior",
    "by default 'cochrane' for a ratio or a 2 x 2 table, 'beta(1, 1)' for two counts, and else 'dirichlet'",
    Parameter.Text,
    reader = Some("statedPrior"),
    optional = true,
    harmless = Unstated,
    unstated = Some(Unstated)
  )
  val interval: Seq[Parameter] = Seq("low", "high").map { end =>
    Parameter(s"null_$end", s"the $end end of the effects that H0 holds", default = Some(0.0))
  }
  val value: Parameter =
    Parameter("value", "the measurement, a number or a boolean", Parameter.Metric)
  val group: Parameter = Parameter("arm", "the group that an event belongs to", Parameter.Label)
  val twoGroups: Seq[Parameter] = Seq(
    prior,
    alternative,
    flag("welch", "whether to use Welch's test"),
    flag("robust", "whether to use the larger of the pooled and Welch standard errors")
  )

  def size(name: String, meaning: String): Parameter = Parameter(name, meaning, harmless = 1e6)

  /** An argument that only pbfj's own plans pass. */
  def internal(name: String): Parameter = Parameter(name, "", Parameter.Label)

  def flag(name: String, meaning: String): Parameter =
    Parameter(name, meaning, Parameter.Flag, Some(false))

  def word(name: String, meaning: String, default: String, reader: String): Parameter =
    Parameter(name, meaning, Parameter.Text, Some(default), Some(reader))
}
