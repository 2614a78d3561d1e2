trait Sensor { def unit: String }
