package cases

import (
	"laudo/cases/indices"
	"laudo/cases/internal/settlement"
	"laudo/cases/internal/wording"
	"laudo/engine"
	"laudo/engine/calc"
	"laudo/engine/calendar"
	"laudo/engine/fault"
)

// UpdateRequest is the arguments of `laudo corrigir` as they were typed. Index
// and Interest take the words of apuracao; a date may be a month, for its first day.
type UpdateRequest struct {
	Amount, From, To, Index, Interest, InterestFrom string
}

// ReadUpdate checks a request. Each fault's Key names the argument. A nil library is the embedded series.
func ReadUpdate(req UpdateRequest, library *indices.Library) (amount *calc.Num, from calendar.Date, s engine.Settlement, faults fault.List) {
	return settlement.ReadArguments(settlement.Arguments(req), orEmbedded(library))
}

// ExplainUpdate words the notes of the calculation that a request gave.
func ExplainUpdate(notes []engine.Note) fault.List { return wording.ExplainUpdate(notes) }
