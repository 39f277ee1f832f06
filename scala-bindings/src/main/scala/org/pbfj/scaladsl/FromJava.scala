package org.pbfj.scaladsl

/** Scala 2.12 and 2.13 share no converters. */
private[pbfj] object FromJava {
  def seq[A](list: java.util.List[A]): Seq[A] = Vector.tabulate(list.size)(list.get)

  def option[A](value: java.util.Optional[A]): Option[A] =
    if (value.isPresent) Some(value.get) else None
}
