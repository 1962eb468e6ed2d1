package calc

// Arena has no effect: every Num is allocated by itself.
//
// Deprecated: Use [Int], and drop the calls to Adopt and Close.
type Arena struct{}

// Close does nothing.
//
// Deprecated: Drop the call.
func (*Arena) Close() {}

// Int returns a whole constant.
//
// Deprecated: Use [Int].
func (*Arena) Int(n int64) *Num { return Int(n) }

// Adopt returns x.
//
// Deprecated: Use x itself.
func (*Arena) Adopt(x *Num) *Num { return x }
