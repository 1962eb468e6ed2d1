package cases

import (
	"laudo/cases/internal/bound"
	"laudo/cases/internal/mistakes"
	"laudo/cases/internal/movements/entries"
	"laudo/cases/internal/wording"
	"laudo/engine"
	"laudo/engine/audit"
	"laudo/engine/calendar"
	"laudo/engine/fault"
	"laudo/engine/record"
	"laudo/engine/review"
	"laudo/engine/series"
)

// Case is a case file that was read without fault.
type Case struct {
	Engine    *engine.Case
	Record    *record.Record
	Statement *audit.Statement // nil without planilha_do_credor
	// Statements stands in place of Statement in a lawsuit of several contracts. It has one for each, or nil.
	Statements []*audit.Statement
	// Candidates are the official indices that an audit of the Statement may fit.
	Candidates []series.Index
	// Caveats are those of Read's warnings that bear on the figures, and so belong in the laudo.
	Caveats fault.List

	// Filed is the case that the laudo was written from, and Calculations are the parties'. Only clarifications have them.
	Filed        *Case
	Calculations []*review.Calculation

	source *caseFile
}

// caseFile is what a Case keeps of its file, to point at a line later.
type caseFile struct {
	file       *bound.File
	explainer  wording.Suit
	entryTexts []entries.Text
}

// caveats are the codes of the warnings that report an assumption, rather than a typing mistake.
var caveats = []string{
	fault.SystemCountsPeriods, fault.PrescriptionAfterBase, fault.RefundKeepsBalances,
	fault.InterestAfterBase, fault.InterestWithoutRate, fault.PaymentBeforeSigning, fault.SpanWithoutCorrection, fault.InheritedPosition,
	fault.UnknownRaise, fault.RaisesOutOfTerm, fault.BalanceDiffers, fault.RateFixedAtSigning, fault.UnreadPictures,
}

// Explain words the engine's notes, each at the line of the case that it
// concerns. A note that several scenarios share is given once.
func (c *Case) Explain(notes []engine.Note) fault.List { return c.source.explainer.Explain(notes) }

// Proofread warns of mistakes that change no figure but harm the document: a kind of
// contract that brings the wrong law, and characters that cannot be printed.
// Unprintable returns the characters of a text that cannot be.
func (c *Case) Proofread(unprintable func(text string) []rune) fault.List {
	return mistakes.Proofread(c.source.file, c.source.entryTexts, unprintable)
}

// CheckBase warns of a base date after today. Since it depends on the clock,
// the warning is for a screen and never for a document.
func (c *Case) CheckBase(base, today calendar.Date) fault.List {
	return mistakes.CheckBase(c.source.file.Root, base, today)
}
