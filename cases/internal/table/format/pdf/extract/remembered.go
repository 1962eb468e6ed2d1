package extract

import (
	"crypto/sha256"
	"fmt"
	"sync"

	"golang.org/x/sync/singleflight"

	"laudo/cases/internal/table/format/pdf/page"
)

// What was read is kept by the file's hash, since one PDF may serve several keys
// or cases, and the page reads its case again at each edit.
var shelf = recent{limit: 32 << 20}

type question struct {
	file [sha256.Size]byte
	kind kind
	page int
}

type kind int

const (
	pageCount kind = iota
	pageText
	pageWords
	pageRecognised
)

// result has the field that its kind of question asks for.
type result struct {
	count int
	text  string
	page  *page.Page
}

// bytes is about the memory that a result holds.
func (r result) bytes() int {
	size := 200 + len(r.text)
	if r.page != nil {
		size += 72*cap(r.page.Words) + 32*cap(r.page.Rules)
		for _, w := range r.page.Words {
			size += len(w.Text)
		}
		for _, text := range r.page.Askew {
			size += 16 + len(text)
		}
	}
	return size
}

// recent keeps results in two generations. When the newer reaches the limit the older is dropped.
type recent struct {
	limit        int
	mu           sync.Mutex
	newer, older map[question]result
	size         int // of newer
	reading      singleflight.Group
}

func (c *recent) get(q question) (result, bool) {
	c.mu.Lock()
	r, isNew := c.newer[q]
	old, isOld := c.older[q]
	c.mu.Unlock()
	if !isNew && isOld {
		c.put(q, old)
		return old, true
	}
	return r, isNew
}

func (c *recent) put(q question, r result) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.newer == nil || c.size+r.bytes() > c.limit {
		c.newer, c.older, c.size = map[question]result{}, c.newer, 0
	}
	c.newer[q] = r
	c.size += r.bytes()
}

// remembered answers from the shelf, or else by read, which runs once for those who ask at the same time. A failure is not kept.
func (d *Document) remembered(k kind, n int, read func() (result, error)) (result, error) {
	q := question{d.hash, k, n}
	answer, err, _ := shelf.reading.Do(fmt.Sprintf("%x %d %d %s", q.file, k, n, d.name), func() (any, error) {
		if r, ok := shelf.get(q); ok {
			return r, nil
		}
		r, err := read()
		if err != nil {
			return result{}, err
		}
		shelf.put(q, r)
		return r, nil
	})
	return answer.(result), err
}
