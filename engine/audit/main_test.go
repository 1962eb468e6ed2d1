package audit_test

import (
	"runtime/debug"
	"testing"
)

// These tests hold little and allocate much, so collecting seldom saves a good part of their time.
func TestMain(m *testing.M) {
	debug.SetGCPercent(-1)
	debug.SetMemoryLimit(300 << 20)
	m.Run()
}
