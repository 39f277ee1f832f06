package org.pbfj.spark

import java.nio.file.{Files, Path, Paths}
import java.util.spi.ToolProvider
import java.util.zip.ZipFile

import scala.util.Try

import org.pbfj.Fixtures

class ClusterSuite extends SparkSuite {

  /** An installation of Spark without pbfj, made of links to the jars that Maven fetched. */
  private def sparkHome(): Path = {
    val home = Fixtures.scratch("spark-home")
    Files.createFile(home.resolve("RELEASE"))
    val jars = Files.createDirectory(home.resolve("jars"))
    Fixtures.classPath.zipWithIndex.foreach { case (entry, i) =>
      val name = entry.getFileName.toString
      if (name.endsWith(".jar") && !name.startsWith("pbfj"))
        Files.createSymbolicLink(jars.resolve(s"$i-$name"), entry)
    }
    home
  }

  test("the shaded jar holds nothing outside org.pbfj that Spark could clash with") {
    val jar = new ZipFile(Fixtures.shadedJar.toFile)
    val classes =
      try jar.stream.toArray.map(_.toString).filter(_.endsWith(".class"))
      finally jar.close()
    assert(classes.exists(_.startsWith("org/pbfj/shaded/math3/")))
    assert(classes.filterNot(_.startsWith("org/pbfj/")).isEmpty)
  }

  test("two executor processes with the shaded jar give the local results") {
    val home = sparkHome()
    val job = home.resolve("job.jar").toString
    val classes = Paths.get(getClass.getProtectionDomain.getCodeSource.getLocation.toURI).toString
    assert(
      ToolProvider
        .findFirst("jar")
        .get
        .run(System.out, System.err, "cf", job, "-C", classes, ".") == 0
    )
    val settings = Seq(
      "spark.sql.extensions=org.pbfj.spark.PbfExtensions",
      "spark.driver.host=127.0.0.1",
      "spark.driver.bindAddress=127.0.0.1",
      "spark.ui.enabled=false",
      "spark.master.rest.enabled=false",
      "spark.sql.shuffle.partitions=3",
      "spark.sql.codegen.fallback=false",
      s"spark.sql.warehouse.dir=${home.resolve("warehouse")}",
      "spark.cores.max=2",
      "spark.scheduler.minRegisteredResourcesRatio=1",
      "spark.scheduler.maxRegisteredResourcesWaitingTime=120s",
      // These processes end before the optimising compiler would repay its time.
      "spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1"
    ).flatMap(Seq("--conf", _))
    val command = Seq(Fixtures.launcher, "-XX:TieredStopAtLevel=1") ++ sys
      .props("spark.jvm.options")
      .split(" ") ++
      Seq(
        "-cp",
        s"$home/jars/*",
        "org.apache.spark.deploy.SparkSubmit",
        "--master",
        "local-cluster[2,1,1024]"
      ) ++ settings ++
      Seq("--jars", Fixtures.shadedJar.toString, "--class", "org.pbfj.spark.ClusterJob", job)
    val lines = Fixtures
      .run(
        command,
        "SPARK_HOME" -> home.toString,
        "SPARK_SCALA_VERSION" -> scala.util.Properties.versionNumberString
          .split('.')
          .take(2)
          .mkString("."),
        "SPARK_LOCAL_IP" -> "127.0.0.1",
        "SPARK_LOCAL_HOSTNAME" -> "127.0.0.1"
      )
      .split("\n")
      .toSeq
      .dropWhile(!_.startsWith("executors: "))
    val local = ClusterJob.results(spark)
    assert(lines.head == "executors: 2")
    assert(local.size == 60 && lines.slice(1, 21) == local.take(20))
    // Partial summaries arrive in any order, which can move the last digits.
    assert(lines.tail.size == local.size)
    lines.drop(21).flatMap(_.split("\t")).zip(local.drop(20).flatMap(_.split("\t"))).foreach {
      case (actual, expected) =>
        Try(expected.toDouble).fold(
          _ => assert(actual == expected),
          number => assert(math.abs(actual.toDouble - number) <= 1e-12 * math.max(1, number.abs))
        )
    }
  }
}
