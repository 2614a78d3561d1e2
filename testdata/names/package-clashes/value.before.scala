// test: no-compile
package units { class Meters }
package object units { val Meters = 1 } // left: clashes with a class
