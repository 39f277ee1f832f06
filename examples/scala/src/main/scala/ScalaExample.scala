import org.pbfj.Pbf
import org.pbfj.design.Effect
import org.pbfj.model.Alternative

object ScalaExample {
  def main(arguments: Array[String]): Unit = {
    import org.pbfj.scaladsl._

    println(pbf(f = 7.16, df1 = 2, df2 = 15).bf10) // 7.268...
    println("t(71) = 2.00".pbfEither.map(_.evidence)) // Right(anecdotal evidence for H0)

    println("\nWith a direction, and under other priors:")
    println(pbfT(t = 2, df = 71, alternative = Alternative.GREATER))
    println(s"JZS: ${bfJzsF(7.16, 2, 15)}; BIC: ${bfBic(7.16, 2, 15)}")

    println("\nReported results, strongest evidence for H1 first:")
    val reported = Seq("F(1, 96) = 0.12", "r(41) = .52", "F(2) = 7.16", "t(28) = 2.90")
    val (refused, read) = reported.partitionMap(_.pbfEither)
    read.sorted(byEvidence.reverse).foreach {
      case result @ ForH1(strength) => println(s"${result.test}: an effect ($strength)")
      case result @ ForH0(strength) => println(s"${result.test}: no effect ($strength)")
      case result => println(s"${result.test}: undecided")
    }
    refused.foreach(cause => println(s"Refused $cause"))

    println("\nFrom raw observations:")
    val seedlings = Seq("shade" -> 4.2, "shade" -> 4.8, "shade" -> 5.1, "sun" -> 6.4, "sun" -> 7.0)
    println(Pbf.report(seedlings.pbfAnova(value = _._2, group = _._1)))

    println("\nPlanning:")
    pbfSampleSize(Effect.cohensF(0.25), power = 0.8, groups = 3).foreach(println)
  }
}
