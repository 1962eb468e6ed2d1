package model

import (
	"laudo/engine/calc"
	"laudo/engine/calendar"
	"laudo/engine/series"
)

// Settlement says how amounts are carried to the base date.
type Settlement struct {
	// Date is the base date. When zero it is the last due date, payment or entry,
	// or the last due date that the series reach.
	Date calendar.Date

	// Correction is nil for the balance's index. A stated list is followed as it
	// is; the default gives way to a Selic period, which already holds correction.
	Correction   []CorrectionPeriod
	Interest     []InterestPeriod
	InterestFrom calendar.Date // usually the citation; zero: each amount's own date
	// Legal replaces Interest, and Correction from the day that Selic starts to
	// run, with the legal rates of each time.
	Legal *LegalSeries

	Double     bool          // overpayments are refunded twice
	DoubleFrom calendar.Date // only those made from this day on; zero: all

	// SetOff pays each open amount, on its due date, from the overpayments made by then.
	SetOff bool
	// Prescription, if not zero, is the first day whose overpayments are refunded.
	Prescription calendar.Date
	// LastPublished stops correction and court rates where their series end, which is otherwise a fault.
	LastPublished bool
}

// Span is the days From to To, both included. A zero bound is open.
type Span struct {
	From, To calendar.Date
}

// CorrectionPeriod corrects by one index. The step into month M belongs to the
// days of month M − 1, and is shared by days when a period covers part of them.
type CorrectionPeriod struct {
	Span
	Index series.Index // the zero Index: no correction
	Added bool         // the monthly rates are added, not chained, as with Selic
}

// InterestKind is how court interest accrues.
type InterestKind string

// The kinds of court interest.
const (
	// FixedInterest is simple, by whole months and then days over 30.
	FixedInterest InterestKind = "fixo"
	// SelicAdded adds the monthly rates, the amount's own month included and the
	// base date's left out.
	SelicAdded InterestKind = "selic"
	// SelicCompound chains the same months.
	SelicCompound InterestKind = "selic_composta"
	// LegalRate adds the monthly rates of Lei 14.905/2024, part months by calendar days.
	LegalRate InterestKind = "taxa_legal"
)

// InterestPeriod is court interest over a span.
type InterestPeriod struct {
	Span
	Kind    InterestKind
	Monthly *calc.Num      // FixedInterest
	Series  *series.Series // the others
}

// LegalSeries are the series that the legal rates need.
type LegalSeries struct {
	Selic, IPCA, Rate *series.Series
}

// LegalRegime is the legal interest of one time. It names series as a case file does.
type LegalRegime struct {
	Span
	Kind       InterestKind
	Monthly    *calc.Num // FixedInterest
	Series     string    // the other kinds
	Correction string    // the index that replaces the case's; empty for none
}
