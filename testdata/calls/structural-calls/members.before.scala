object Resources {
  def shut(resource: { def close(): Unit }): Unit = resource.close()
}
