object Probe extends Sensor { def unit(): String = "C" }
