package indices

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"laudo/cases/indices/internal/store"
	"laudo/engine/fault"
	"laudo/engine/money"
)

// Change is what an update or an import did to one series.
type Change struct {
	Name        string
	Received    int    // values that came and were fit for use
	Added       int    // of those, the ones not held before
	Last        string // the last month or day now held; empty if none
	Differences []Difference
	Notes       []string // in Portuguese: values left out, and gaps
}

// Difference is a value received that is not the one held.
type Difference struct {
	Period         string // 06/1994, or a day
	Held, Received decimal.Decimal
	Replaced       bool
}

// Figure writes an index value the Brazilian way, with the places it was
// published with.
func Figure(d decimal.Decimal) string { return money.Format(d, max(0, -int(d.Exponent()))) }

// save merges the batches into the store, all of them or none.
func save(ctx context.Context, dir string, batches []batch, origin store.Origin, replace bool) ([]Change, error) {
	var changes []Change
	err := store.Change(ctx, dir, func(st *store.Store) error {
		for _, b := range batches {
			held, err := st.Get(b.Name)
			if err != nil {
				return err
			}
			if err := b.checkShape(held); err != nil {
				return err
			}
			change := b.merge(held.Values, origin, replace)
			if b.unproven && !replace && change.mostlyDiffers() {
				return b.anotherSeries(change)
			}
			held.Unit, held.Daily = string(b.Unit), b.daily
			if b.Kind == Other {
				held.Title = b.Title
			}
			if err := st.Put(b.Name, held); err != nil {
				return err
			}
			changes = append(changes, change)
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return changes, nil
}

// checkShape keeps values of two units, or by month and by day, from mixing.
func (b batch) checkShape(held store.Series) error {
	if len(held.Values) == 0 || held.Unit == string(b.Unit) && held.Daily == b.daily {
		return nil
	}
	return faultf(fault.UnitDiffers, "%s já está guardada com outra unidade (%s) ou periodicidade. Para trocá-la, execute antes `laudo indices remover %s`", b.Name, held.Unit, b.Name)
}

// merge adds the batch to stored. A value already held stays, so that a laudo
// once signed comes out the same, unless the user asks to replace it or the
// service has the better claim: it revises averages, and it outranks a file.
func (b batch) merge(stored map[store.Period]store.Value, origin store.Origin, replace bool) Change {
	held := map[store.Period]store.Value{}
	for m, v := range embeddedValues(b.entry) {
		held[store.Period{Start: m.First()}] = store.Value{Number: v}
	}
	maps.Copy(held, stored)

	change := Change{Name: b.Name, Received: len(b.values), Notes: b.notes}
	fetched := origin.File == ""
	var newest store.Period
	for _, p := range slices.SortedFunc(maps.Keys(b.values), store.Period.Compare) {
		value := store.Value{Number: b.values[p], Origin: origin}
		old, had := held[p]
		_, inStore := stored[p]
		outranks := fetched && old.Origin.File != ""
		take := true
		switch {
		case !had:
			change.Added++
			newest = p
		case old.Number.Equal(value.Number):
			// Worth keeping only as the service's word on an unchecked value.
			take = outranks || fetched && !inStore && p.Start.Month() > b.checked
		default:
			take = replace || outranks || fetched && b.Kind == Average
			change.Differences = append(change.Differences, Difference{b.label(p), old.Number, value.Number, take})
		}
		if take {
			stored[p], held[p] = value, value
		}
	}
	if !fetched {
		change.Notes = append(change.Notes, b.doubts(change, newest)...)
	}
	b.describeReach(&change, held)
	return change
}

// doubts are what only the user can check of a file. newest is the last period
// that it added, if any.
func (b batch) doubts(c Change, newest store.Period) []string {
	var notes []string
	if b.unproven && c.Added > 0 && c.Added == c.Received && !b.hasMonthlyTR() {
		notes = append(notes, "o arquivo não traz o código da série nem valores já conhecidos; confira se ele é mesmo desta série")
	}
	// Copying or mailing a file renews its date, which then proves nothing.
	if b.accrues && b.Kind == Interest && newest.Start != 0 && newest.Start == b.lastRow {
		notes = append(notes, fmt.Sprintf("%s foi tomado como mês encerrado; se o arquivo foi exportado antes do fim dele, o valor é parcial: exporte de novo e importe com --substituir", b.label(newest)))
	}
	return notes
}

// hasMonthlyTR holds for TRs by day that the monthly series' batch will vouch for.
func (b batch) hasMonthlyTR() bool {
	return b.Name == nameAnniversary && slices.ContainsFunc(slices.Collect(maps.Keys(b.values)),
		func(p store.Period) bool { return p.Start.Day() == 1 && p.End == 0 })
}

// describeReach notes the last value held and any gap before it.
func (b batch) describeReach(change *Change, held map[store.Period]store.Value) {
	var gaps []string
	var previous store.Period
	for _, p := range slices.SortedFunc(maps.Keys(held), store.Period.Compare) {
		if p.End != 0 {
			continue
		}
		from, to := store.Period{Start: previous.Start + 1}, store.Period{Start: p.Start - 1}
		if !b.daily {
			from.Start, to.Start = previous.Start.AddMonths(1), p.Start.AddMonths(-1)
		}
		switch {
		case previous.Start == 0 || from.Start > to.Start:
		case from == to:
			gaps = append(gaps, b.label(from))
		default:
			gaps = append(gaps, b.label(from)+" a "+b.label(to))
		}
		previous = p
	}
	if previous.Start != 0 {
		change.Last = b.label(previous)
	}
	if len(gaps) > 0 {
		change.Notes = append(change.Notes, "a série tem lacunas: "+some(gaps))
	}
}

// mostlyDiffers tells a different series from a few revised values.
func (c Change) mostlyDiffers() bool {
	return len(c.Differences) >= 3 && 2*len(c.Differences) > c.Received-c.Added
}

func (b batch) anotherSeries(c Change) error {
	d := c.Differences[0]
	return faultf(fault.AnotherSeries,
		"o arquivo não diz de que série é e não parece ser de %s: %d dos %d valores em comum diferem (em %s traz %s, e o conhecido é %s). Confira o arquivo; se estiver certo, repita com --substituir",
		b.Name, len(c.Differences), c.Received-c.Added, d.Period, Figure(d.Received), Figure(d.Held))
}

// some joins the first few items and counts the rest.
func some(items []string) string {
	const most = 8
	if len(items) <= most {
		return strings.Join(items, ", ")
	}
	return fmt.Sprintf("%s e mais %d", strings.Join(items[:most], ", "), len(items)-most)
}
