trait Reader { class Buffer }
trait Writer { class WriterBuffer; def buffer = new WriterBuffer }
class Pipe extends Reader with Writer

trait Logging { self: Reader =>
  class LoggingBuffer2
  class LoggingBuffer
}

class Panel extends javax.swing.JPanel {
  class OwnAccessibleJPanel
}
