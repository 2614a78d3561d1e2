// test: target=3.3
// Scala 3 takes the `_` that is left, with a warning.
package etaexpansion.receivers

object Receivers {
  implicit class Logged(n: Int) { println(n); def twice(): Int = n * 2 }
  implicit class Light(private val n: Int) extends AnyVal { def thrice(): Int = n * 3 }
  def inc(n: Int): Int = n + 1
  val three = 3
  new Object().toString _ // left: never used

  val logged = three.twice _ // left: conversion must be evaluated once
  val light = () => three.thrice()
  val operands = (inc(1), inc andThen inc)
  val typed = List.apply[Int](_*)
}
