package calc

import (
	"math/rand/v2"
	"testing"
)

func TestReciprocalsAgreeWithDivision(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for n := int32(1); n <= wordDigits; n++ {
		ten := tens[n][0]
		edges := []uint64{0, 0, 1, ten - 1, ten, ten + 1, ten / 2, 1 << 63, ^uint64(0)}
		for range 100_000 {
			var w wide
			for i := range 1 + random.IntN(len(w)) {
				if w[i] = random.Uint64() >> random.IntN(64); random.IntN(3) == 0 {
					w[i] = edges[random.IntN(len(edges))]
				}
			}
			if random.IntN(2) == 0 { // an exact multiple, or next to one
				w[3] = 0
				w.mulWord(ten)
				w.add(&wide{edges[random.IntN(len(edges))]})
			}
			got, want := w, w
			if got.divTen(n) != want.divWord(ten) || got != want {
				t.Fatalf("%v over 10^%d = %v, want %v", w, n, got, want)
			}
		}
	}
}
