trait Reader { class Buffer }
trait Writer { class Buffer; def buffer = new Buffer }
class Pipe extends Reader with Writer

trait Logging { self: Reader =>
  class Buffer
  class LoggingBuffer
}

class Panel extends javax.swing.JPanel {
  class AccessibleJPanel
}
