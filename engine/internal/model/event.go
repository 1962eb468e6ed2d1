package model

import (
	"laudo/engine/calc"
	"laudo/engine/calendar"
)

// EventKind is something that happens during a loan.
type EventKind string

// The events. The first four take Event.N and apply from that instalment's own
// interest; the last two take Event.Date.
const (
	NewRate       EventKind = "juros"
	Pause         EventKind = "pausa"
	SetInstalment EventKind = "prestacao"
	// AddArrears closes what is unpaid of the earlier instalments and adds Amount
	// to the debt or, when it is nil, what that comes to on the day.
	AddArrears EventKind = "incorporacao"
	Prepayment EventKind = "amortizacao_extra"
	Payoff     EventKind = "quitacao"
)

// Event is one change in a loan's life. Amount is in the currency of its day.
type Event struct {
	Kind   EventKind
	N      int
	Date   calendar.Date
	Rate   Rate      // NewRate: a stated Value
	Count  int       // Pause: due dates skipped
	Amount *calc.Num // SetInstalment, AddArrears, Prepayment, Payoff

	LowerInstalment bool // Prepayment: keep the term; otherwise the term is shortened
	// PresentValue makes a Payoff meet the instalments left discounted at the
	// contract's rate, which is the balance plus the interest of the days run.
	PresentValue bool
}

// Dated reports whether an event falls on a day of its own, rather than on an instalment.
func Dated(e *Event) bool { return e.Kind == Prepayment || e.Kind == Payoff }
