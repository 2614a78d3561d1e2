// Licence.
package fields

// The holder.
class Holder {
  var size: Int = _
}
