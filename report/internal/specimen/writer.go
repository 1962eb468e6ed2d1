package specimen

import (
	"bytes"
	"errors"
	"io"
	"strings"
	"sync"
	"testing"

	"laudo/report/internal/doc"
)

// Writer is the function that each format exports.
type Writer func(io.Writer, *doc.Document) error

// Bytes returns what the writer makes of d.
func (write Writer) Bytes(t testing.TB, d *doc.Document) []byte {
	t.Helper()
	var out bytes.Buffer
	if err := write(&out, d); err != nil {
		t.Error(err)
	}
	return out.Bytes()
}

var errFull = errors.New("disk full")

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errFull }

// Check tests what every writer promises: the same bytes each time, even with
// other documents being written, and failures reported.
func (write Writer) Check(t *testing.T) {
	var group sync.WaitGroup
	for _, d := range []*doc.Document{Laudo(), Hostile(), {}} {
		want := write.Bytes(t, d)
		for range 2 {
			group.Go(func() {
				if got := write.Bytes(t, d); len(got) == 0 || !bytes.Equal(got, want) {
					t.Errorf("%.20q came out different, or empty", d.Title)
				}
			})
		}
	}
	group.Wait()
	if err := write(fullDisk{}, &doc.Document{}); !errors.Is(err, errFull) {
		t.Errorf("on a full disk: %v", err)
	}
	var out bytes.Buffer
	err := write(&out, &doc.Document{Letterhead: doc.Letterhead{Logo: []byte("not a picture")}})
	if err == nil || !strings.Contains(err.Error(), "logotipo") || out.Len() > 0 {
		t.Errorf("with a bad logo: %v, and %d bytes written", err, out.Len())
	}
}

// Benchmark times the writer on [Laudo].
func (write Writer) Benchmark(b *testing.B) {
	d := Laudo()
	b.ReportAllocs()
	for b.Loop() {
		if err := write(io.Discard, d); err != nil {
			b.Fatal(err)
		}
	}
}
