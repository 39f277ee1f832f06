package org.pbfj.scaladsl

import java.io.File

import org.pbfj.Fixtures
import org.pbfj.design.Effect
import org.scalatest.funsuite.AnyFunSuite

class WithoutSparkSuite extends AnyFunSuite {
  test("the shaded jar and the Scala library are all that plain Scala needs") {
    val needed = Fixtures.classPath.filter { entry =>
      Seq("scala-library", "test-classes").exists(entry.getFileName.toString.startsWith)
    } :+ Fixtures.shadedJar
    val command = Seq(
      Fixtures.launcher,
      "-cp",
      needed.mkString(File.pathSeparator),
      "org.pbfj.scaladsl.PlainProgram"
    )
    assert(Fixtures.run(command) == PlainProgram.output)
  }
}

object PlainProgram {
  def output: String = Seq[Any](
    "F(2, 15) = 7.16".pbfEither,
    bfJzsT(2.5, 20),
    Seq(1, 2, 3, 5, 8).pbfAnova(_.toDouble, _ % 2),
    pbfSampleSize(Effect.cohensF(0.25), power = 0.8)
  ).mkString("\n")

  def main(arguments: Array[String]): Unit = print(output)
}
