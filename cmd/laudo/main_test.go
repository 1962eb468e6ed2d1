package main

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"laudo/cmd/laudo/internal/job"
)

const asProgram = "LAUDO_TEST_AS_PROGRAM"

// TestMain keeps the tests off the index store of whoever runs them.
// With asProgram in its environment, the test binary is the program itself.
func TestMain(m *testing.M) {
	if os.Getenv(asProgram) != "" {
		main()
	}
	job.TuneCollector()
	dir, err := os.MkdirTemp("", "laudo")
	if err == nil {
		err = os.Setenv("LAUDO_DADOS", dir)
	}
	if err != nil {
		panic(err)
	}
	defer os.RemoveAll(dir)
	m.Run()
}

type outcome struct {
	status         int
	stdout, stderr string
}

func laudo(t *testing.T, args ...string) outcome {
	t.Helper()
	var stdout, stderr bytes.Buffer
	status := run(t.Context(), args, &stdout, &stderr)
	return outcome{status, stdout.String(), stderr.String()}
}

func succeed(t *testing.T, args ...string) string {
	t.Helper()
	got := laudo(t, args...)
	if got.status != done {
		t.Fatalf("laudo %s: exit %d\n%s", strings.Join(args, " "), got.status, got.stderr)
	}
	return got.stdout
}

func read(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func save(t *testing.T, path, text string) string {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func saveCase(t *testing.T, text string) string {
	t.Helper()
	return save(t, filepath.Join(t.TempDir(), "caso.yaml"), text)
}

func contains(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q is missing from:\n%s", part, text)
		}
	}
}
