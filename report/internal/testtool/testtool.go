// Package testtool finds the outside programs that tests check documents with.
package testtool

import (
	"os"
	"os/exec"
	"testing"
)

// Need returns the path of a program. Without it the test is skipped, unless
// CI=true: there a missing program would hide a fault, so the test fails.
func Need(t testing.TB, program string) string {
	t.Helper()
	path, err := exec.LookPath(program)
	if err == nil {
		return path
	}
	if os.Getenv("CI") == "true" {
		t.Fatalf("%s is required when CI=true: %v", program, err)
	}
	t.Skipf("%s is not installed", program)
	return ""
}
