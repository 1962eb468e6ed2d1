package loan

import (
	"cmp"
	"container/heap"
	"slices"

	"laudo/engine/calendar"
)

// pending holds items until the ledger reaches their day.
type pending struct {
	heap  pendingHeap
	added int
}

// pendingItem is an item, and how many were added before it.
type pendingItem struct {
	*workingItem
	arrival int
}

func (p *pending) add(it *workingItem) {
	heap.Push(&p.heap, pendingItem{it, p.added})
	p.added++
}

// takeBefore removes the oldest item if its day is before another. Of one day's
// items, the first added is the oldest.
func (p *pending) takeBefore(day calendar.Date) (pendingItem, bool) {
	if len(p.heap) == 0 || p.heap[0].Date >= day {
		return pendingItem{}, false
	}
	return heap.Pop(&p.heap).(pendingItem), true
}

// takeThrough removes the items up to a day, and returns them in the order in which they were added.
func (p *pending) takeThrough(day calendar.Date) (taken []pendingItem) {
	for it, ok := p.takeBefore(day + 1); ok; it, ok = p.takeBefore(day + 1) {
		taken = append(taken, it)
	}
	slices.SortFunc(taken, func(x, y pendingItem) int { return cmp.Compare(x.arrival, y.arrival) })
	return taken
}

// pendingHeap is a heap.Interface with the oldest item on top.
type pendingHeap []pendingItem

func (h pendingHeap) Len() int      { return len(h) }
func (h pendingHeap) Swap(i, j int) { h[i], h[j] = h[j], h[i] }
func (h *pendingHeap) Push(x any)   { *h = append(*h, x.(pendingItem)) }

func (h pendingHeap) Less(i, j int) bool {
	return cmp.Or(cmp.Compare(h[i].Date, h[j].Date), cmp.Compare(h[i].arrival, h[j].arrival)) < 0
}

func (h *pendingHeap) Pop() any {
	last := (*h)[len(*h)-1]
	*h = (*h)[:len(*h)-1]
	return last
}
