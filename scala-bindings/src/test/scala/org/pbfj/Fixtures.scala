package org.pbfj

import java.nio.charset.StandardCharsets.UTF_8
import java.nio.file.{Files, Path, Paths}

import org.scalatest.Assertions.{assert, cancel}

/** Files and processes that tests share. */
object Fixtures {
  def root: Path = Paths.get(sys.props("pbfj.root"))

  def shadedJar: Path = Paths.get(sys.props("pbfj.shaded.jar"))

  def read(file: Path): String = new String(Files.readAllBytes(file), UTF_8)

  def lines(file: Path): Seq[String] = read(file).split("\r?\n").toVector

  /** The rows of a reference table, by column name. */
  def table(name: String): Seq[Map[String, String]] = {
    val separator = if (name.endsWith(".tsv")) "\t" else ","
    val rows = lines(root.resolve("reference").resolve(name)).map(_.split(separator, -1).toSeq)
    assert(rows.size > 1, s"$name has no rows")
    rows.tail.map(rows.head.zip(_).toMap)
  }

  /** Cancels the test, which reports a skip, when other people's data is not at hand. */
  def external(name: String): Path = Paths.get(
    sys.env
      .get("PBFJ_EXTERNAL_DATA")
      .filter(_.nonEmpty)
      .getOrElse(cancel("PBFJ_EXTERNAL_DATA is not set")),
    name
  )

  /** A new folder in the build directory, which is where the tests run. */
  def scratch(prefix: String): Path =
    Files.createTempDirectory(Files.createDirectories(Paths.get("scratch").toAbsolutePath), prefix)

  /** The output of a command that must succeed. */
  def run(command: Seq[String], environment: (String, String)*): String = {
    val folder = scratch("process")
    val (out, err) = (folder.resolve("out"), folder.resolve("err"))
    val builder =
      new ProcessBuilder(command: _*).redirectOutput(out.toFile).redirectError(err.toFile)
    builder.environment.remove("CLASSPATH")
    environment.foreach { case (name, value) => builder.environment.put(name, value) }
    val process = builder.start()
    try assert(process.waitFor(5, java.util.concurrent.TimeUnit.MINUTES), s"no end; see $err")
    finally process.destroy()
    assert(process.exitValue == 0, read(err).takeRight(4000))
    read(out)
  }

  def launcher: String = Paths.get(sys.props("java.home"), "bin", "java").toString

  def classPath: Seq[Path] =
    sys.props("java.class.path").split(java.io.File.pathSeparator).toSeq.map(Paths.get(_))

  def assertClose(actual: Double, expected: Double, relative: Double): Unit = {
    assert(
      math.abs(actual - expected) <= relative * math.abs(expected),
      s"$actual is not $expected"
    )
    ()
  }
}
