scalaVersion := "2.13.16"
