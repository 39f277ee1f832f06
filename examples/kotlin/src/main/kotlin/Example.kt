import org.pbfj.kotlin.bf10
import org.pbfj.kotlin.compare
import org.pbfj.kotlin.pbf
import org.pbfj.kotlin.pbfPower
import org.pbfj.kotlin.pbfScan
import org.pbfj.kotlin.report
import org.pbfj.model.Alternative
import kotlin.math.abs

fun main() {
    val result = pbf(f = 7.16, df1 = 2, df2 = 15)
    println(result.bf10) // 7.268...
    println("t(71) = 2.00".pbf(alternative = Alternative.GREATER).report())
    println(pbfPower(groups = 3, effect = 0.25, power = 0.8))

    println("\nThe same F under each method:")
    println(result.compare())

    println("\nRaw data:")
    val weights =
        mapOf(
            "control" to listOf(4.17, 5.58, 5.18, 6.11, 4.50),
            "treated" to listOf(6.31, 5.12, 5.54, 5.50, 5.37),
        )
    println(weights.pbf())

    println("\nRunning text:")
    "Recall rose, F(1, 38) = 12.40, p = .001, at any age, F(1, 38) < 1.".pbfScan().forEach(::println)

    check(abs(result.bf10 - 7.268) < 0.0005) { "the paper's Example 3 has BF10 = 7.268, but got $result" }
}
