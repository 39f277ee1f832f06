package org.pbfj.spark

import org.apache.spark.sql.types.StringType
import org.pbfj.method.Pearson
import org.pbfj.model.{Alternative, EvidenceScale}

/** The table of all functions, from which both the SQL names and the columns are built. */
private[spark] object SqlFunctions {
  val EvenPrior: Double = 0.5

  private val f = Parameter("f", "the F statistic")
  private val df1 = Parameter("df1", "the degrees of freedom of the effect")
  private val df2 = Parameter("df2", "the degrees of freedom of the error")
  private val t = Parameter("t", "the t statistic")
  private val logBf10 = Parameter("log_bf10", "the natural logarithm of BF10, as log_pbf gives it")
  private val alpha = Parameter(
    "alpha",
    "the shape of the prior, above -1; the paper recommends -0.5 to 0",
    default = Some(Pearson.DEFAULT_ALPHA)
  )
  private val alternative = Parameter(
    "alternative",
    "'two.sided', 'greater' or 'less'",
    Parameter.Text,
    Some(Alternative.TWO_SIDED.label),
    Some("alternative")
  )

  private def rscale(reader: String) = Parameter(
    "rscale",
    "the scale of the prior: a number, 'medium', 'wide' or 'ultrawide'",
    default = Some("medium"),
    reader = Some(reader)
  )

  private val bayesFactors = Seq(
    SqlFunction(
      "pbf",
      "the Pearson Bayes factor BF10 of an F test",
      "pearsonF",
      Seq(f, df1, df2, alpha),
      "7.16, 2, 15"
    ),
    SqlFunction(
      "pbf_t",
      "the Pearson Bayes factor BF10 of a t test",
      "pearsonT",
      Seq(t, Parameter("df", "the degrees of freedom"), alpha, alternative),
      "2.0, 71, alternative => 'greater'"
    ),
    SqlFunction(
      "pbf_r",
      "the Pearson Bayes factor BF10 of a correlation",
      "pearsonR",
      Seq(
        Parameter("r", "the correlation"),
        Parameter("n", "the number of pairs"),
        alpha,
        alternative
      ),
      "0.3, 43"
    ),
    SqlFunction(
      "bf_jzs_t",
      "the JZS Bayes factor BF10 of a t test",
      "jzsT",
      Seq(
        t,
        Parameter("n1", "the size of the first or only group, or the number of pairs"),
        Parameter(
          "n2",
          "the size of the second group; leave it out for one sample or pairs",
          optional = true
        ),
        rscale("rscaleForT"),
        alternative
      ),
      "2.5, 20, 22"
    ),
    SqlFunction(
      "bf_jzs_f",
      "the JZS Bayes factor BF10 of a balanced one-way ANOVA",
      "jzsF",
      Seq(f, df1, df2, rscale("rscaleForAnova")),
      "7.16, 2, 15, 'wide'"
    ),
    SqlFunction(
      "bf_jzs_r2",
      "the JZS Bayes factor BF10 of a regression",
      "jzsR2",
      Seq(
        Parameter("r2", "the share of variance explained"),
        Parameter("n", "the number of observations"),
        Parameter("predictors", "the number of predictors, without the intercept"),
        rscale("rscaleForRegression")
      ),
      "0.2, 100, 3"
    ),
    SqlFunction(
      "bf_bic",
      "the BIC approximation to BF10 of an F test",
      "bic",
      Seq(
        f,
        df1,
        df2,
        Parameter(
          "repeated",
          "whether the test is of repeated measures",
          Parameter.Flag,
          Some(false)
        )
      ),
      "7.16, 2, 15"
    )
  ).flatMap { each =>
    Seq(
      each.copy(exponentiates = true),
      each.copy(name = s"log_${each.name}", returns = s"the natural logarithm of ${each.returns}")
    )
  }

  private val others = Seq(
    SqlFunction(
      "post_h1_from_log",
      "the posterior probability of H1",
      "postH1",
      Seq(logBf10, Parameter("prior_h1", "the prior probability of H1", default = Some(EvenPrior))),
      "log_pbf(7.16, 2, 15)"
    ),
    SqlFunction(
      "evidence_from_log",
      "a label such as 'moderate evidence for H1'",
      "evidence",
      Seq(
        logBf10,
        Parameter(
          "scale",
          "'jeffreys' or 'kass-raftery'",
          Parameter.Text,
          Some(EvidenceScale.JEFFREYS.label),
          Some("evidenceScale")
        )
      ),
      "log_pbf(7.16, 2, 15)",
      StringType
    ),
    SqlFunction(
      "pbf_scan",
      "a struct, with its Pearson Bayes factor, for each t, F and r result in a text",
      "scan",
      Seq(Parameter("text", "running text", Parameter.Text, reader = Some("text")), alpha),
      "'The groups differed, F(2, 15) = 7.16, p = .007.'",
      FindingColumns.dataType
    )
  )

  val all: Seq[SqlFunction] = (bayesFactors ++ others).flatMap { each =>
    Seq(each, each.copy(name = s"try_${each.name}", throws = false))
  }

  val named: Map[String, SqlFunction] = all.map(each => each.name -> each).toMap
}
