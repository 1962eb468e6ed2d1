package indices

import "testing"

func TestEveryEmbeddedSeriesOpens(t *testing.T) {
	for _, e := range catalog() {
		if _, err := Open("").Lookup(e.Name); (err == nil) != e.Embedded {
			t.Errorf("%s: %v", e.Name, err)
		}
	}
}
