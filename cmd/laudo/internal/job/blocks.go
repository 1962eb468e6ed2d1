package job

import (
	"bytes"
	"io"
)

// blocks holds what is written to it, write by write. A bytes.Buffer doubles as it
// grows, and for the largest JSON takes over twice the memory.
type blocks [][]byte

func (b *blocks) Write(p []byte) (int, error) {
	*b = append(*b, bytes.Clone(p))
	return len(p), nil
}

func (b *blocks) WriteTo(w io.Writer) (written int64, err error) {
	for _, block := range *b {
		n, err := w.Write(block)
		written += int64(n)
		if err != nil {
			return written, err
		}
	}
	return written, nil
}
