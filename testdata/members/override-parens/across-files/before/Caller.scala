object Caller { val text = Probe.unit() }
