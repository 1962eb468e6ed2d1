package job

// headroom is never touched, so it takes no memory; but the collector counts it
// as live, and lets that much more garbage gather. Unlike a higher GOGC, the
// allowance does not grow with a large case.
var headroom []byte

// CollectLess lets an ordinary case run to its end with no garbage collection.
func CollectLess() {
	if headroom == nil {
		headroom = make([]byte, 44<<20)
	}
}
